/* A hash table from 64-bit keys to indices. A zeroed one is empty, and its owner frees `slots`. */
#ifndef SUPPORT_IMPORT_INDEX_MAP_H
#define SUPPORT_IMPORT_INDEX_MAP_H

#include <pinhole/plugin.h>

typedef struct {
  struct index_slot *slots;
  size_t count, capacity;
} index_map;

/* PH_NO_INDEX if the key is absent. */
uint32_t index_map_get(const index_map *map, uint64_t key);

/* `index` is not PH_NO_INDEX. False if out of memory. */
bool index_map_set(index_map *map, uint64_t key, uint32_t index);

#endif
