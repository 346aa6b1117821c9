/* For kernels: the watertight test of a packet against a leaf of triangles.
 *
 * This is the test of Woop, Benthin and Wald. For each ray, shear the corners so that the ray
 * becomes the w axis; it hits if the origin is on the inner side of each of three edges in (x, y).
 * A corner shears to the same floats in each triangle that has it, and rounding can take an edge
 * function to zero but never past it. As zero counts as inside, no ray slips between triangles. */
#ifndef RAYCAST_TRIANGLES_H
#define RAYCAST_TRIANGLES_H

#include "packet.h"
#include "support/hsr/doubles.h"

typedef struct {
  floats x, y, z;
} world_points;

typedef struct {
  floats x, y, w;
} ray_points;

/* A triangle in each lane, with what all rays of the packet have in common worked out. */
typedef struct {
  ray_points a, b, c;
  floats depth, depth_per_x, depth_per_y; /* Where the ray (X, Y) meets the triangle's plane. */
  uints ids;
  ray_range ranges[LANES];
} triangle_lanes;

static inline world_points load_corner(const float *rows, size_t row_length, size_t corner) {
  const float *x = rows + 3 * corner * row_length;
  return (world_points){floats_load(x), floats_load(x + row_length),
                        floats_load(x + 2 * row_length)};
}

static inline ray_points to_ray_space(const packet *rays, const world_points *p) {
  return (ray_points){apply_row(rays->rows[RAY_X], p->x, p->y, p->z),
                      apply_row(rays->rows[RAY_Y], p->x, p->y, p->z),
                      apply_row(rays->rows[RAY_W], p->x, p->y, p->z)};
}

static inline intervals span_of(floats a, floats b, floats c) {
  return (intervals){floats_min(floats_min(a, b), c), floats_max(floats_max(a, b), c)};
}

/* Sets the depths, and returns numbers whose sign is that of plane · eye.
 *
 * Triangles in one plane must get the same floats, or a tie would go by rounding. So the plane is
 * found in doubles. The nudge moves round numbers off the midpoints between floats, where the last
 * bit of a double would decide. */
static inline floats find_depths(const packet *rays, const float *rows, size_t row_length,
                                 triangle_lanes *t) {
  const double nudge = 1 + 1e-10;
  const double(*m)[4] = rays->camera.world_from_ray;
  doubles facing[2], depth[2], per_x[2], per_y[2];
  EACH_HALF(h) {
    const float *half = rows + h * LANES / 2;
    double_vectors a = vectors_load_floats(half, row_length);
    double_vectors b = vectors_load_floats(half + 3 * row_length, row_length);
    double_vectors c = vectors_load_floats(half + 6 * row_length, row_length);
    double_planes plane = planes_along(a, vectors_sub(b, a), vectors_sub(c, a));
    facing[h] = planes_dot(plane, m[RAY_Z]);
    doubles scale = -nudge / facing[h];
    depth[h] = planes_dot(plane, m[RAY_W]) * scale;
    per_x[h] = planes_dot(plane, m[RAY_X]) * scale;
    per_y[h] = planes_dot(plane, m[RAY_Y]) * scale;
  }
  t->depth = floats_from_halves(depth[0], depth[1]);
  t->depth_per_x = floats_from_halves(per_x[0], per_x[1]);
  t->depth_per_y = floats_from_halves(per_y[0], per_y[1]);
  /* Scaled so that only zero rounds to zero. */
  return floats_from_halves(facing[0] * 0x1p400, facing[1] * 0x1p400);
}

static inline void swap_where(ints mask, floats *a, floats *b) {
  floats old_a = *a;
  *a = floats_select(mask, *b, *a);
  *b = floats_select(mask, old_a, *b);
}

