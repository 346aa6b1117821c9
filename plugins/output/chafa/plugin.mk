USES_chafa := chafa zlib
# Debian's libchafa-dev does not bring the GLib headers that it includes.
BUILD_PACKAGES += libchafa-dev libglib2.0-dev zlib1g-dev
