/* Ordered painting, for kernels: a polygon takes the open pixels that it covers. No depth is read. */
#ifndef SUPPORT_POLYGON_PAINT_H
#define SUPPORT_POLYGON_PAINT_H

#include <common/lanes.h>

#include "support/polygon/scan.h"

/* Stores the lanes whose bits are set. */
static inline void store_lanes(void *to, uint64_t bits, ints values) {
#if LANES == 16
  _mm512_mask_storeu_epi32(to, (__mmask16)bits, (__m512i)values);
#else
  ints mask = (ints_of((int32_t)(bits & 0xff)) & (ints_of(1) << lane_numbers())) != 0;
  ints_store(to, ints_select(mask, values, ints_load(to)));
#endif
}

/* The pixels are open, and there are some. */
static inline void paint_row(canvas *tile, int32_t y, uint64_t pixels, uint32_t triangle,
                             point depth) {
  int32_t first = __builtin_ctzll(pixels);
  float first_depth = (float)(depth.x * first + depth.y * y + depth.z);
  if (tile->is_blank) canvas_clear(tile);
  tile->open[y] &= ~pixels;
  do {
    int32_t x = __builtin_ctzll(pixels), at = y * CANVAS_STRIDE + x;
    floats depths = floats_from_ints(lane_numbers() + (x - first)) * (float)depth.x + first_depth;
    depths = floats_min(floats_max(depths, floats_of(0)), floats_of(1));
    store_lanes(tile->ids + at, pixels >> x, ints_of((int32_t)triangle));
    store_lanes(tile->depths + at, pixels >> x, (ints)depths);
    pixels &= ~((((uint64_t)1 << LANES) - 1) << x);
  } while (pixels);
}

static inline void paint_lane(canvas *tile, const packet *group, const scanned *seen, int lane) {
  point depth = line_of(&seen->depth, lane);
  uint32_t triangle = packet_triangle(group, lane);
  int32_t top = seen->top[lane], end = seen->end_row[lane];
  for (int32_t row = seen->first_row[lane]; row < end; row++) {
    uint64_t pixels = span_open_pixels(tile, seen, lane, row);
    if (pixels) paint_row(tile, top + row, pixels, triangle, depth);
  }
}

/* In the packet's own order. */
static inline void paint_packet(canvas *tile, const packet *group, const window *area) {
  scanned seen;
  for (uint32_t rest = KERNEL(scan_spans)(tile, group, area, &seen); rest; rest &= rest - 1)
    paint_lane(tile, group, &seen, __builtin_ctz(rest));
}

#endif
