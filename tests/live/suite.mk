LIBS_live := -lvterm -lutil
$(BUILD)/test-live: $(call objects,tests/terminal/session.c)

# check-live makes a few dozen swaps and reloads. This makes many, under each sanitizer.
.PHONY: soak
soak:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@SOAK_STEPS=1000 $(MAKE) $(SUBMAKE_FLAGS) sanitized-check-live ARGS='--filter "soak/*"'
	@SOAK_STEPS=1000 TSAN_OPTIONS=halt_on_error=1 $(MAKE) $(SUBMAKE_FLAGS) BUILD=$(BUILD)/threads \
	  VARIANT_FLAGS='-O1 -fsanitize=thread' check-live ARGS='--filter "soak/*"'
