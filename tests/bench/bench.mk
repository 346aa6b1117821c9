# `make bench` times the viewer against its peers. ARGS='--help' lists the options.

BENCH_PACKAGES := libosmesa6-dev glmark2-data
BENCH_LIBS := -lOSMesa

$(BUILD)/obj/tests/bench/%: FOLDER_CFLAGS = $(TEST_CFLAGS)
$(BUILD)/bench: $(call objects,$(wildcard tests/bench/*.c)) $(BUILD)/libtests.a $(BUILD)/libhost.a \
    $(BUILD)/libsupport.a
	$(call say,LD) $(LINK) $^ $(BENCH_LIBS) $(HOST_LIBS) -o $@

# clang-tidy reads the peers' headers.
LINT_PACKAGES += $(BENCH_PACKAGES)

.PHONY: bench
bench:
	@$(NEED) $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) all $(BUILD)/bench
	$(BUILD)/bench $(ARGS)
