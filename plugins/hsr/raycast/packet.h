/* For kernels: the rays of a tile, what each has hit so far, and which of them may meet a box. */
#ifndef RAYCAST_PACKET_H
#define RAYCAST_PACKET_H

#include <common/lanes.h>
#include <float.h>
#include <math.h>

#include "support/hsr/apply_row.h"
#include "trace.h"

/* A packet is stored as bundles: blocks of rays that fill one vector. */
enum {
  BUNDLE_WIDTH = 4,
  BUNDLE_HEIGHT = LANES / BUNDLE_WIDTH,
  BUNDLE_COLUMNS = PACKET_WIDTH / BUNDLE_WIDTH,
  BUNDLE_ROWS = PACKET_HEIGHT / BUNDLE_HEIGHT
};

/* Ray space starts at this pixel of the tile. Small coordinates keep bounds tight. */
enum { CENTRE_X = PACKET_WIDTH / 2, CENTRE_Y = PACKET_HEIGHT / 2 };

typedef struct {
  floats depths;
  uints ids;
} bundle;

typedef struct {
  const trace_scene *scene;
  ray_camera camera;
  float rows[4][4]; /* camera.ray_from_world, rounded. */
  bool started;     /* Until it is, no ray has hit anything and the bundles are not filled in. */
  bundle bundles[BUNDLE_ROWS][BUNDLE_COLUMNS];
} packet;

/* Rectangles of the tile's pixels, with their last rows and columns. */
typedef struct {
  ints left, right, top, bottom;
} ray_ranges;

/* One of them, stored as one word. */
typedef struct {
  uint8_t left, right, top, bottom;
} ray_range;

typedef struct {
  floats low, high;
} intervals;

/* The depths that a box spans. */
typedef struct {
  float farthest, nearest;
} depth_range;

/* A triangle seen edge-on has a wild depth. Held within its box, it cannot cause a speck, and the
 * answer does not depend on the order of boxes. */
static inline floats held_within(depth_range bounds, floats depths) {
  floats held =
      floats_min(floats_of(bounds.nearest), floats_max(floats_of(bounds.farthest), depths));
  return held + 0; /* Never minus zero. */
}

/* The rays of the bundle in a column and a row. */
static inline floats bundle_x(int column) {
  return floats_from_ints(lane_numbers() % BUNDLE_WIDTH - CENTRE_X) +
         (float)(column * BUNDLE_WIDTH);
}

static inline floats bundle_y(int row) {
  return floats_from_ints(lane_numbers() / BUNDLE_WIDTH - CENTRE_Y) + (float)(row * BUNDLE_HEIGHT);
}

static inline void bundle_keep_nearest(bundle *best, ints is_hit, floats depths, uint32_t id) {
  uints ids = id + (uints){0};
  ints wins = is_hit & ((depths > best->depths) | ((depths == best->depths) & (ids < best->ids)));
  best->depths = floats_select(wins, depths, best->depths);
  best->ids = (uints)ints_select(wins, (ints)ids, (ints)best->ids);
}

/* Where a ray's depth is, in words from the first bundle's. Its id is LANES words on. */
static inline ints ray_places(ints x, ints y) {
  uints column = (uints)x / BUNDLE_WIDTH, row = (uints)y / BUNDLE_HEIGHT;
  uints lane = (uints)y % BUNDLE_HEIGHT * BUNDLE_WIDTH + (uints)x % BUNDLE_WIDTH;
  return (ints)((row * BUNDLE_COLUMNS + column) * (2 * LANES) + lane);
}

/* As bundle_keep_nearest, for one ray. The bits of a depth that is not negative are in its order. */
static inline void ray_keep_nearest(packet *rays, int32_t place, int32_t depth_bits, uint32_t id) {
  char *depth_at = (char *)rays->bundles + (size_t)place * sizeof(float),
       *id_at = depth_at + sizeof(floats);
  int32_t old_bits;
  uint32_t old_id;
  memcpy(&old_bits, depth_at, sizeof old_bits);
  memcpy(&old_id, id_at, sizeof old_id);
  uint32_t wins = -(uint32_t)(depth_bits > old_bits - (id < old_id));
  id = (id & wins) | (old_id & ~wins);
  depth_bits = depth_bits > old_bits ? depth_bits : old_bits;
  memcpy(depth_at, &depth_bits, sizeof depth_bits);
  memcpy(id_at, &id, sizeof id);
}

