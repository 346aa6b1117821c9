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
  ray_ranges ranges;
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
  const double (*m)[4] = rays->camera.world_from_ray;
  doubles facing[2], depth[2], per_x[2], per_y[2];
  EACH_HALF(h) {
    const float *half = rows + h * HALF;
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
                            span_of(t->a.w, t->b.w, t->c.w), &t->ranges);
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

/* The ray (x, y) against the triangle, in each lane. Returns the lanes that hit, and their depths. */
static inline ints test_rays(const triangle_lanes *t, depth_range bounds, floats x, floats y,
                             floats *depths) {
  floats ax = t->a.x - x * t->a.w, ay = t->a.y - y * t->a.w;
  floats bx = t->b.x - x * t->b.w, by = t->b.y - y * t->b.w;
  floats cx = t->c.x - x * t->c.w, cy = t->c.y - y * t->c.w;
  intervals edges = span_of(bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx);
  *depths = held_within(bounds, t->depth + (x * t->depth_per_x + y * t->depth_per_y));
  return (edges.low >= 0) & (edges.high > 0) & (*depths <= 1);
}

static inline ray_points point_of_lane(const ray_points *p, int lane) {
  return (ray_points){floats_of(p->x[lane]), floats_of(p->y[lane]), floats_of(p->w[lane])};
}

/* One triangle against a bundle of rays at a time.
 *
 * Rays outside the triangle's range are masked: past the end of a sliver, rounding could let one
 * hit, and the answer would depend on the size of a bundle. */
static inline void intersect_triangle(packet *rays, const triangle_lanes *restrict all, int lane,
                                      ray_range range, depth_range bounds) {
  const triangle_lanes t = {.a = point_of_lane(&all->a, lane),
                            .b = point_of_lane(&all->b, lane),
                            .c = point_of_lane(&all->c, lane),
                            .depth = floats_of(all->depth[lane]),
                            .depth_per_x = floats_of(all->depth_per_x[lane]),
                            .depth_per_y = floats_of(all->depth_per_y[lane])};
  float left = (float)(range.left - CENTRE_X), right = (float)(range.right - CENTRE_X);
  float top = (float)(range.top - CENTRE_Y), bottom = (float)(range.bottom - CENTRE_Y);
  for (int row = range.top / BUNDLE_HEIGHT; row <= range.bottom / BUNDLE_HEIGHT; row++) {
    floats y = bundle_y(row);
    for (int column = range.left / BUNDLE_WIDTH; column <= range.right / BUNDLE_WIDTH; column++) {
      floats x = bundle_x(column);
      ints in_range = (y >= top) & (y <= bottom) & (x >= left) & (x <= right);
      floats depths;
      ints is_hit = in_range & test_rays(&t, bounds, x, y, &depths);
      bundle_keep_nearest(&rays->bundles[row][column], is_hit, depths, all->ids[lane]);
    }
  }
}

/* A triangle that few rays may meet would waste most of a bundle. So each lane keeps its own
 * triangle, and steps through that triangle's own rays. */
enum { FEW_RAYS_ACROSS = 3 };

static inline void intersect_side_by_side(packet *rays, const triangle_lanes *t, uint32_t lanes,
                                          depth_range bounds) {
  enum { CAPACITY = (FEW_RAYS_ACROSS * FEW_RAYS_ACROSS + 1) * LANES };
  int32_t places[CAPACITY], depth_bits[CAPACITY], ids[CAPACITY];
  int count = 0;
  const ray_ranges *range = &t->ranges;
  for (ints x = range->left, y = range->top; lanes; lanes &= mask_bits(y <= range->bottom)) {
    floats depths;
    ints is_hit = test_rays(t, bounds, floats_from_ints(x - CENTRE_X),
                            floats_from_ints(y - CENTRE_Y), &depths);
    uint32_t hits = lanes & mask_bits(is_hit & (depths >= 0));
    ints_store_packed(&places[count], ray_places(x, y), hits);
    ints_store_packed(&depth_bits[count], (ints)depths, hits);
    ints_store_packed(&ids[count], (ints)t->ids, hits);
    count += __builtin_popcount(hits);
    ints ends_row = x >= range->right;
    x = ints_select(ends_row, range->left, x + 1);
    y -= ends_row;
  }
  for (int i = 0; i < count; i++)
    ray_keep_nearest(rays, places[i], depth_bits[i], (uint32_t)ids[i]);
}

static inline uint32_t shown_lanes(const trace_scene *scene, const triangle_lanes *t,
                                   uint32_t lanes) {
  for (uint32_t rest = scene->view->hidden_parts ? lanes : 0; rest;) {
    int lane = take_lowest_bit(&rest);
    if (ph_view_hides(scene->view, scene->geometry, t->ids[lane])) lanes &= ~(1U << lane);
  }
  return lanes;
}

static inline void intersect_triangles(packet *rays, bvh_link leaf, depth_range bounds) {
  for (int first = 0; first < leaf.count; first += LANES) {
    triangle_lanes t;
    uint32_t loaded = load_triangles(rays, leaf, first, &t);
    uint32_t live = shown_lanes(rays->scene, &t, loaded);
    if (!live) continue;
    if (!rays->started) packet_start(rays);
    uint32_t few = live & mask_bits((t.ranges.right - t.ranges.left < FEW_RAYS_ACROSS) &
                                    (t.ranges.bottom - t.ranges.top < FEW_RAYS_ACROSS));
    if (__builtin_popcount(few) >= LANES / 4) {
      intersect_side_by_side(rays, &t, few, bounds);
      live &= ~few;
    }
    ray_range ranges[LANES];
    pack_ranges(&t.ranges, ranges);
    while (live) {
      int lane = take_lowest_bit(&live);
      intersect_triangle(rays, &t, lane, ranges[lane], bounds);
    }
  }
}

#endif
