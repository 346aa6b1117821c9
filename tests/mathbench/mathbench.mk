# `make bench-math` times the library beside cglm and GLM. All three are built as a user would
# build them, without the project's own flags.

MATHBENCH_PACKAGES := g++ libcglm-dev libglm-dev
MATHBENCH_LEVELS := baseline $(if $(shell grep -sw -m1 avx2 /proc/cpuinfo),v3)
MATHBENCH_FLAGS_baseline := -O2
MATHBENCH_FLAGS_v3 := -O2 -march=x86-64-v3

define mathbench_rules
$(BUILD)/obj/mathbench-$(1)/%.o: tests/mathbench/%.c
	$$(call say,CC) $(CC) $(MATHBENCH_FLAGS_$(1)) -DFLAGS='"$(MATHBENCH_FLAGS_$(1))"' -Iinclude \
	  -MMD -MP -c $$< -o $$@
$(BUILD)/obj/mathbench-$(1)/%.o: tests/mathbench/%.cpp
	$$(call say,CXX) $(CXX) $(MATHBENCH_FLAGS_$(1)) -fno-strict-aliasing -Iinclude -MMD -MP \
	  -c $$< -o $$@
$(BUILD)/mathbench-$(1): $(patsubst %,$(BUILD)/obj/mathbench-$(1)/%.o,main with_pinhole with_cglm \
    with_glm)
	$$(call say,LD) $(CXX) $$^ -lm -o $$@
endef
$(foreach level,$(MATHBENCH_LEVELS),$(eval $(call mathbench_rules,$(level))))

LINT_PACKAGES += $(MATHBENCH_PACKAGES)

.PHONY: bench-math
bench: bench-math
bench-math:
	@$(NEED) $(BUILD_PACKAGES) $(MATHBENCH_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) $(addprefix $(BUILD)/mathbench-,$(MATHBENCH_LEVELS))
	@for level in $(MATHBENCH_LEVELS); do $(BUILD)/mathbench-$$level || exit 1; done
