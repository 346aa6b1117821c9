/* Projection and set-up, a triangle to a lane. Then each triangle goes one of three ways:
 * - tiny: all lanes step through their few pixel centres together;
 * - small: one at a time, a pixel to a lane, by the same arithmetic;
 * - large, or in need of clipping: to draw_large. */
#include "raster.h"

/* In pixels across. SMALL_SIDE is the most for which cross() stays within 32 bits. */
enum { TINY_SIDE = 3, SMALL_SIDE = 64 };

typedef struct {
  ints x, y; /* Sub-pixels from the centre of the tile's first pixel. */
  floats depth;
  ints is_snapped; /* Elsewhere the corner needs clipping, and the rest means nothing. */
} corner;

typedef struct {
  ints left, top, right, bottom;
} boxes;

/* floor(E / SUBPIXELS) at pixel (x, y) of the tile, less the fill rule's bias, is
 * at_origin + x * per_x + y * per_y. */
typedef struct {
  ints at_origin, per_x, per_y;
} edge;

typedef struct {
  boxes box;
  edge edges[3];
  depth_planes planes;
  ints ids;
} setup;

/* whole * SUBPIXELS + rest, which may need more than 32 bits. */
typedef struct {
  ints whole, rest;
} long_ints;

static inline floats apply_row(const float row[4], floats x, floats y, floats z) {
  return (row[0] * x + row[1] * y) + (row[2] * z + row[3]);
}

__attribute__((always_inline)) static inline corner
project(const screen *camera, const float position[3][PACKET_TRIANGLES], int first,
        const tile *target) {
  floats x = floats_load(&position[0][first]) - camera->origin[0];
  floats y = floats_load(&position[1][first]) - camera->origin[1];
  floats z = floats_load(&position[2][first]) - camera->origin[2];
  floats inverse_w = 1 / apply_row(camera->screen_from_local[ROW_W], x, y, z);
  floats across = apply_row(camera->screen_from_local[ROW_X], x, y, z) * inverse_w;
  floats down = apply_row(camera->screen_from_local[ROW_Y], x, y, z) * inverse_w;
  floats depth = apply_row(camera->screen_from_local[ROW_Z], x, y, z) * inverse_w;

  ints inside = (inverse_w > 0) & (floats_abs(across) <= (float)GUARD_BAND) &
                (floats_abs(down) <= (float)GUARD_BAND) & (depth >= 0) & (depth <= 1);
  return (corner){
      ints_round((floats)((ints)across & inside)) + (camera->middle_x - target->x * SUBPIXELS),
      ints_round((floats)((ints)down & inside)) + (camera->middle_y - target->y * SUBPIXELS),
      floats_abs(depth), inside};
}

static inline long_ints cross(ints short_x, ints short_y, ints x, ints y) {
  ints low = short_x * (y & (SUBPIXELS - 1)) - short_y * (x & (SUBPIXELS - 1));
  ints high = short_x * (y >> SUBPIXEL_BITS) - short_y * (x >> SUBPIXEL_BITS);
  return (long_ints){high + (low >> SUBPIXEL_BITS), low & (SUBPIXELS - 1)};
}

static inline edge edge_between(const corner *a, const corner *b, ints is_reversed) {
  ints dx = ((b->x - a->x) ^ is_reversed) - is_reversed;
  ints dy = ((b->y - a->y) ^ is_reversed) - is_reversed;
  long_ints value = cross(dx, dy, -a->x, -a->y);
  ints is_top_or_left = (dy < 0) | ((dy == 0) & (dx > 0));
  ints bias = (value.rest == 0) & ~is_top_or_left;
  return (edge){value.whole + bias, -dy, dx};
}

/* Returns the lanes that have an area and are not culled. */
static inline ints set_up(const screen *camera, const corner c[3], ints labels, setup *out) {
  long_ints twice_area = cross(c[1].x - c[0].x, c[1].y - c[0].y, c[2].x - c[0].x, c[2].y - c[0].y);
  ints is_reversed = twice_area.whole >> 31;
  ints sign = (is_reversed ^ ((labels & LABEL_TURNED) != 0)) | 1;

  out->edges[0] = edge_between(&c[1], &c[2], is_reversed);
  out->edges[1] = edge_between(&c[2], &c[0], is_reversed);
  out->edges[2] = edge_between(&c[0], &c[1], is_reversed);

  out->planes.farthest =
      limit_farther(camera, floats_min(c[0].depth, floats_min(c[1].depth, c[2].depth)));
  out->planes.nearest =
      limit_nearer(camera, floats_max(c[0].depth, floats_max(c[1].depth, c[2].depth)));
  out->ids = labels & ~LABEL_TURNED;
  return ((twice_area.whole | twice_area.rest) != 0) & (sign != camera->culled_sign);
}

