USES_webp := libwebp
BUILD_PACKAGES += libwebp-dev
