# `make bench` and `make bench-scale` time the viewer against its peers (docs/speed.md).

BENCH_PACKAGES := libosmesa6-dev libembree-dev glmark2-data assimp-utils
BENCH_LIBS := -lOSMesa -lembree3 -lz

$(BUILD)/obj/tests/bench/%: FOLDER_CFLAGS = $(TEST_CFLAGS) -Wno-missing-field-initializers
$(BUILD)/bench: $(call objects,$(wildcard tests/bench/*.c)) $(BUILD)/libtests.a $(BUILD)/libhost.a \
    $(BUILD)/libsupport.a
	$(call say,LD) $(LINK) $^ $(BENCH_LIBS) $(HOST_LIBS) -o $@

# clang-tidy reads the peers' headers.
LINT_PACKAGES += $(BENCH_PACKAGES)

.PHONY: bench bench-scale bench-ready
bench-ready:
	@$(NEED) $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) all $(BUILD)/bench

bench: bench-ready
	$(BUILD)/bench $(ARGS)

bench-scale: bench-ready
	$(BUILD)/bench --scale $(ARGS)
