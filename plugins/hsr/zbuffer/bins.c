#include "bins.h"

#include <stdlib.h>
#include <string.h>

enum { DIGIT_BITS = 8, DIGITS = 1 << DIGIT_BITS };

bool bins_create(tile_bins *bins, uint32_t cluster_count) {
  size_t words = cluster_count / WORD_BITS + 1;
  *bins = (tile_bins){
      .footprints = calloc(cluster_count + 1, sizeof(footprint)),
      .by_depth = calloc(cluster_count + 1, sizeof(uint32_t)),
      .spare = calloc(cluster_count + 1, sizeof(uint32_t)),
      .rows = calloc(words * MAX_TILES_ACROSS, sizeof(uint64_t)),
      .columns = calloc(words * MAX_TILES_ACROSS, sizeof(uint64_t)),
  };
  return bins->footprints && bins->by_depth && bins->spare && bins->rows && bins->columns;
}

void bins_free(tile_bins *bins) {
  free(bins->footprints);
  free(bins->by_depth);
  free(bins->spare);
  free(bins->rows);
  free(bins->columns);
}

/* The bits of a depth, which is never negative, are in the order of its value. */
static uint32_t digit_of(const footprint *print, int shift) {
  uint32_t bits;
  memcpy(&bits, &print->whole_nearest, sizeof bits);
  return ~bits >> shift & (DIGITS - 1);
}

/* A radix sort. */
static void sort_nearest_first(tile_bins *bins, uint32_t count) {
  for (int shift = 0; shift < 32; shift += DIGIT_BITS) {
    uint32_t *from = bins->by_depth, *to = bins->spare;
    uint32_t starts[DIGITS + 1] = {0};
    for (uint32_t i = 0; i < count; i++) starts[digit_of(&bins->footprints[from[i]], shift) + 1]++;
    for (int digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (uint32_t i = 0; i < count; i++)
      to[starts[digit_of(&bins->footprints[from[i]], shift)]++] = from[i];
    bins->by_depth = to;
    bins->spare = from;
  }
}

static void mark(uint64_t *lines, size_t word_count, int32_t first, int32_t last, uint32_t rank) {
  for (int32_t line = first / TILE_SIDE; line <= last / TILE_SIDE; line++)
    lines[(size_t)line * word_count + rank / WORD_BITS] |= (uint64_t)1 << rank % WORD_BITS;
}

void bins_fill(tile_bins *bins, uint32_t cluster_count, pixel_box region) {
  uint32_t in_view = 0;
  for (uint32_t i = 0; i < cluster_count; i++)
    if (!box_is_empty(bins->footprints[i].whole_box)) bins->by_depth[in_view++] = i;
  sort_nearest_first(bins, in_view);

  bins->word_count = (in_view + WORD_BITS - 1) / WORD_BITS;
  size_t line_size = bins->word_count * sizeof(uint64_t);
  memset(bins->rows, 0, (size_t)(region.bottom / TILE_SIDE + 1) * line_size);
  memset(bins->columns, 0, (size_t)(region.right / TILE_SIDE + 1) * line_size);
  for (uint32_t rank = 0; rank < in_view; rank++) {
    pixel_box box = bins->footprints[bins->by_depth[rank]].whole_box;
    mark(bins->rows, bins->word_count, box.top, box.bottom, rank);
    mark(bins->columns, bins->word_count, box.left, box.right, rank);
  }
}
