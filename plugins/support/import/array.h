/* An array that grows. A zeroed one is empty, and its owner frees `items`. */
#ifndef SUPPORT_IMPORT_ARRAY_H
#define SUPPORT_IMPORT_ARRAY_H

#include <stdlib.h>

typedef struct {
  void *items;
  size_t count, capacity;
} array;

/* Room for one more item, not cleared. NULL if out of memory. */
static inline void *array_add(array *list, size_t item_size) {
  if (list->count == list->capacity) {
    size_t capacity = list->capacity + list->capacity / 2 + 16;
    void *grown = reallocarray(list->items, capacity, item_size);
    if (!grown) return NULL;
    list->items = grown;
    list->capacity = capacity;
  }
  return (char *)list->items + list->count++ * item_size;
}

#endif
