USES_jpeg := libjpeg
BUILD_PACKAGES += libjpeg-dev
