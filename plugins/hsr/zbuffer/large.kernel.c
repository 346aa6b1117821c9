/* Triangles of any size. Edges are followed in 64 bits from block to block, and in 32 within one. */
#include "raster.h"

/* An edge changes by less than this within a block, so a value beyond it may be cut down to it. */
enum { FAR_FROM_EDGE = 1 << 30 };

/* As in packet.kernel.c. */
typedef struct {
  int64_t at_origin;
  int32_t per_x, per_y;
} long_edge;

static long_edge edge_between(snapped_point a, snapped_point b) {
  int32_t dx = b.x - a.x, dy = b.y - a.y;
  bool is_top_or_left = dy < 0 || (dy == 0 && dx > 0);
  int64_t value = (int64_t)dy * a.x - (int64_t)dx * a.y - !is_top_or_left;
  return (long_edge){value >> SUBPIXEL_BITS, -dy, dx};
}

static inline int64_t edge_at(long_edge line, int32_t x, int32_t y) {
  return line.at_origin + (int64_t)x * line.per_x + (int64_t)y * line.per_y;
}

static inline int64_t greatest_in(long_edge line, pixel_box box) {
  return edge_at(line, line.per_x > 0 ? box.right : box.left,
                 line.per_y > 0 ? box.bottom : box.top);
}

static inline int64_t least_in(long_edge line, pixel_box box) {
  return edge_at(line, line.per_x > 0 ? box.left : box.right,
                 line.per_y > 0 ? box.top : box.bottom);
}

static inline bool misses(const long_edge edges[3], pixel_box box) {
  return (greatest_in(edges[0], box) | greatest_in(edges[1], box) | greatest_in(edges[2], box)) < 0;
}

static inline bool covers(const long_edge edges[3], pixel_box box) {
  return (least_in(edges[0], box) | least_in(edges[1], box) | least_in(edges[2], box)) >= 0;
}

static inline ints edge_in_block(long_edge line, int32_t x, int32_t y) {
  int64_t value = edge_at(line, x, y);
  value = value > FAR_FROM_EDGE ? FAR_FROM_EDGE : value < -FAR_FROM_EDGE ? -FAR_FROM_EDGE : value;
  return (int32_t)value + (block_columns() * line.per_x + block_rows() * line.per_y);
}

/* Draws a column of blocks. With no edges, all of it is covered. */
__attribute__((always_inline)) static inline void
draw_strip(bool has_format, const long_edge *edges, const depth_planes *plane, ints ids,
           pixel_box strip, int32_t first, tile *target) {
  wide_floats depths = depths_at(plane, block_columns() + strip.left, block_rows() + strip.top);
  const wide_floats down = wide_times(plane->per_y, BLOCK_HEIGHT);
  for (int32_t y = strip.top; y <= strip.bottom; y += BLOCK_HEIGHT) {
    ints coverage = {0};
    if (edges)
      coverage = edge_in_block(edges[0], strip.left, y) | edge_in_block(edges[1], strip.left, y) |
                 edge_in_block(edges[2], strip.left, y);
    draw_any_block(has_format, target, first + PIXEL_INDEX(strip.left, y), coverage,
                   keys_of(limited(plane, rounded(depths) + plane->shift)), ids);
    depths = wide_sum(depths, down);
  }
}

__attribute__((always_inline)) static inline void fill(bool has_format, const long_edge edges[3],
                                                       depth_planes plane, ints ids, pixel_box box,
                                                       int32_t first, tile *target) {
  enum { RUN = 16 }; /* Rows that are skipped together. */
  touch(target);
  box = (pixel_box){box.left & -BLOCK_WIDTH, box.top & -BLOCK_HEIGHT, box.right | (BLOCK_WIDTH - 1),
                    box.bottom | (BLOCK_HEIGHT - 1)};
  for (int32_t x = box.left; x <= box.right; x += BLOCK_WIDTH) {
    pixel_box strip = {x, box.top, x + BLOCK_WIDTH - 1, box.bottom};
    if (covers(edges, strip)) {
      draw_strip(has_format, nullptr, &plane, ids, strip, first, target);
      continue;
    }
    for (; strip.top <= box.bottom; strip.top += RUN) {
      strip.bottom = lesser(strip.top + RUN - 1, box.bottom);
      if (!misses(edges, strip)) draw_strip(has_format, edges, &plane, ids, strip, first, target);
    }
  }
}

