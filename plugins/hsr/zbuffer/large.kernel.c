/* Triangles of any size. Edges and depth are followed in 64 bits from square to square, and in 32
 * within a square. Squares are the same for every instruction set, and so is their rounding. */
#include "raster.h"

enum { SQUARE = BLOCK_WIDTH };

/* An edge changes by less than this within a square, so a value beyond it may be cut down to it. */
enum { FAR_FROM_EDGE = 1 << 30 };

/* As in packet.kernel.c, but counted from the image's first pixel. */
typedef struct {
  int64_t at_origin;
  int32_t per_x, per_y;
} long_edge;

typedef struct {
  depth_plane plane;
  float farthest, nearest;
  int32_t id;
} surface;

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

/* Draws a strip of squares. With no edges, all of it is covered. */
static inline __attribute__((always_inline)) void
draw_strip(const long_edge *edges, const surface *face, pixel_box strip, tile *target) {
  depth_plane plane = face->plane;
  floats farthest = floats_of(face->farthest), nearest = floats_of(face->nearest);
  ints ids = ints_of(face->id);
  floats across = floats_from_ints(block_columns()) * (float)plane.per_x;
  double depth_at_top = plane.at_origin + plane.per_x * strip.left;
  int32_t index = PIXEL_INDEX(strip.left - target->x, strip.top - target->y);

  for (int32_t y = strip.top; y <= strip.bottom; y += SQUARE) {
    float depth = (float)(depth_at_top + plane.per_y * y);
#pragma GCC unroll 4
    for (int32_t row = 0; row < SQUARE; row += BLOCK_HEIGHT, index += LANES) {
      ints coverage = {0};
      if (edges)
        coverage = edge_in_block(edges[0], strip.left, y + row) |
                   edge_in_block(edges[1], strip.left, y + row) |
                   edge_in_block(edges[2], strip.left, y + row);
      floats down = floats_from_ints(block_rows() + row) * (float)plane.per_y;
      draw_block(target, index, coverage, keys_between(depth + (across + down), farthest, nearest),
                 ids);
    }
  }
}

static void fill(const long_edge edges[3], surface face, pixel_box box, tile *target) {
  enum { RUN = 4 * SQUARE };
  touch(target);
  box = (pixel_box){box.left & -SQUARE, box.top & -SQUARE, box.right | (SQUARE - 1),
                    box.bottom | (SQUARE - 1)};
  for (int32_t x = box.left; x <= box.right; x += SQUARE) {
    pixel_box strip = {x, box.top, x + SQUARE - 1, box.bottom};
    if (covers(edges, strip)) {
      draw_strip(NULL, &face, strip, target);
      continue;
    }
    for (; strip.top <= box.bottom; strip.top += RUN) {
      strip.bottom = lesser(strip.top + RUN - 1, box.bottom);
      if (!misses(edges, strip)) draw_strip(edges, &face, strip, target);
    }
  }
}

static pixel_box box_of(snapped_point a, snapped_point b, snapped_point c) {
  return (pixel_box){(lesser(a.x, lesser(b.x, c.x)) + SUBPIXELS - 1) >> SUBPIXEL_BITS,
                     (lesser(a.y, lesser(b.y, c.y)) + SUBPIXELS - 1) >> SUBPIXEL_BITS,
                     greater(a.x, greater(b.x, c.x)) >> SUBPIXEL_BITS,
                     greater(a.y, greater(b.y, c.y)) >> SUBPIXEL_BITS};
}

void KERNEL(draw_large)(const screen *camera, const large_triangle *triangle, tile *target) {
  pixel_box wanted = {target->x + target->wanted.left, target->y + target->wanted.top,
                      target->x + target->wanted.right, target->y + target->wanted.bottom};
  snapped_point polygon[MAX_CORNERS];
  int count = clip_triangle(camera, triangle, wanted, polygon);

  surface face = {.farthest = 1, .nearest = 0, .id = triangle->label & ~LABEL_TURNED};
  for (int i = 0; i < count; i++) {
    if (polygon[i].depth < face.farthest) face.farthest = polygon[i].depth;
    if (polygon[i].depth > face.nearest) face.nearest = polygon[i].depth;
  }
  int32_t culled_sign = triangle->label & LABEL_TURNED ? -camera->culled_sign : camera->culled_sign;

  for (int i = 2; i < count; i++) {
    snapped_point a = polygon[0], b = polygon[i - 1], c = polygon[i];
    int64_t area = (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
    if (area == 0 || area * culled_sign > 0) continue;
    if (area < 0) {
      b = polygon[i];
      c = polygon[i - 1];
    }
    pixel_box box = box_overlap(box_of(a, b, c), wanted);
    const long_edge edges[3] = {edge_between(b, c), edge_between(c, a), edge_between(a, b)};
    if (box_is_empty(box) || misses(edges, box)) continue;
    if (is_hidden(target, within_tile(target, box), face.nearest)) continue;
    face.plane = depth_plane_of(camera, triangle);
    fill(edges, face, box, target);
  }
}
