# The suite links the plugin's objects, to look inside the tree and to watch its allocations.
$(BUILD)/test-raycast: $(call objects,$(wildcard plugins/hsr/raycast/*.c))
LIBS_raycast := -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc \
  -Wl,--wrap=posix_memalign
