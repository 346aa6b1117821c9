/* The triangles of an area, sorted by their nearest depth. A triangle becomes a piece only when the
 * sort first looks at it, and most hidden ones never do. */
#ifndef PAINTER_LIST_H
#define PAINTER_LIST_H

#include <common/lanes.h>

#include "piece.h"
#include "support/polygon/window.h"

/* By place in the list. A vector may overhang the end of `nearest` and `windows`. */
typedef struct {
  uint32_t count;
  window area; /* That is being painted. */
  float *nearest;
  uint32_t *windows; /* Packed. Zero when nothing is left of the triangle. */
  const extents **triangles;
  piece **pieces;
} depth_list;

/* Each of these is false if out of memory. */
bool KERNEL(list_sort)(depth_list *list, const extents *triangles, uint32_t count, window area,
                       arena *memory);

/* Makes pieces of a packet of triangles from `place` on, and drops those that cannot be seen. */
bool KERNEL(list_scan)(depth_list *list, uint32_t place, const canvas *tile, arena *memory);

/* A byte for each side, which grows as the side moves outwards. */
static inline uint32_t pack_sides(window area) {
  return (uint32_t)(area.right | area.bottom << 8 | (CANVAS_SIDE - area.left) << 16 |
                    (CANVAS_SIDE - area.top) << 24);
}

static inline uint32_t pack_window(window area) {
  return window_is_empty(area) ? 0 : pack_sides(area);
}

static inline window unpack_window(uint32_t packed) {
  return (window){CANVAS_SIDE - (uint8_t)(packed >> 16), CANVAS_SIDE - (uint8_t)(packed >> 24),
                  (uint8_t)packed, (uint8_t)(packed >> 8)};
}

/* The first place from `place` up to `end` whose triangle's extents overlap those of p, in depth, x
 * and y; or `end`. */
static inline uint32_t list_find_overlap(const depth_list *list, const piece *p, uint32_t place,
                                         uint32_t end) {
  /* Each byte of the sum has its top bit set if that side reaches p's opposite one. */
  const uint32_t top_bits = 0x80808080;
  window at = p->area;
  uint32_t addend =
      top_bits - pack_sides((window){at.right - 1, at.bottom - 1, at.left + 1, at.top + 1});
  for (; place < end && list->nearest[place] >= p->farthest; place += LANES) {
    uints sums = (uints)ints_load(list->windows + place) + addend;
    uint32_t found = mask_bits(((sums & top_bits) == top_bits) &
                               (floats_load(list->nearest + place) >= p->farthest));
    if (!found) continue;
    place += (uint32_t)__builtin_ctz(found);
    return place < end ? place : end;
  }
  return end;
}

#endif
