# `make bench-math` times the library beside cglm and GLM. All three are built as a user would
# build them, without the project's own flags.

MATHBENCH_PACKAGES := g++ libcglm-dev libglm-dev
MATHBENCH_LEVELS := baseline $(if $(shell grep -sw -m1 avx2 /proc/cpuinfo),v3) debug
MATHBENCH_FLAGS_baseline := -O2
MATHBENCH_FLAGS_debug := -O0
MATHBENCH_FLAGS_v3 := -O2 -march=x86-64-v3

define mathbench_rules
$(BUILD)/obj/mathbench-$(1)/%.o: tests/mathbench/%.c
	$$(call say,CC) $(CC) -std=gnu23 $(MATHBENCH_FLAGS_$(1)) -DFLAGS='"$(MATHBENCH_FLAGS_$(1))"' -Iinclude \
	  -MMD -MP -c $$< -o $$@
$(BUILD)/obj/mathbench-$(1)/%.o: tests/mathbench/%.cpp
	$$(call say,CXX) $(CXX) -std=gnu++23 $(MATHBENCH_FLAGS_$(1)) -fno-strict-aliasing -Iinclude -MMD -MP \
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

# `make size-math` gives the flash that one camera frame takes on a Cortex-M4F, with libm and the
# compiler's helpers.
CORTEX_M4F := arm-none-eabi-gcc -mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16 \
  -ffunction-sections -Wl,--gc-sections,-e,main -nostartfiles -fno-math-errno -Iinclude \
  -idirafter /usr/include
.PHONY: size-math
size-math:
	@$(NEED) gcc-arm-none-eabi libnewlib-arm-none-eabi libcglm-dev
	@mkdir -p $(BUILD)
	@set -e; for level in -Os -O2; do for library in PINHOLE CGLM; do \
	  $(CORTEX_M4F) $$level -DWITH_$$library tests/mathbench/size/frame.c -lm -o $(BUILD)/frame.elf; \
	  echo "$$library $$level: $$(arm-none-eabi-size $(BUILD)/frame.elf | awk 'END { print $$1 }') bytes"; \
	done; done
