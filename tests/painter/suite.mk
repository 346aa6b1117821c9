$(BUILD)/test-painter: $(call objects,tests/hsr/backends.c)