static inline ints edge_at(const edge *line, ints x, ints y) {
  return line->at_origin + x * line->per_x + y * line->per_y;
}

static void draw_tiny(const setup *all, uint32_t lanes, tile *target) {
  enum { CAPACITY = (TINY_SIDE * TINY_SIDE + 1) * LANES };
  int32_t indices[CAPACITY], keys[CAPACITY], ids[CAPACITY];
  int count = 0;

  const boxes *box = &all->box;
  ints row0 = edge_at(&all->edges[0], box->left, box->top);
  ints row1 = edge_at(&all->edges[1], box->left, box->top);
  ints row2 = edge_at(&all->edges[2], box->left, box->top);
  wide_floats columns[TINY_SIDE], rows = widen(box->top);
#pragma GCC unroll 3
  for (int step = 0; step < TINY_SIDE; step++)
    columns[step] = column_depths(&all->planes, box->left + step);

  for (ints y = box->top; lanes; y += 1, lanes &= mask_bits(y <= box->bottom)) {
    ints e0 = row0, e1 = row1, e2 = row2, x = box->left;
#pragma GCC unroll 3
    for (int step = 0; step < TINY_SIDE; step++, x += 1) {
      uint32_t hits = lanes & mask_bits((e0 | e1 | e2 | (box->right - x)) >= 0);
      floats depths = pixel_depths(&all->planes, columns[step], rows);
      ints_store_packed(&indices[count], PIXEL_INDEX(x, y), hits);
      ints_store_packed(&keys[count], keys_of(depths), hits);
      ints_store_packed(&ids[count], all->ids, hits);
      count += __builtin_popcount(hits);
      e0 += all->edges[0].per_x;
      e1 += all->edges[1].per_x;
      e2 += all->edges[2].per_x;
    }
    row0 += all->edges[0].per_y;
    row1 += all->edges[1].per_y;
    row2 += all->edges[2].per_y;
    rows = rows_below(rows, 1);
  }
  if (target->format) {
    for (int i = 0; i < count; i++)
      draw_formatted_pixel(target, indices[i], keys[i], (uint32_t)ids[i]);
  } else {
    for (int i = 0; i < count; i++) draw_pixel(target, indices[i], keys[i], (uint32_t)ids[i]);
  }
}

static inline edge edge_of_lane(const edge *lines, int lane) {
  return (edge){ints_of(lines->at_origin[lane]), ints_of(lines->per_x[lane]),
                ints_of(lines->per_y[lane])};
}

__attribute__((always_inline)) static inline void draw_small(bool has_format, const setup *all,
                                                             int lane, tile *target) {
  int32_t left = all->box.left[lane] & -BLOCK_WIDTH, right = all->box.right[lane];
  int32_t top = all->box.top[lane] & -BLOCK_HEIGHT, bottom = all->box.bottom[lane];
  edge a = edge_of_lane(&all->edges[0], lane), b = edge_of_lane(&all->edges[1], lane),
       c = edge_of_lane(&all->edges[2], lane);
  depth_planes plane = plane_of_lane(&all->planes, lane);
  ints ids = ints_of(all->ids[lane]);

  ints columns = block_columns() + left, rows = block_rows() + top;
  ints strip0 = edge_at(&a, columns, rows), strip1 = edge_at(&b, columns, rows),
       strip2 = edge_at(&c, columns, rows);
  for (int32_t x = left; x <= right; x += BLOCK_WIDTH) {
    ints e0 = strip0, e1 = strip1, e2 = strip2;
    wide_floats column = column_depths(&plane, block_columns() + x), row = widen(rows);
    for (int32_t y = top; y <= bottom; y += BLOCK_HEIGHT) {
      ints keys = keys_of(pixel_depths(&plane, column, row));
      row = rows_below(row, BLOCK_HEIGHT);
      draw_any_block(has_format, target, PIXEL_INDEX(x, y), e0 | e1 | e2, keys, ids);
      e0 += a.per_y * BLOCK_HEIGHT;
      e1 += b.per_y * BLOCK_HEIGHT;
      e2 += c.per_y * BLOCK_HEIGHT;
    }
    strip0 += a.per_x * BLOCK_WIDTH;
    strip1 += b.per_x * BLOCK_WIDTH;
    strip2 += c.per_x * BLOCK_WIDTH;
  }
}

