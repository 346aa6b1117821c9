USES_zip := libzip
BUILD_PACKAGES += libzip-dev
