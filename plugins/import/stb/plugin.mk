USES_stb := stb
BUILD_PACKAGES += libstb-dev
