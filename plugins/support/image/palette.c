/* Heckbert's divisive quantisation, splitting by variance: the box of colours with the greatest
 * squared error is cut at its mean, until there is a box for each entry. */
#include "support/image/palette.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { HASH_BITS = 15, HASH_SIZE = 1 << HASH_BITS, MOST_BINS = HASH_SIZE / 2 };

/* The pixels whose colours agree in their upper bits. */
typedef struct {
  uint32_t key, count;
  double color[3]; /* Their sum, and then their mean. */
} bin;

typedef struct {
  bin *bins;
  size_t count;
  double mean[3], error;
  int axis; /* Of the greatest variance. */
} box;

/* False if there are too many colours for so fine a mask. */
static bool count_colors(bin *table, const ph_rgba8 *pixels, size_t pixel_count, uint32_t mask,
                         bool with_clear) {
  size_t used = 0;
  for (size_t at = 0, end; at < pixel_count; at = end) {
    ph_rgba8 color = pixels[at];
    for (end = at + 1; end < pixel_count && memcmp(&pixels[end], &color, sizeof color) == 0;) end++;
    if (!color.a && !with_clear) continue;
    uint32_t key = packed_rgb(color) & mask, slot = key * 2654435761u >> (32 - HASH_BITS);
    while (table[slot].count && table[slot].key != key) slot = (slot + 1) % HASH_SIZE;
    bin *found = &table[slot];
    if (!found->count && ++used > MOST_BINS) return false;
    uint32_t run = (uint32_t)(end - at);
    found->key = key;
    found->count += run;
    found->color[0] += (double)run * color.r;
    found->color[1] += (double)run * color.g;
    found->color[2] += (double)run * color.b;
  }
  return true;
}

/* Leaves the bins that are in use at the front, and returns how many they are. */
static size_t make_histogram(bin *table, const ph_rgba8 *pixels, size_t pixel_count,
                             bool with_clear) {
  uint32_t mask = 0xFFFFFF;
  for (; !count_colors(table, pixels, pixel_count, mask, with_clear); mask &= mask << 1 & 0xFEFEFE)
    memset(table, 0, HASH_SIZE * sizeof *table);
  size_t used = 0;
  for (size_t slot = 0; slot < HASH_SIZE; slot++) {
    bin found = table[slot];
    if (!found.count) continue;
    for (int axis = 0; axis < 3; axis++) found.color[axis] /= found.count;
    table[used++] = found;
  }
  return used;
}

static box box_of(bin *bins, size_t count) {
  double weight = 0, sum[3] = {0}, squares[3] = {0};
  for (const bin *b = bins; b < bins + count; b++) {
    weight += b->count;
    for (int axis = 0; axis < 3; axis++) {
      sum[axis] += b->count * b->color[axis];
      squares[axis] += b->count * b->color[axis] * b->color[axis];
    }
  }
  box made = {.bins = bins, .count = count};
  for (int axis = 0; axis < 3; axis++) {
    made.mean[axis] = sum[axis] / weight;
    squares[axis] -= sum[axis] * made.mean[axis];
    if (count > 1) made.error += squares[axis];
    if (squares[axis] > squares[made.axis]) made.axis = axis;
  }
  return made;
}

/* Moves the bins below the mean to the front, and returns how many they are. */
static size_t partition(const box *whole) {
  size_t lower = 0;
  for (bin *b = whole->bins; b < whole->bins + whole->count; b++) {
    if (b->color[whole->axis] >= whole->mean[whole->axis]) continue;
    bin moved = whole->bins[lower];
    whole->bins[lower++] = *b;
    *b = moved;
  }
  return lower;
}

static uint32_t split_boxes(box *boxes, uint32_t most) {
  uint32_t count = 1;
  while (count < most) {
    box *worst = boxes;
    for (box *b = boxes; b < boxes + count; b++)
      if (b->error > worst->error) worst = b;
    if (worst->error <= 0) break;
    size_t lower = partition(worst);
    if (lower == 0 || lower == worst->count) {
      worst->error = 0; /* It was rounding. */
      continue;
    }
    boxes[count++] = box_of(worst->bins + lower, worst->count - lower);
    *worst = box_of(worst->bins, lower);
  }
  return count;
}

/* A colour that fills most of its box is kept as it is, so that a background matches its page. */
static ph_rgba8 color_of(const box *whole) {
  const bin *fullest = whole->bins;
  size_t total = 0;
  for (const bin *b = whole->bins; b < whole->bins + whole->count; b++) {
    total += b->count;
    if (b->count > fullest->count) fullest = b;
  }
  const double *color = fullest->count > total / 2 ? fullest->color : whole->mean;
  return (ph_rgba8){(uint8_t)lround(color[0]), (uint8_t)lround(color[1]), (uint8_t)lround(color[2]),
                    255};
}

static int compare_sums(const void *a, const void *b) {
  ph_rgba8 first = *(const ph_rgba8 *)a, second = *(const ph_rgba8 *)b;
  int difference = channel_sum(first) - channel_sum(second);
  return difference ? difference : (int)packed_rgb(first) - (int)packed_rgb(second);
}

void palette_sort(palette *table) {
  qsort(table->colors, table->count, sizeof *table->colors, compare_sums);
}

bool palette_choose(palette *chosen, const ph_rgba8 *pixels, size_t pixel_count, uint32_t most,
                    bool with_clear) {
  bin *table = calloc(HASH_SIZE, sizeof *table);
  if (!table) return false;
  *chosen = (palette){.count = 1};
  size_t used = make_histogram(table, pixels, pixel_count, with_clear);
  if (used > 0) {
    box boxes[MAX_PALETTE_SIZE];
    boxes[0] = box_of(table, used);
    chosen->count = split_boxes(boxes, most);
    for (uint32_t i = 0; i < chosen->count; i++) chosen->colors[i] = color_of(&boxes[i]);
    palette_sort(chosen);
  }
  free(table);
  return true;
}
