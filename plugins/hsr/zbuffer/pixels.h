/* The depth test, for kernels. Only this file knows how a tile stores depth. */
#ifndef ZBUFFER_PIXELS_H
#define ZBUFFER_PIXELS_H

#include <internal/lanes.h>

#include "tile.h"

/* A tile is stored in strips, four pixels wide. So a vector is a block of 4 x BLOCK_HEIGHT pixels,
 * which fits a small triangle better than a row does. */
enum { BLOCK_WIDTH = 4, BLOCK_HEIGHT = LANES / BLOCK_WIDTH };

#define PIXEL_INDEX(x, y)                                                                          \
  (((x) & -BLOCK_WIDTH) * TILE_SIDE + (y)*BLOCK_WIDTH + ((x) & (BLOCK_WIDTH - 1)))

static inline ints block_columns(void) { return lane_numbers() & (BLOCK_WIDTH - 1); }
static inline ints block_rows(void) { return lane_numbers() / BLOCK_WIDTH; }

/* A key is a depth as it is stored: an integer, not negative, and greater when nearer. The format
 * is reversed float, whose bits are already in that order. */
static inline ints keys_of(floats depths) { return (ints)depths; }
static inline void copy_depths(float *to, const int32_t *keys, size_t count) {
  memcpy(to, keys, count * sizeof *to);
}

/* A cleared pixel is on the far plane, and loses a tie to any triangle. */
static inline void touch(tile *target) {
  if (target->is_touched) return;
  target->is_touched = true;
  memset(target->keys, 0, sizeof target->keys);
  memset(target->owners, 0xff, sizeof target->owners);
}

/* Draws the lanes where `coverage` is not negative. The lower id wins a tie. */
static inline void draw_block(tile *target, int32_t index, ints coverage, ints keys, ints ids) {
  ints old_keys = ints_load(&target->keys[index]), old_ids = ints_load(&target->owners[index]);
  ints comes_first = (ids - (old_ids & INT32_MAX)) >> 31;
  ints wins = (keys | (coverage & INT32_MIN)) > old_keys + comes_first;
  ints_store(&target->keys[index], ints_select(wins, keys, old_keys));
  ints_store(&target->owners[index], ints_select(wins, ids, old_ids));
}

static inline void draw_pixel(tile *target, int32_t index, int32_t key, uint32_t id) {
  int32_t old_key = target->keys[index];
  uint32_t old_id = target->owners[index];
  uint32_t wins = -(uint32_t)(key > old_key - (id < old_id));
  target->keys[index] = greater(key, old_key);
  target->owners[index] = (id & wins) | (old_id & ~wins);
}

/* Whether every pixel of the box already has something nearer than `nearest`. */
static inline bool is_hidden(const tile *target, pixel_box box, float nearest) {
  if (!target->is_touched) return false;
  ints limit = keys_of(floats_of(nearest)) + 1;
  for (int32_t x = box.left & -BLOCK_WIDTH; x <= box.right; x += BLOCK_WIDTH) {
    ints shortfall = {0};
    for (int32_t y = box.top & -BLOCK_HEIGHT; y <= box.bottom; y += BLOCK_HEIGHT)
      shortfall |= ints_load(&target->keys[PIXEL_INDEX(x, y)]) - limit;
    if (mask_any(shortfall < 0)) return false;
  }
  return true;
}

#endif
