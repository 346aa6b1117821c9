/* The depth test, for kernels. */
#ifndef ZBUFFER_PIXELS_H
#define ZBUFFER_PIXELS_H

#include <common/lanes.h>

#include "tile.h"

/* A tile is stored in strips, four pixels wide. So a vector is a block of 4 x BLOCK_HEIGHT pixels,
 * which fits a small triangle better than a row does. */
enum { BLOCK_WIDTH = 4, BLOCK_HEIGHT = LANES / BLOCK_WIDTH };

#define PIXEL_INDEX(x, y)                                                                          \
  (((x) & -BLOCK_WIDTH) * TILE_SIDE + (y) * BLOCK_WIDTH + ((x) & (BLOCK_WIDTH - 1)))

static inline ints block_columns(void) { return lane_numbers() & (BLOCK_WIDTH - 1); }
static inline ints block_rows(void) { return lane_numbers() / BLOCK_WIDTH; }

/* Turns BLOCK_HEIGHT blocks that lie side by side into as many rows. */
static inline void blocks_to_rows(const int32_t *blocks, int32_t *rows) {
  enum { NEXT = TILE_SIDE * BLOCK_WIDTH };
#if LANES == 16
  __m512i a = (__m512i)ints_load(blocks), b = (__m512i)ints_load(blocks + NEXT);
  __m512i c = (__m512i)ints_load(blocks + 2 * NEXT), d = (__m512i)ints_load(blocks + 3 * NEXT);
  __m512i upper_left = _mm512_shuffle_i32x4(a, b, 0x44),
          upper_right = _mm512_shuffle_i32x4(c, d, 0x44);
  __m512i lower_left = _mm512_shuffle_i32x4(a, b, 0xee),
          lower_right = _mm512_shuffle_i32x4(c, d, 0xee);
  ints_store(rows, (ints)_mm512_shuffle_i32x4(upper_left, upper_right, 0x88));
  ints_store(rows + TILE_SIDE, (ints)_mm512_shuffle_i32x4(upper_left, upper_right, 0xdd));
  ints_store(rows + 2 * TILE_SIDE, (ints)_mm512_shuffle_i32x4(lower_left, lower_right, 0x88));
  ints_store(rows + 3 * TILE_SIDE, (ints)_mm512_shuffle_i32x4(lower_left, lower_right, 0xdd));
#elif LANES == 8
  __m256i a = (__m256i)ints_load(blocks), b = (__m256i)ints_load(blocks + NEXT);
  ints_store(rows, (ints)_mm256_permute2x128_si256(a, b, 0x20));
  ints_store(rows + TILE_SIDE, (ints)_mm256_permute2x128_si256(a, b, 0x31));
#else
  ints_store(rows, ints_load(blocks));
#endif
}

/* The bits of a reversed float are already in the order of keys (format.h). */
static inline ints keys_of(floats depths) { return (ints)depths; }

/* A cleared pixel is on the far plane, and loses a tie to any triangle. */
static inline void touch(tile *target) {
  if (target->is_touched) return;
  target->is_touched = true;
  memset(target->keys, 0, (size_t)target->end_of_planes * sizeof *target->keys);
  memset(target->owners, 0xff, (size_t)target->end_of_planes * sizeof *target->owners);
}

/* Draws the lanes where `coverage` is not negative. The lower id wins a tie. */
static inline void draw_block(tile *target, int32_t index, ints coverage, ints keys, ints ids) {
  ints old_keys = ints_load(&target->keys[index]), old_ids = ints_load(&target->owners[index]);
  ints comes_first = (uints)ids <= (uints)old_ids;
  keys |= coverage & INT32_MIN;
  ints wins = keys > old_keys + comes_first;
  ints_store(&target->keys[index], ints_max(keys, old_keys));
  ints_store(&target->owners[index], ints_select(wins, ids, old_ids));
}

static inline void draw_pixel(tile *target, int32_t index, int32_t key, uint32_t id) {
  int32_t old_key = target->keys[index];
  uint32_t old_id = target->owners[index];
  uint32_t wins = -(uint32_t)(key > old_key - (id < old_id));
  target->keys[index] = greater(key, old_key);
  target->owners[index] = (id & wins) | (old_id & ~wins);
}

/* As draw_pixel, for a tile that has a format: takes the key that reversed float would have. */
static inline void draw_formatted_pixel(tile *target, int32_t index, int32_t key, uint32_t id) {
  int32_t x = index / (TILE_SIDE * BLOCK_WIDTH) * BLOCK_WIDTH + index % BLOCK_WIDTH;
  int32_t y = index / BLOCK_WIDTH % TILE_SIDE;
  float depth;
  memcpy(&depth, &key, sizeof depth);
  draw_pixel(target, index, format_key(target->format, depth, target->x + x, target->y + y), id);
}

/* Callers pass a constant for has_format, so that reversed float pays nothing for the others. */
static inline void draw_any_block(bool has_format, tile *target, int32_t index, ints coverage,
                                  ints keys, ints ids) {
  if (!has_format) {
    draw_block(target, index, coverage, keys, ids);
    return;
  }
  for (uint32_t rest = mask_bits(coverage >= 0); rest; rest &= rest - 1) {
    int lane = __builtin_ctz(rest);
    draw_formatted_pixel(target, index + lane, keys[lane], (uint32_t)ids[lane]);
  }
}

/* Whether, in one plane, every pixel of the box already has something nearer than `nearest`. */
static inline bool is_hidden_in(const tile *target, int32_t plane, pixel_box box, float nearest) {
  if (!target->is_touched) return false;
  ints limit = keys_of(floats_of(nearest)) + 1;
  if (target->format) {
    pixel_box in_image = {target->x + box.left, target->y + box.top, target->x + box.right,
                          target->y + box.bottom};
    limit = ints_of(format_greatest_key(target->format, nearest, in_image) + 1);
  }
  for (int32_t x = box.left & -BLOCK_WIDTH; x <= box.right; x += BLOCK_WIDTH) {
    ints shortfall = {0};
    for (int32_t y = box.top & -BLOCK_HEIGHT; y <= box.bottom; y += BLOCK_HEIGHT)
      shortfall |= ints_load(&target->keys[plane + PIXEL_INDEX(x, y)]) - limit;
    if (mask_any(shortfall < 0)) return false;
  }
  return true;
}

static inline bool is_hidden(const tile *target, pixel_box box, float nearest) {
  for (int32_t plane = 0; plane < target->end_of_planes; plane += PLANE_STRIDE)
    if (!is_hidden_in(target, plane, box, nearest)) return false;
  return true;
}

#endif
