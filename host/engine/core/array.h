/* An array that grows at its end. Start from a zeroed one, and free its items. */
#ifndef ENGINE_CORE_ARRAY_H
#define ENGINE_CORE_ARRAY_H

#include <common/large_block.h>

typedef struct {
  void *items;
  size_t count, capacity;
  bool is_incomplete; /* Memory ran out, so that a run of appends needs one check. */
} array;

static inline void array_append(array *to, const void *item, size_t item_size) {
  if (to->count == to->capacity) {
    size_t capacity = 2 * to->capacity + 16;
    void *grown = large_resize(to->items, capacity, item_size);
    to->is_incomplete |= !grown;
    if (!grown) return;
    to->items = grown;
    to->capacity = capacity;
  }
  memcpy((char *)to->items + to->count++ * item_size, item, item_size);
}

#endif
