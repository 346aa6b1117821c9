# This suite borrows the conformance suite's harness.
ZBUFFER_HARNESS := $(call objects,$(addprefix tests/hsr/,backends.c cameras.c scenes.c trial.c))
LIBS_zbuffer := $(BUILD)/libtests.a $(BUILD)/libhost.a
$(BUILD)/test-zbuffer: $(ZBUFFER_HARNESS)
