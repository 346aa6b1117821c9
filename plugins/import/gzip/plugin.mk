USES_gzip := zlib
BUILD_PACKAGES += zlib1g-dev
