# This suite borrows from tests/hsr. That is linked last, so the archives are named again.
LIBS_painter := $(BUILD)/libtests.a $(BUILD)/libhost.a
$(BUILD)/test-painter: $(call objects,tests/hsr/backends.c)
