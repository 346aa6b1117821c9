/* Which open pixels a box may cover. For kernels, which do this more often than anything else. */
#ifndef SUPPORT_POLYGON_WINDOW_H
#define SUPPORT_POLYGON_WINDOW_H

#include <common/lanes.h>

#include "support/polygon/canvas.h"

/* Where either is NaN, gives b. */
static inline float4 float4_min(float4 a, float4 b) {
#ifdef __SSE2__
  return _mm_min_ps(a, b);
#else
  int4 is_less = a < b;
  return (float4)((is_less & (int4)a) | (~is_less & (int4)b));
#endif
}

static inline float4 float4_max(float4 a, float4 b) {
#ifdef __SSE2__
  return _mm_max_ps(a, b);
#else
  return -float4_min(-a, -b);
#endif
}

static inline bool window_is_empty(window area) {
  return (area.left >= area.right) | (area.top >= area.bottom);
}

static inline int32_t window_size(window area) {
  return (area.right - area.left) * (area.bottom - area.top);
}

/* The pixels that are in both. */
static inline window window_meet(window a, window b) {
  return (window){greater(a.left, b.left), greater(a.top, b.top), lesser(a.right, b.right),
                  lesser(a.bottom, b.bottom)};
}

/* The least window that holds both. */
static inline window window_join(window a, window b) {
  return (window){lesser(a.left, b.left), lesser(a.top, b.top), greater(a.right, b.right),
                  greater(a.bottom, b.bottom)};
}

/* Drops the window's top rows while they are closed. False if nothing is left. */
static inline bool window_is_open(const canvas *tile, window *area) {
  uint64_t span = span_bits(area->left, area->right);
  for (; area->top < area->bottom; area->top++)
    if (tile->open[area->top] & span) return true;
  return false;
}

/* Sets `seen` to the pixels that the box may cover. False if it is behind the near plane, outside
 * the tile, between pixel centres or over closed pixels only. */
static inline bool canvas_window(const canvas *tile, const extent *box, window *seen) {
  const float4 *m = tile->columns, *s = tile->spreads;
  float4 centre = (m[0] * box->centre.x + m[1] * box->centre.y) + (m[2] * box->centre.z + m[3]);
  float4 reach = (s[0] * box->reach.x + s[1] * box->reach.y) + (s[2] * box->reach.z + s[3]);
  float4 low = centre - reach, high = centre + reach;
  if (high[2] < 0 || high[3] < 0) return false;

  /* How far it reaches left, up, right and down: interval division by w, which is positive where
   * anything is seen. A box around the eye divides by zero, and so reaches everywhere. */
  float4 outwards = {-low[0], -low[1], high[0], high[1]};
  float least_w = low[3] > 0 ? low[3] : 0;
  int4 is_inwards = outwards < 0;
  float4 w_low = least_w - (float4){0}, w_high = high[3] - (float4){0};
  outwards /= (float4)((is_inwards & (int4)w_high) | (~is_inwards & (int4)w_low));

  /* Round inwards to pixel centres. The shift makes all four positive, so truncation is floor. */
  const float size = CANVAS_SIDE, margin = 1.0F / 4096;
  float4 shifted = outwards + ((float4){size, size, 1, 1} + margin);
  shifted = float4_max(float4_min(shifted, size - (float4){0}), (float4){0});
  int4 whole = __builtin_convertvector(shifted, int4);
  *seen = (window){CANVAS_SIDE - whole[0], CANVAS_SIDE - whole[1], whole[2], whole[3]};
  return seen->left < seen->right && window_is_open(tile, seen);
}

#endif
