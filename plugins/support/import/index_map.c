#include "support/import/index_map.h"

#include <stdlib.h>

/* Open addressing, at most half full. */
typedef struct index_slot {
  uint64_t key;
  uint32_t index_plus_one;
} index_slot;

static index_slot *slot_of(const index_map *map, uint64_t key) {
  uint64_t hash = key * 0x9E3779B97F4A7C15u;
  size_t at = (size_t)((hash ^ hash >> 32) * 0x9E3779B97F4A7C15u >> 32);
  for (;; at++) {
    index_slot *slot = &map->slots[at & (map->capacity - 1)];
    if (!slot->index_plus_one || slot->key == key) return slot;
  }
}

uint32_t index_map_get(const index_map *map, uint64_t key) {
  return map->count > 0 ? slot_of(map, key)->index_plus_one - 1 : PH_NO_INDEX;
}

static bool grow(index_map *map) {
  index_map grown = {nullptr, map->count, map->capacity > 0 ? 2 * map->capacity : 16};
  grown.slots = calloc(grown.capacity, sizeof *grown.slots);
  if (!grown.slots) return false;
  for (size_t i = 0; i < map->capacity; i++)
    if (map->slots[i].index_plus_one) *slot_of(&grown, map->slots[i].key) = map->slots[i];
  free(map->slots);
  *map = grown;
  return true;
}

bool index_map_set(index_map *map, uint64_t key, uint32_t index) {
  if (2 * map->count >= map->capacity && !grow(map)) return false;
  index_slot *slot = slot_of(map, key);
  map->count += !slot->index_plus_one;
  *slot = (index_slot){key, index + 1};
  return true;
}
