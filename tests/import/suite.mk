CFLAGS_import := $(call cflags_of,assimp libpng libjpeg zlib)

# The suite replays the fuzzers' inputs by their rules.
$(BUILD)/test-import: $(call objects,$(wildcard tests/fuzz/*_trial.c))
LIBS_import := $(call libs_of,assimp libpng libjpeg zlib)