/* The range of 1 / w over the part that is in front of the eye. */
static inline intervals reciprocals(intervals w) {
  return (intervals){1 / w.high, 1 / floats_max(w.low, floats_of(FLT_MIN))};
}

static inline intervals times_positive(intervals a, intervals b) {
  return (intervals){floats_min(a.low * b.low, a.low * b.high),
                     floats_max(a.high * b.low, a.high * b.high)};
}

/* The first and last of `count` rays, along one axis, that lie within the bounds. */
static inline void rays_within(intervals bounds, int count, ints *first, ints *last) {
  const float margin = 1.0F / 1024, end = (float)count; /* The margin covers the division. */
  floats before = floats_max(bounds.low + (end / 2 + 1 - margin), floats_of(0));
  floats after = floats_min(bounds.high + (end / 2 + 1 + margin), floats_of(end));
  *first = ints_truncate(floats_min(before, floats_of(end)));
  *last = ints_truncate(floats_max(after, floats_of(0))) - 1;
}

/* For boxes in ray space: writes the rays that may meet each, and returns a bit for each box
 * that some ray may meet. */
static inline uint32_t find_rays(intervals x, intervals y, intervals w, ray_ranges *found) {
  intervals over_w = reciprocals(w);
  rays_within(times_positive(x, over_w), PACKET_WIDTH, &found->left, &found->right);
  rays_within(times_positive(y, over_w), PACKET_HEIGHT, &found->top, &found->bottom);
  return mask_bits((found->left <= found->right) & (found->top <= found->bottom) & (w.high > 0));
}

static inline void pack_ranges(const ray_ranges *from, ray_range to[LANES]) {
  uints words = (uints)from->left | (uints)from->right << 8 | (uints)from->top << 16 |
                (uints)from->bottom << 24;
  static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the first field is the low byte");
  memcpy(to, &words, sizeof words);
}

/* A bit for each lane that holds one of `count` items, when lane 0 holds item `first`. */
static inline uint32_t lanes_in_use(int first, int count) { return ((1U << count) - 1) >> first; }

static inline int take_lowest_bit(uint32_t *bits) {
  int lowest = __builtin_ctz(*bits);
  *bits &= *bits - 1;
  return lowest;
}

/* A hit must be at least as near as the far plane, at depth 0. */
static inline void packet_start(packet *rays) {
  rays->started = true;
  for (int row = 0; row < BUNDLE_ROWS; row++)
    for (int column = 0; column < BUNDLE_COLUMNS; column++)
      rays->bundles[row][column] = (bundle){floats_of(0), PH_NO_HIT + (uints){0}};
}

/* Whether each bundle that the range touches has already hit only things nearer than `depth`. */
static inline bool packet_stops_before(const packet *rays, ray_range range, float depth) {
  if (!rays->started) return false;
  for (int row = range.top / BUNDLE_HEIGHT; row <= range.bottom / BUNDLE_HEIGHT; row++) {
    floats farthest = floats_of(INFINITY);
    for (int column = range.left / BUNDLE_WIDTH; column <= range.right / BUNDLE_WIDTH; column++)
      farthest = floats_min(farthest, rays->bundles[row][column].depths);
    if (mask_any(farthest <= depth)) return false;
  }
  return true;
}

static inline void packet_write_rows(const packet *rays, tile_hits *hits) {
  const size_t run = BUNDLE_WIDTH * sizeof(float);
  for (size_t y = 0; y < PACKET_HEIGHT; y++) {
#pragma GCC unroll 16
    for (size_t column = 0; column < BUNDLE_COLUMNS; column++) {
      const bundle *from = &rays->bundles[y / BUNDLE_HEIGHT][column];
      size_t to = y * PACKET_WIDTH + column * BUNDLE_WIDTH, offset = y % BUNDLE_HEIGHT * run;
      memcpy(&hits->ids[to], (const char *)&from->ids + offset, run);
      memcpy(&hits->depths[to], (const char *)&from->depths + offset, run);
    }
  }
}

#endif
