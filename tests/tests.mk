# Each folder tests/NAME in SUITES becomes the Criterion program build/test-NAME, which sits beside
# the plugins and the viewer that it tests. Its suite.mk, if it has one, may add to TEST_PACKAGES,
# LIBS_NAME, CFLAGS_NAME and the prerequisites of check-NAME, and borrow another folder's objects.

SUITES := $(filter-out support bench fuzz mathbench accuracy,$(notdir $(patsubst %/,%,$(sort $(dir \
  $(wildcard tests/*/*.c))))))
TEST_PACKAGES += libcriterion-dev glmark2-data assimp-testmodels
TEST_CFLAGS := $(HOST_CFLAGS) $(PLUGIN_CFLAGS) -Itests -Wno-conversion
SANITIZERS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all \
  -fno-omit-frame-pointer
# Clang's ASan looks for the C++ runtime only at the start, and assimp throws once it is loaded.
CXX_RUNTIME := -Wl,--push-state,--no-as-needed -lstdc++ -Wl,--pop-state
LINK += $(if $(findstring address,$(VARIANT_FLAGS)),$(CXX_RUNTIME))

# So that no test reads the defaults of whoever runs it.
check-% test-%: export XDG_CONFIG_HOME := /nonexistent
check-% test-%: export XDG_CONFIG_DIRS := /nonexistent

include $(wildcard tests/*/*.mk)

$(BUILD)/obj/tests/support/%: FOLDER_CFLAGS = $(TEST_CFLAGS)
$(BUILD)/libtests.a: $(call objects,$(wildcard tests/support/*.c))

# Each tests/fixtures/plugins/NAME.c becomes build/fixtures/NAME.so.
FIXTURE_PLUGINS := $(patsubst tests/fixtures/plugins/%.c,$(BUILD)/fixtures/%.so,\
  $(wildcard tests/fixtures/plugins/*.c))
$(BUILD)/fixtures/%.so: $(BUILD)/obj/tests/fixtures/plugins/%.o
	$(call say,LD) $(LINK) -shared $^ -lm -o $@

define suite_rules
$(BUILD)/obj/tests/$(1)/%: FOLDER_CFLAGS = $(TEST_CFLAGS) $(CFLAGS_$(1))
$(BUILD)/test-$(1): $(call objects,$(wildcard tests/$(1)/*.c)) $(BUILD)/libtests.a \
    $(BUILD)/libhost.a $(BUILD)/libsupport.a
	$$(call say,LD) $$(LINK) $$(filter-out %.a,$$^) $$(filter %.a,$$^) -lcriterion \
	  $(LIBS_$(1)) $(HOST_LIBS) -o $$@

.PHONY: check-$(1)
check-$(1): $(BUILD)/test-$(1) $(if $(filter library,$(1)),,all $(FIXTURE_PLUGINS))
	$(BUILD)/test-$(1) $$(ARGS)
endef
$(foreach suite,$(SUITES),$(eval $(call suite_rules,$(suite))))

.PHONY: test check
check: $(addprefix check-,$(filter-out $(if $(VARIANT_FLAGS),$(UNSANITIZED_SUITES)),$(SUITES)))

# `make sanitized-check-hsr` runs one suite.
sanitized-%:
	@$(MAKE) BUILD=$(BUILD)/sanitized VARIANT_FLAGS='-O1 $(SANITIZERS)' $*

test:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES) $(PROOF_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) -O check
	@$(MAKE) $(SUBMAKE_FLAGS) -O sanitized-check
	@$(MAKE) prove
