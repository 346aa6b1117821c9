USES_3mf := libzip expat
BUILD_PACKAGES += libzip-dev libexpat1-dev
