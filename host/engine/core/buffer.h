/* Memory that is kept from frame to frame, so that a steady frame allocates nothing. */
#ifndef ENGINE_CORE_BUFFER_H
#define ENGINE_CORE_BUFFER_H

#include <common/large_block.h>

typedef struct {
  char *block;
  size_t size;
} buffer;

/* Room for `count` items, on a cache line's boundary. nullptr if out of memory. Growing loses the
 * contents. */
static inline void *buffer_reserve(buffer *kept, size_t count, size_t item_size) {
  enum { LINE = 64 };
  size_t size = count * item_size + LINE;
  if (size > kept->size) {
    free(kept->block);
    kept->block = large_resize(nullptr, size, 1);
    kept->size = kept->block ? size : 0;
  }
  return kept->block ? kept->block + (LINE - (uintptr_t)kept->block % LINE) : nullptr;
}

/* Room that keeps its contents as it grows, from the block's start. nullptr if out of memory. */
static inline void *buffer_grow(buffer *kept, size_t count, size_t item_size) {
  size_t size = count * item_size;
  if (size <= kept->size) return kept->block;
  char *grown = large_resize(kept->block, 2, size);
  if (grown) *kept = (buffer){grown, 2 * size};
  return grown;
}

static inline void buffer_free(buffer *kept) {
  free(kept->block);
  *kept = (buffer){nullptr, 0};
}

#endif
