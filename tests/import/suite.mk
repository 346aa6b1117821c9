CFLAGS_import := $(call cflags_of,assimp libpng libjpeg zlib)
LIBS_import := $(call libs_of,assimp libpng libjpeg zlib)

# The suite replays the fuzzers' inputs by their rules.
$(BUILD)/test-import: $(call objects,tests/fuzz/trial.c)
