/* An array that grows. A zeroed one is empty, and its owner frees `items`. */
#ifndef SUPPORT_IMPORT_ARRAY_H
#define SUPPORT_IMPORT_ARRAY_H

#include <common/large_block.h>

/* The items of a plain C array. */
#define COUNT(list) (sizeof(list) / sizeof *(list))

typedef struct {
  void *items;
  size_t count, capacity;
} array;

/* Room for more items, not cleared. nullptr if out of memory. */
static inline void *array_extend(array *list, size_t count, size_t item_size) {
  if (count > list->capacity - list->count) {
    size_t capacity = list->capacity + list->capacity / 2 + count + 16;
    void *grown = large_resize(list->items, capacity, item_size);
    if (!grown) return nullptr;
    list->items = grown;
    list->capacity = capacity;
  }
  list->count += count;
  return (char *)list->items + (list->count - count) * item_size;
}

static inline void *array_add(array *list, size_t item_size) {
  return array_extend(list, 1, item_size);
}

#endif
