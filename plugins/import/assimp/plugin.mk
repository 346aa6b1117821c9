USES_assimp := assimp
BUILD_PACKAGES += libassimp-dev
