CFLAGS_import := $(call cflags_of,assimp libpng libjpeg zlib)

# The suite replays the fuzzers' inputs by their rules, which are linked after the archives.
$(BUILD)/test-import: $(call objects,$(wildcard tests/fuzz/*_trial.c))
LIBS_import := $(BUILD)/libhost.a $(BUILD)/libsupport.a $(call libs_of,assimp libpng libjpeg zlib)
