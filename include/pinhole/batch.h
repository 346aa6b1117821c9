/* One call for a whole array. The output must not overlap the input.
   A compiler vectorises a loop that it knows to be whole vectors long, so two of these functions
   run their loop twice: over a multiple of PH_IMPL_BLOCK items, and over the rest. */
#ifndef PINHOLE_BATCH_H
#define PINHOLE_BATCH_H

#include <stddef.h>

#include "internal/batch_items.h"
#include "logic/batch.h"
#include "transform.h"
#include "types.h"

#define PH_IMPL_BLOCK 32

/** ph_mat4_apply_point for each point, but for the order in which it adds: plain IEEE arithmetic,
    with no division by w. */
/*@ requires arrays: \valid_read(points + (0 .. count - 1)) && \valid(images + (0 .. count - 1));
    requires apart:  \separated(points + (0 .. count - 1), images + (0 .. count - 1));
    assigns images[0 .. count - 1];
    ensures each_point_is_moved: \forall integer i; 0 <= i < count ==>
      images[i] == moved(m, points[i]); */
static inline void ph_mat4_apply_points(ph_mat4 m, const ph_vec3 *points, size_t count,
                                        ph_vec3 *images) {
  PH_IMPL_UNROLLED
  /*@ loop invariant 0 <= k <= count;
      loop invariant \forall integer i; 0 <= i < k ==> images[i] == moved(m, points[i]);
      loop assigns k, images[0 .. count - 1];
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) images[k] = ph_impl_moved(m, points[k]);
}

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

/** Where each point lands, in x, y and z, with 1 / w in w, as in a fragment shader. For pixels,
    pass the product of ph_viewport and clip_from_world. A point that is not in front of the eye,
    is not finite, or lands about 1e38 from the origin gives four zeros: so test w > 0. Unlike
    ph_project it works in float. The results are always finite. */
/*@ requires arrays: \valid_read(points + (0 .. count - 1)) && \valid(landed + (0 .. count - 1));
    requires apart:  \separated(points + (0 .. count - 1), landed + (0 .. count - 1));
    assigns landed[0 .. count - 1];
    ensures each_point_lands: \forall integer i; 0 <= i < count ==>
      landed[i] == landing(device_from_world, points[i]); */
static inline void ph_project_points(ph_mat4 device_from_world, const ph_vec3 *points, size_t count,
                                     ph_vec4 *landed) {
  size_t whole = count - count % PH_IMPL_BLOCK;
  ph_impl_project_range(device_from_world, points, 0, whole, landed);
  ph_impl_project_range(device_from_world, points, whole, count, landed);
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

/** ph_frustum_may_see_sphere for each sphere. */
/*@ requires arrays: \valid_read(spheres + (0 .. count - 1)) && \valid(may_see + (0 .. count - 1));
    requires apart:  \separated(spheres + (0 .. count - 1), may_see + (0 .. count - 1));
    assigns may_see[0 .. count - 1];
    ensures culled_only_behind_a_plane: \forall integer i; 0 <= i < count ==>
      (may_see[i] <==> clears(planes, spheres[i])); */
static inline void ph_frustum_may_see_spheres(ph_frustum_planes planes, const ph_sphere *spheres,
                                              size_t count, bool *may_see) {
  size_t whole = count - count % PH_IMPL_BLOCK;
  ph_impl_sphere_range(planes, spheres, 0, whole, may_see);
  ph_impl_sphere_range(planes, spheres, whole, count, may_see);
}

/** ph_frustum_may_see_box for each box. The two round differently, so they may disagree on a box
    that just touches a plane, and this one may keep a box that has an infinite bound. */
/*@ requires arrays: \valid_read(boxes + (0 .. count - 1)) && \valid(may_see + (0 .. count - 1));
    requires apart:  \separated(boxes + (0 .. count - 1), may_see + (0 .. count - 1));
    assigns may_see[0 .. count - 1];
    ensures culled_only_behind_a_plane: \forall integer i; 0 <= i < count ==>
      (may_see[i] <==> clears(planes, boxes[i])); */
static inline void ph_frustum_may_see_boxes(ph_frustum_planes planes, const ph_box *boxes,
                                            size_t count, bool *may_see) {
  /*@ loop invariant 0 <= k <= count;
      loop invariant \forall integer i; 0 <= i < k ==> (may_see[i] <==> clears(planes, boxes[i]));
      loop assigns k, may_see[0 .. count - 1];
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) may_see[k] = ph_impl_box_clears(planes, boxes[k]);
}

#endif
