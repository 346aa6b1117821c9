# This suite borrows the scenes, cameras and Embree oracle of tests/hsr. They are linked last, so
# the archives that they need are named again.
LIBS_bsp := $(BUILD)/libtests.a $(BUILD)/libhost.a -lembree3
$(BUILD)/test-bsp: $(call objects,$(patsubst %,tests/hsr/%.c,backends cameras oracle scenes trial))
