/* Painting triangles in an order in which none can hide an earlier one. */
#ifndef PAINTER_NEWELL_H
#define PAINTER_NEWELL_H

#include <common/kernel.h>

#include "bins.h"

typedef enum { SORT_OK, SORT_TOO_TANGLED, SORT_OUT_OF_MEMORY } sort_status;

typedef struct {
  uint64_t swaps, splits, cycles, halvings;
} sort_counts;

/* What one thread paints with. */
typedef struct {
  canvas tile;
  arena scratch;
  sort_counts counts;
} easel;

/* The triangles' windows lie in `area`. Gives up as too tangled when it has spent more than a fixed
 * effort for each triangle, but never on a single pixel. What it has painted by then is right. */
typedef sort_status sort_function(easel *own, const extents *triangles, uint32_t count,
                                  window area);
DECLARE_KERNEL(sort_function, newell_paint);

/* Paints the easel's tile, in as many parts as it takes. Fails as a plugin's function does. */
typedef bool tile_function(easel *own, extents *triangles, uint32_t count, const ph_host *host,
                           float progress);
DECLARE_KERNEL(tile_function, paint_tile);

#endif
