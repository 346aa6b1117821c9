# This suite borrows the conformance suite's harness.
ZBUFFER_HARNESS := $(call objects,tests/hsr/backends.c)
LIBS_zbuffer := $(BUILD)/libtests.a $(BUILD)/libhost.a
$(BUILD)/test-zbuffer: $(ZBUFFER_HARNESS)
