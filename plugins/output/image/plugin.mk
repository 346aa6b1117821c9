USES_image := libpng
BUILD_PACKAGES += libpng-dev
