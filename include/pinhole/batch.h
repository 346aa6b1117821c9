/* One call for a whole array. The output must not overlap the input. */
#ifndef PINHOLE_BATCH_H
#define PINHOLE_BATCH_H

#include <stddef.h>

#include "culling.h"
#include "internal/batch_items.h"
#include "logic/batch.h"
#include "transform.h"
#include "types.h"

/** ph_mat4_apply_point for each point, but for the order in which it adds: plain IEEE arithmetic,
    with no division by w. */
/*@ requires arrays: \valid_read(points + (0 .. count - 1)) && \valid(images + (0 .. count - 1));
    requires apart:  \separated(points + (0 .. count - 1), images + (0 .. count - 1));
    assigns images[0 .. count - 1];
    ensures each_point_is_moved: \forall integer i; 0 <= i < count ==>
      images[i] == moved(m, points[i]); */
static inline PH_IMPL_TUNED void ph_mat4_apply_points(ph_mat4 m, const ph_vec3 *points,
                                                      size_t count, ph_vec3 *images) {
  PH_IMPL_UNROLLED
  /*@ loop invariant 0 <= k <= count;
      loop invariant \forall integer i; 0 <= i < k ==> images[i] == moved(m, points[i]);
      loop assigns k, images[0 .. count - 1];
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) images[k] = ph_impl_moved(m, points[k]);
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
static inline PH_IMPL_TUNED void ph_project_points(ph_mat4 device_from_world, const ph_vec3 *points,
                                                   size_t count, ph_vec4 *landed) {
  size_t whole = count - count % PH_IMPL_BLOCK;
  ph_impl_project_range(device_from_world, points, 0, whole, landed);
  ph_impl_project_range(device_from_world, points, whole, count, landed);
}

/** ph_frustum_may_see_sphere for each sphere. */
/*@ requires arrays: \valid_read(spheres + (0 .. count - 1)) && \valid(may_see + (0 .. count - 1));
    requires apart:  \separated(spheres + (0 .. count - 1), may_see + (0 .. count - 1));
    assigns may_see[0 .. count - 1];
    ensures culled_only_behind_a_plane: \forall integer i; 0 <= i < count ==>
      (may_see[i] <==> clears(planes, spheres[i])); */
static inline PH_IMPL_TUNED void ph_frustum_may_see_spheres(ph_frustum_planes planes,
                                                            const ph_sphere *spheres, size_t count,
                                                            bool *may_see) {
  size_t whole = count - count % PH_IMPL_BLOCK;
  ph_impl_sphere_range(planes, spheres, 0, whole, may_see);
  ph_impl_sphere_range(planes, spheres, whole, count, may_see);
}

/** ph_frustum_may_see_box for each box. The two round differently, so they may disagree on a box
    that is just outside a plane, or that has an infinite bound. */
/*@ requires arrays: \valid_read(boxes + (0 .. count - 1)) && \valid(may_see + (0 .. count - 1));
    requires apart:  \separated(boxes + (0 .. count - 1), may_see + (0 .. count - 1));
    assigns may_see[0 .. count - 1];
    ensures culled_only_behind_a_plane: \forall integer i; 0 <= i < count ==>
      (may_see[i] <==> clears(planes, boxes[i])); */
static inline PH_IMPL_TUNED void ph_frustum_may_see_boxes(ph_frustum_planes planes,
                                                          const ph_box *boxes, size_t count,
                                                          bool *may_see) {
  /*@ loop invariant 0 <= k <= count;
      loop invariant \forall integer i; 0 <= i < k ==> (may_see[i] <==> clears(planes, boxes[i]));
      loop assigns k, may_see[0 .. count - 1];
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) may_see[k] = ph_impl_box_clears(planes, boxes[k]);
}

#endif
