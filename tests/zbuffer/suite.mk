$(BUILD)/test-zbuffer: $(call objects,tests/hsr/backends.c)
