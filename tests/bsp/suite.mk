# This suite borrows the Embree oracle of tests/hsr. That is linked last, so the archives that it
# needs are named again.
LIBS_bsp := $(BUILD)/libtests.a $(BUILD)/libhost.a -lembree3
$(BUILD)/test-bsp: $(call objects,tests/hsr/backends.c tests/hsr/oracle.c)
