/* Not API. What batch.h does to one item, written without branches so that it can be vectorised. */
#ifndef PINHOLE_INTERNAL_BATCH_ITEMS_H
#define PINHOLE_INTERNAL_BATCH_ITEMS_H

#include <stddef.h>

#include "../logic/batch.h"
#include "../matrix.h"
#include "frustum_sides.h"
#include "primitives.h"

/* The sums start from the translation, so that every product can fuse with an addition. */
/*@ assigns \nothing;
    ensures value: \result == image(m, point(p)); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_image(ph_mat4 m, ph_vec3 p) {
  ph_vec4 image = {m.w.x + m.x.x * p.x + m.y.x * p.y + m.z.x * p.z,
                   m.w.y + m.x.y * p.x + m.y.y * p.y + m.z.y * p.z,
                   m.w.z + m.x.z * p.x + m.y.z * p.y + m.z.z * p.z,
                   m.w.w + m.x.w * p.x + m.y.w * p.y + m.z.w * p.z};
  return image;
}

/*@ assigns \nothing;
    ensures value: \result == moved(m, p); */
static inline PH_IMPL_HOT ph_vec3 ph_impl_moved(ph_mat4 m, ph_vec3 p) {
  ph_vec4 image = ph_impl_lanes_add(m.w, ph_impl_lanes_mul(m.x, ph_impl_splat(p.x)));
  image = ph_impl_lanes_add(image, ph_impl_lanes_mul(m.y, ph_impl_splat(p.y)));
  image = ph_impl_lanes_add(image, ph_impl_lanes_mul(m.z, ph_impl_splat(p.z)));
  ph_vec3 moved = {image.x, image.y, image.z};
  return moved;
}

/*@ assigns \nothing;
    ensures value: \result == landing(m, p); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_landing(ph_mat4 m, ph_vec3 p) {
  ph_vec4 image = ph_impl_image(m, p);
  /* The test does not wait for the division. It fails for NaN, and unless w is positive. */
  float size = ph_impl_absf(image.x) + ph_impl_absf(image.y) + ph_impl_absf(image.z) + 1;
  bool lands = size < image.w * (FLT_MAX / 4);
  float per_w = 1 / image.w;
  ph_vec4 landing = {ph_impl_kept(image.x * per_w, lands), ph_impl_kept(image.y * per_w, lands),
                     ph_impl_kept(image.z * per_w, lands), ph_impl_kept(per_w, lands)};
  return landing;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> clears(planes, sphere); */
static inline PH_IMPL_HOT bool ph_impl_sphere_clears(ph_frustum_planes planes, ph_sphere sphere) {
  float radius = ph_impl_padded_radius(sphere);
  bool hidden = ph_impl_is_behind(planes.left, sphere.center, radius);
  hidden |= ph_impl_is_behind(planes.right, sphere.center, radius);
  hidden |= ph_impl_is_behind(planes.bottom, sphere.center, radius);
  hidden |= ph_impl_is_behind(planes.top, sphere.center, radius);
  hidden |= ph_impl_is_behind(planes.z_near, sphere.center, radius);
  hidden |= ph_impl_is_behind(planes.z_far, sphere.center, radius);
  return !hidden;
}

