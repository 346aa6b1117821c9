$(BUILD)/test-shading: $(call objects,tests/scenes/staging.c tests/scenes/reference.c)
CFLAGS_shading := -Wno-missing-field-initializers
LIBS_shading := -lpng
