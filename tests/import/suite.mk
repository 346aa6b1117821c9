TEST_PACKAGES += gltfpack
CFLAGS_import := $(call cflags_of,assimp libpng libjpeg libtiff-4 libwebp zlib) \
  -Wno-missing-field-initializers

# The suite replays the fuzzers' inputs by their rules.
$(BUILD)/test-import: $(call objects,$(wildcard tests/fuzz/*_trial.c))
LIBS_import := $(call libs_of,assimp libpng libjpeg libtiff-4 libwebp zlib)