__attribute__((noinline)) static void draw_small_formatted(const setup *all, uint32_t lanes,
                                                           tile *target) {
  for (; lanes; lanes &= lanes - 1) draw_small(true, all, __builtin_ctz(lanes), target);
}

static void hand_over_large(const screen *camera, const packet *triangles, int first,
                            uint32_t lanes, tile *target) {
  corner c[3];
  for (int i = 0; i < 3; i++) c[i] = project(camera, triangles->corners[i], first, target);
  depth_planes planes = {0};
  find_planes(camera, triangles, first, target, &planes);
  for (; lanes; lanes &= lanes - 1) {
    int lane = __builtin_ctz(lanes);
    large_triangle triangle = {.label = triangles->labels[first + lane]};
    for (int i = 0; i < 3; i++) {
      for (int axis = 0; axis < 3; axis++)
        triangle.positions[i][axis] = triangles->corners[i][axis][first + lane];
      triangle.is_snapped[i] = c[i].is_snapped[lane];
      triangle.snapped[i] = (snapped_point){c[i].x[lane], c[i].y[lane], c[i].depth[lane]};
    }
    depth_planes plane = plane_of_lane(&planes, lane);
    KERNEL(draw_large)(camera, &triangle, &plane, target);
  }
}

static inline void draw_lanes(const screen *camera, const packet *triangles, int first,
                              uint32_t shown, tile *target) {
  corner c[3];
#pragma GCC unroll 3
  for (int i = 0; i < 3; i++) c[i] = project(camera, triangles->corners[i], first, target);
  boxes span = {
      ints_min(c[0].x, ints_min(c[1].x, c[2].x)), ints_min(c[0].y, ints_min(c[1].y, c[2].y)),
      ints_max(c[0].x, ints_max(c[1].x, c[2].x)), ints_max(c[0].y, ints_max(c[1].y, c[2].y))};
  setup all;
  all.box = (boxes){
      ints_max((span.left + (SUBPIXELS - 1)) >> SUBPIXEL_BITS, ints_of(target->wanted.left)),
      ints_max((span.top + (SUBPIXELS - 1)) >> SUBPIXEL_BITS, ints_of(target->wanted.top)),
      ints_min(span.right >> SUBPIXEL_BITS, ints_of(target->wanted.right)),
      ints_min(span.bottom >> SUBPIXEL_BITS, ints_of(target->wanted.bottom))};
  ints across = all.box.right - all.box.left, down = all.box.bottom - all.box.top;

  ints is_snapped = c[0].is_snapped & c[1].is_snapped & c[2].is_snapped;
  ints has_pixels = (across | down) >= 0;
  ints fits = ((span.right - span.left) | (span.bottom - span.top)) < SMALL_SIDE * SUBPIXELS;
  ints is_small = is_snapped & has_pixels & fits;
  uint32_t large = shown & mask_bits(~is_snapped | (has_pixels & ~fits));
  uint32_t small = shown & mask_bits(is_small);

  if (small) {
    /* The other lanes shrink to a point, so that their arithmetic cannot overflow. */
#pragma GCC unroll 3
    for (int i = 0; i < 3; i++) {
      c[i].x &= is_small;
      c[i].y &= is_small;
    }
    all.box.left &= is_small;
    all.box.top &= is_small;
    small &= mask_bits(set_up(camera, c, ints_load(&triangles->labels[first]), &all));
    find_planes(camera, triangles, first, target, &all.planes);
    uint32_t tiny = small & mask_bits((across < TINY_SIDE) & (down < TINY_SIDE));
    if (__builtin_popcount(tiny) < LANES / 4) tiny = 0; /* Too few to share the work. */
    touch(target);
    if (tiny) draw_tiny(&all, tiny, target);
    small &= ~tiny;
    if (target->format) {
      draw_small_formatted(&all, small, target);
    } else {
      for (; small; small &= small - 1) draw_small(false, &all, __builtin_ctz(small), target);
    }
  }
  if (large) hand_over_large(camera, triangles, first, large, target);
}

void KERNEL(draw_packet)(const screen *camera, const packet *triangles, uint32_t shown,
                         tile *target) {
  for (int first = 0; first < PACKET_TRIANGLES; first += LANES)
    draw_lanes(camera, triangles, first, shown >> first, target);
}
