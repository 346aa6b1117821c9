/* Which clusters each tile must draw, nearest first.
 *
 * Each row and each column of tiles has one bit for each cluster, in order of depth. A tile's list
 * is the AND of its row and its column. So the size is known beforehand, whatever the view. */
#ifndef ZBUFFER_BINS_H
#define ZBUFFER_BINS_H

#include <common/kernel.h>

#include "screen.h"

enum { TILE_SIDE = 64, MAX_TILES_ACROSS = PH_MAX_IMAGE_SIDE / TILE_SIDE, WORD_BITS = 64 };

/* The pixels and the greatest depth that each packet of a cluster can reach, then their union. */
typedef struct {
  int32_t left[CLUSTER_PACKETS], top[CLUSTER_PACKETS];
  int32_t right[CLUSTER_PACKETS], bottom[CLUSTER_PACKETS];
  float nearest[CLUSTER_PACKETS];
  pixel_box whole_box;
  float whole_nearest;
} footprint;

typedef void footprint_finder(const screen *camera, const cluster *group, footprint *found);
DECLARE_KERNEL(footprint_finder, find_footprint);

typedef struct {
  footprint *footprints; /* By cluster. */
  uint32_t *by_depth;    /* The clusters in view. */
  uint32_t *spare;
  uint64_t *rows, *columns; /* word_count words for each. */
  size_t word_count;
} tile_bins;

bool bins_create(tile_bins *bins, uint32_t cluster_count);
void bins_free(tile_bins *bins);

/* Sorts and bins the clusters by their footprints, which must have been found. */
void bins_fill(tile_bins *bins, uint32_t cluster_count, pixel_box region);

static inline bool bin_is_empty(const tile_bins *bins, int32_t column, int32_t row) {
  const uint64_t *a = &bins->columns[(size_t)column * bins->word_count];
  const uint64_t *b = &bins->rows[(size_t)row * bins->word_count];
  for (size_t word = 0; word < bins->word_count; word++)
    if (a[word] & b[word]) return false;
  return true;
}

#endif