/* Adds to each of four heights its slope times high if that is positive, and times low if not. */
/*@ assigns \nothing;
    ensures value: \result ==
      sum(heights, sum(scaled(slopes, (low + high) / 2),
                       scaled(magnitudes(slopes), (high - low) / 2))); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_climb(ph_vec4 heights, ph_vec4 slopes, float low,
                                                float high) {
  ph_vec4 doubled = ph_impl_lanes_add(slopes, ph_impl_lanes_abs(slopes));
  ph_vec4 rising = ph_impl_lanes_mul(doubled, ph_impl_splat(0.5F));
  ph_vec4 falling = ph_impl_lanes_sub(slopes, rising);
  heights = ph_impl_lanes_add(heights, ph_impl_lanes_mul(rising, ph_impl_splat(high)));
  return ph_impl_lanes_add(heights, ph_impl_lanes_mul(falling, ph_impl_splat(low)));
}

/*@ assigns \nothing;
    ensures value: \result ==
      vec4(top_height(a, box), top_height(b, box), top_height(c, box), top_height(d, box)); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_top_heights(ph_plane a, ph_plane b, ph_plane c,
                                                      ph_plane d, ph_box box) {
  ph_vec4 along_x = {a.normal.x, b.normal.x, c.normal.x, d.normal.x};
  ph_vec4 along_y = {a.normal.y, b.normal.y, c.normal.y, d.normal.y};
  ph_vec4 along_z = {a.normal.z, b.normal.z, c.normal.z, d.normal.z};
  ph_vec4 heights = {a.d, b.d, c.d, d.d};
  heights = ph_impl_climb(heights, along_x, box.min.x, box.max.x);
  heights = ph_impl_climb(heights, along_y, box.min.y, box.max.y);
  return ph_impl_climb(heights, along_z, box.min.z, box.max.z);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> clears(planes, box); */
static inline PH_IMPL_HOT bool ph_impl_box_clears(ph_frustum_planes planes, ph_box box) {
  ph_box b = ph_impl_padded_box(box);
  ph_vec4 sides = ph_impl_top_heights(planes.left, planes.right, planes.bottom, planes.top, b);
  ph_vec4 ends = ph_impl_top_heights(planes.z_near, planes.z_far, planes.z_near, planes.z_far, b);
  bool hidden = ph_impl_lanes_any_negative(sides);
  hidden |= ph_impl_lanes_any_negative(ends);
  return !hidden;
}

/* A compiler vectorises a loop that it knows to be whole vectors long. So these run twice: over a
   multiple of PH_IMPL_BLOCK items, and over the rest. */
#define PH_IMPL_BLOCK 32

/*@ requires from <= to;
    requires \valid_read(points + (from .. to - 1)) && \valid(landed + (from .. to - 1));
    requires \separated(points + (from .. to - 1), landed + (from .. to - 1));
    assigns landed[from .. to - 1];
    ensures each: \forall integer i; from <= i < to ==> landed[i] == landing(m, points[i]); */
static inline PH_IMPL_HOT void ph_impl_project_range(ph_mat4 m, const ph_vec3 *PH_IMPL_APART points,
                                                     size_t from, size_t to,
                                                     ph_vec4 *PH_IMPL_APART landed) {
  /*@ loop invariant from <= k <= to;
      loop invariant \forall integer i; from <= i < k ==> landed[i] == landing(m, points[i]);
      loop assigns k, landed[from .. to - 1];
      loop variant to - k; */
  for (size_t k = from; k < to; k++) landed[k] = ph_impl_landing(m, points[k]);
}

/*@ requires from <= to;
    requires \valid_read(spheres + (from .. to - 1)) && \valid(may_see + (from .. to - 1));
    requires \separated(spheres + (from .. to - 1), may_see + (from .. to - 1));
    assigns may_see[from .. to - 1];
    ensures each: \forall integer i; from <= i < to ==> (may_see[i] <==> clears(planes, spheres[i])); */
static inline PH_IMPL_HOT void ph_impl_sphere_range(ph_frustum_planes planes,
                                                    const ph_sphere *PH_IMPL_APART spheres,
                                                    size_t from, size_t to,
                                                    bool *PH_IMPL_APART may_see) {
  /*@ loop invariant from <= k <= to;
      loop invariant \forall integer i; from <= i < k ==> (may_see[i] <==> clears(planes, spheres[i]));
      loop assigns k, may_see[from .. to - 1];
      loop variant to - k; */
  for (size_t k = from; k < to; k++) may_see[k] = ph_impl_sphere_clears(planes, spheres[k]);
}

#endif
