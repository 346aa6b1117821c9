# These tests reach the engine as its users do: through pinhole/engine.h and the shared library.
LIBS_engine := -L$(BUILD)/library -lpinhole -Wl,-rpath,'$$$$ORIGIN/library'
$(BUILD)/test-engine: | $(LIBRARY)
