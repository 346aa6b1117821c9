LIBS_bsp := -lembree3
$(BUILD)/test-bsp: $(call objects,tests/hsr/backends.c tests/hsr/oracle.c)
