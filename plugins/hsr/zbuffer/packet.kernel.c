/* Projection and set-up, a triangle to a lane. Then each triangle goes one of three ways:
 * - tiny: all lanes step through their few pixels together;
 * - small: one at a time, a pixel to a lane, by the same arithmetic;
 * - large, or in need of clipping: to draw_large. */
#include "small.h"
#include "support/hsr/apply_row.h"

typedef struct {
  ints x, y; /* Sub-pixels from the centre of the tile's first pixel. */
  floats depth;
  ints is_snapped; /* Elsewhere the corner needs clipping, and the rest means nothing. */
} corner;

/* whole * SUBPIXELS + rest, which may need more than 32 bits. */
typedef struct {
  ints whole, rest;
} long_ints;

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
  ints rest = value.rest + ~is_top_or_left;
  return (edge){value.whole + (rest >> SUBPIXEL_BITS), -dy, dx, rest & (SUBPIXELS - 1)};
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
  const sample_places *samples = &camera->samples;
  const int32_t reach = samples->reach;
  setup all;
  all.box = pixels_within(&span, (snapped_point){-reach, -reach, 0},
                          (snapped_point){reach, reach, 0}, target->wanted);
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
    all.span = (boxes){span.left & is_small, span.top & is_small, span.right & is_small,
                       span.bottom & is_small};
    all.box.left &= is_small;
    all.box.top &= is_small;
    all.box.right &= is_small;
    all.box.bottom &= is_small;
    small &= mask_bits(set_up(camera, c, ints_load(&triangles->labels[first]), &all));
    find_planes(camera, triangles, first, target, &all.planes);
    ints is_narrow =
        ints_max(span.right - span.left, span.bottom - span.top) < TINY_SIDE * SUBPIXELS;
    uint32_t tiny = small & mask_bits(is_narrow | ((across < TINY_SIDE) & (down < TINY_SIDE)));
    if (__builtin_popcount(tiny) < LANES / 4) tiny = 0; /* Too few to share the work. */
    touch(target);
    for (uint32_t s = 0; tiny && s < samples->count; s++) draw_tiny(&all, samples, s, tiny, target);
    small &= ~tiny;
    if (small) draw_small(&all, samples, small, target);
  }
  if (large) hand_over_large(camera, triangles, first, large, target);
}

void KERNEL(draw_packet)(const screen *camera, const packet *triangles, uint32_t shown,
                         tile *target) {
  for (int first = 0; first < PACKET_TRIANGLES; first += LANES)
    draw_lanes(camera, triangles, first, shown >> first, target);
}
