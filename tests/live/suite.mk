LIBS_live := -lvterm -lutil
$(BUILD)/test-live: $(call objects,tests/terminal/session.c)

# check-live makes a few dozen swaps and reloads. `make soak` makes 1,000 in each of three builds.
SOAKED_FILES := pinhole fixtures/faulty_hsr.so \
  $(patsubst %,plugins/%.so,zbuffer bsp raycast painter proven ascii fbdev chafa obj)
# Older ThreadSanitizers cannot cope with the address randomisation of newer kernels.
UNRANDOMISED = $(shell setarch -R true 2>/dev/null && echo setarch -R)

.PHONY: soak soak-plain soak-address soak-thread soak-viewer
soak:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@$(MAKE) $(SUBMAKE_FLAGS) soak-plain soak-address soak-thread

soak-plain: $(BUILD)/test-live
	@$(MAKE) DRIVER=$< soak-viewer

soak-address: $(BUILD)/test-live
	@$(MAKE) DRIVER=$< sanitized-soak-viewer

soak-thread: $(BUILD)/test-live
	@$(MAKE) DRIVER=$< BUILD=$(BUILD)/threads VARIANT_FLAGS='-O1 -g1 -fsanitize=thread' \
	  LAUNCHER='$(UNRANDOMISED)' soak-viewer

# A test program runs the viewer that is beside it.
soak-viewer: $(addprefix $(BUILD)/,$(SOAKED_FILES))
	@cp $(DRIVER) $(BUILD)/soak
	SOAK_STEPS=1000 $(LAUNCHER) $(BUILD)/soak --filter 'soak/*'