/* Readies the triangles of a leaf from `first` on. Returns a bit for each that a ray may hit. */
static inline uint32_t load_triangles(const packet *rays, bvh_link leaf, int first,
                                      triangle_lanes *t) {
  const float *rows = bvh_leaf_rows(rays->scene->triangle_tree, leaf) + first;
  world_points a = load_corner(rows, leaf.count, 0), b = load_corner(rows, leaf.count, 1),
               c = load_corner(rows, leaf.count, 2);
  t->a = to_ray_space(rays, &a);
  t->b = to_ray_space(rays, &b);
  t->c = to_ray_space(rays, &c);
  uint32_t live = lanes_in_use(first, leaf.count) &
                  find_rays(span_of(t->a.x, t->b.x, t->c.x), span_of(t->a.y, t->b.y, t->c.y),
                            span_of(t->a.w, t->b.w, t->c.w), t->ranges);
  if (!live) return 0;

  t->ids = (uints)ints_load(rows + LEAF_ID_ROW * (size_t)leaf.count);
  floats facing = find_depths(rays, rows, leaf.count, t);
  ints front = facing > 0, back = facing < 0;
  /* With one winding for all, a hit behind the eye has the wrong sign, and needs no other test. */
  ints reversed = rays->camera.mirrored ? front : back;
  swap_where(reversed, &t->b.x, &t->c.x);
  swap_where(reversed, &t->b.y, &t->c.y);
  swap_where(reversed, &t->b.w, &t->c.w);
  uint32_t cull = rays->scene->view->cull;
  return live & ((cull == PH_CULL_FRONT ? 0 : mask_bits(front)) |
                 (cull == PH_CULL_BACK ? 0 : mask_bits(back)));
}

/* Tests the rays (x, y) of a mask against one triangle, and keeps each hit that is nearest yet. */
static inline void intersect_bundle(const triangle_lanes *t, int lane, depth_range bounds, floats x,
                                    floats y, ints mask, bundle *best) {
  floats ax = t->a.x[lane] - x * t->a.w[lane], ay = t->a.y[lane] - y * t->a.w[lane];
  floats bx = t->b.x[lane] - x * t->b.w[lane], by = t->b.y[lane] - y * t->b.w[lane];
  floats cx = t->c.x[lane] - x * t->c.w[lane], cy = t->c.y[lane] - y * t->c.w[lane];
  intervals edges = span_of(bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx);

  floats depth =
      held_within(bounds, t->depth[lane] + (x * t->depth_per_x[lane] + y * t->depth_per_y[lane]));
  ints is_hit = mask & (edges.low >= 0) & (edges.high > 0) & (depth <= 1);
  bundle_keep_nearest(best, is_hit, depth, t->ids[lane]);
}

/* Rays outside the triangle's range are masked: past the end of a sliver, rounding could let one
 * hit, and the answer would depend on the size of a bundle. */
static inline void intersect_triangle(packet *rays, const triangle_lanes *restrict t, int lane,
                                      depth_range bounds) {
  ray_range range = t->ranges[lane];
  float left = (float)(range.left - CENTRE_X), right = (float)(range.right - CENTRE_X);
  float top = (float)(range.top - CENTRE_Y), bottom = (float)(range.bottom - CENTRE_Y);
  for (int row = range.top / BUNDLE_HEIGHT; row <= range.bottom / BUNDLE_HEIGHT; row++) {
    floats y = bundle_y(row);
    for (int column = range.left / BUNDLE_WIDTH; column <= range.right / BUNDLE_WIDTH; column++) {
      floats x = bundle_x(column);
      ints in_range = (y >= top) & (y <= bottom) & (x >= left) & (x <= right);
      intersect_bundle(t, lane, bounds, x, y, in_range, &rays->bundles[row][column]);
    }
  }
}

static inline void intersect_triangles(packet *rays, bvh_link leaf, depth_range bounds) {
  for (int first = 0; first < leaf.count; first += LANES) {
    triangle_lanes t;
    for (uint32_t live = load_triangles(rays, leaf, first, &t); live;) {
      int lane = take_lowest_bit(&live);
      if (ph_view_hides(rays->scene->view, rays->scene->geometry, t.ids[lane])) continue;
      if (!rays->started) packet_start(rays);
      intersect_triangle(rays, &t, lane, bounds);
    }
  }
}

#endif
