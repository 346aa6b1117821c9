/* Union-find. Each member also has a parity, relative to the root of its set. */
#ifndef ENGINE_INSPECT_DISJOINT_SETS_H
#define ENGINE_INSPECT_DISJOINT_SETS_H

#include <common/large_block.h>

/* A link is twice the parent, plus the parity. The caller frees them. nullptr if out of memory. */
static inline uint32_t *sets_create(uint32_t count) {
  uint32_t *links = large_resize(nullptr, count, sizeof *links);
  for (uint32_t i = 0; links && i < count; i++) links[i] = 2 * i;
  return links;
}

/* The link straight to the root, with path halving on the way. */
static inline uint32_t sets_find(uint32_t *links, uint32_t member) {
  uint32_t parity = 0;
  while (links[member] / 2 != member) {
    links[member] = links[links[member] / 2] ^ (links[member] & 1);
    parity ^= links[member] & 1;
    member = links[member] / 2;
  }
  return 2 * member + parity;
}

static inline uint32_t sets_root(uint32_t *links, uint32_t member) {
  return sets_find(links, member) / 2;
}

/* The root of a set is its lowest member. */
static inline void sets_join(uint32_t *links, uint32_t a, uint32_t b, bool differ) {
  uint32_t first = sets_find(links, a), second = sets_find(links, b);
  if (first / 2 == second / 2) return;
  uint32_t lower = first < second ? first : second, higher = first < second ? second : first;
  links[higher / 2] = lower ^ (higher & 1) ^ differ;
}

#endif
