# From C files to objects. CC, CPPFLAGS, CFLAGS and LDFLAGS are the user's, and come last.

# An enum is how C names a whole number, so clang is not to warn of one in arithmetic with floats.
WARNINGS := -Wall -Wextra -Wconversion \
  $(if $(findstring clang,$(shell $(CC) --version 2>/dev/null)),-Wno-enum-float-conversion)
# Without contraction, each instruction set rounds alike, and shared edges stay watertight.
OWN_CFLAGS = $(C_STANDARD) -D_GNU_SOURCE -Iinclude -fPIC -fvisibility=hidden -pthread \
  -ffp-contract=off -fno-math-errno $(WARNINGS) $(FOLDER_CFLAGS)
COMPILE = $(CC) $(OWN_CFLAGS) $(CPPFLAGS) $(CFLAGS) $(VARIANT_FLAGS) -MMD -MP
LINK = $(CC) -pthread $(CFLAGS) $(VARIANT_FLAGS) $(LDFLAGS)

# $(call say,CC) shortens a recipe's echo, unless V=1.
say = @mkdir -p $(@D); $(if $(V),set -x;,echo '  $(1) $@';)

# A *.kernel.c file is compiled once for each level (include/common/lanes.h).
LEVELS := baseline $(if $(filter x86_64-%,$(shell $(CC) -dumpmachine 2>/dev/null)),avx2 avx512)
LEVEL_FLAGS_avx2 := -mavx2 -mfma -mbmi -mbmi2
LEVEL_FLAGS_avx512 := $(LEVEL_FLAGS_avx2) -mavx512f -mavx512dq -mavx512bw -mavx512vl

# $(call objects,SOURCES)
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %.kernel.c,$(1))) \
  $(foreach level,$(LEVELS),$(patsubst %.c,$(BUILD)/obj/%.$(level).o,$(filter %.kernel.c,$(1))))

# $(call has,NAME), $(call cflags_of,NAMES) and $(call libs_of,NAMES) ask pkg-config.
has = $(shell $(PKG_CONFIG) --exists $(1) 2>/dev/null && echo yes)
cflags_of = $(if $(1),$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(1) 2>/dev/null)))
libs_of = $(if $(1),$(shell $(PKG_CONFIG) --libs $(1) 2>/dev/null))

# An object that depends on $(call presence_of,NAME) is compiled again when NAME comes or goes.
presence_of = $(BUILD)/obj/has-$(1)
.PHONY: always
$(BUILD)/obj/has-%: always
	@mkdir -p $(@D) && echo '$(call has,$*)' | cmp -s - $@ || echo '$(call has,$*)' >$@

$(BUILD)/obj/%.o: %.c | current-compiler
	$(call say,CC) $(COMPILE) -c $< -o $@

define kernel_rule
$(BUILD)/obj/%.kernel.$(1).o: %.kernel.c | current-compiler
	$$(call say,CC) $$(COMPILE) -DKERNEL_LEVEL_$(1) $(LEVEL_FLAGS_$(1)) -c $$< -o $$@
endef
$(foreach level,$(LEVELS),$(eval $(call kernel_rule,$(level))))

$(BUILD)/%.a:
	$(call say,AR) rm -f $@ && $(AR) rcs $@ $^

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
