USES_png := libpng
BUILD_PACKAGES += libpng-dev