static pixel_box box_of(snapped_point a, snapped_point b, snapped_point c) {
  return (pixel_box){(lesser(a.x, lesser(b.x, c.x)) + SUBPIXELS - 1) >> SUBPIXEL_BITS,
                     (lesser(a.y, lesser(b.y, c.y)) + SUBPIXELS - 1) >> SUBPIXEL_BITS,
                     greater(a.x, greater(b.x, c.x)) >> SUBPIXEL_BITS,
                     greater(a.y, greater(b.y, c.y)) >> SUBPIXEL_BITS};
}

/* The nearest that a plane comes in a box: a large triangle's own nearest point may be far off. */
static float nearest_in(const depth_planes *plane, pixel_box box) {
  ints x = ints_of(plane->per_x.half[0][0] > 0 ? box.right : box.left);
  ints y = ints_of(plane->per_y.half[0][0] > 0 ? box.bottom : box.top);
  return limited(plane, rounded(depths_at(plane, x, y)) + plane->shift)[0];
}

/* The corners turn so that the area is positive. `first` is the start of a sample's plane. */
static void draw_triangle(snapped_point a, snapped_point b, snapped_point c,
                          const depth_planes *plane, ints ids, int32_t first, tile *target) {
  pixel_box box = box_overlap(box_of(a, b, c), target->wanted);
  const long_edge edges[3] = {edge_between(b, c), edge_between(c, a), edge_between(a, b)};
  if (box_is_empty(box) || misses(edges, box)) return;
  if (is_hidden_in(target, first, box, nearest_in(plane, box))) return;
  if (target->format) {
    fill(true, edges, *plane, ids, box, first, target);
  } else {
    fill(false, edges, *plane, ids, box, first, target);
  }
}

static snapped_point from_sample(snapped_point p, const sample_places *samples, uint32_t index) {
  return (snapped_point){p.x - samples->x[index], p.y - samples->y[index], p.depth};
}

void KERNEL(draw_large)(const screen *camera, const large_triangle *triangle, depth_planes *plane,
                        tile *target) {
  snapped_point polygon[MAX_CORNERS];
  int count = clip_triangle(camera, triangle, target, polygon);

  float farthest = 1, nearest = 0;
  for (int i = 0; i < count; i++) {
    farthest = polygon[i].depth < farthest ? polygon[i].depth : farthest;
    nearest = polygon[i].depth > nearest ? polygon[i].depth : nearest;
  }
  plane->farthest = limit_farther(camera, floats_of(farthest));
  plane->nearest = limit_nearer(camera, floats_of(nearest));
  int32_t culled_sign = triangle->label & LABEL_TURNED ? -camera->culled_sign : camera->culled_sign;

  for (int i = 2; i < count; i++) {
    snapped_point a = polygon[0], b = polygon[i - 1], c = polygon[i];
    int64_t area = (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
    if (area == 0 || area * culled_sign > 0) continue;
    if (area < 0) {
      b = polygon[i];
      c = polygon[i - 1];
    }
    const sample_places *samples = &camera->samples;
    for (uint32_t s = 0; s < samples->count; s++) {
      if (!samples->is_centred) plane->shift = depth_shift(plane, samples, s);
      draw_triangle(from_sample(a, samples, s), from_sample(b, samples, s),
                    from_sample(c, samples, s), plane, ints_of(triangle->label & ~LABEL_TURNED),
                    (int32_t)s * PLANE_STRIDE, target);
    }
  }
}
