/* Cascaded shadow maps. For each cascade: take two splits as the near and far of a perspective, get
   its ph_camera_corners, then ph_light_box, and then ph_ortho_from_box. */
#ifndef PINHOLE_CASCADES_H
#define PINHOLE_CASCADES_H

#include "box.h"
#include "camera_types.h"
#include "internal/depth_scale.h"
#include "internal/passes.h"
#include "logic/passes.h"
#include "projection.h"

/** Where one cascade ends and the next begins: for the i-th of n, share is i / n. A blend of 0 spaces
    them evenly, and 1 in equal ratios. Both must be within 0..1. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec4(z_near, z_far, share, blend)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_depth_range(z_near, z_far)                ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      !(0 <= share <= 1 && 0 <= blend <= 1)         ? fails(\result, PH_ERROR_DOMAIN) :
      ok_if_fits(\result, (1 - blend) * (z_near * (1 - share) + z_far * share) +
                          blend * \exp(\log(z_near) * (1 - share) + \log(z_far) * share));
    ensures starts_at_near: ok(\result) && share == 0 ==> \result.value == z_near;
    ensures ends_at_far:    ok(\result) && share == 1 ==> \result.value == z_far; */
static inline PH_IMPL_API ph_float_result ph_cascade_split(float z_near, float z_far, float share,
                                                           float blend) {
  if (!ph_impl_finite(z_far) || !ph_impl_finite(blend))
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status bad_input = ph_impl_depth_status(share, z_near, z_far);
  if (bad_input != PH_OK) return ph_impl_float_failure(bad_input);
  if (share < 0 || share > 1 || blend < 0 || blend > 1)
    return ph_impl_float_failure(PH_ERROR_DOMAIN);
  double t = (double)share;
  double even = (double)z_near * (1 - t) + (double)z_far * t;
  double in_ratio =
      ph_impl_exp(ph_impl_log((double)z_near) * (1 - t) + ph_impl_log((double)z_far) * t);
  //@ ghost trusted_log_increases(in_ratio, z_near); trusted_log_increases(in_ratio, z_far);
  return ph_impl_float_narrow((1 - (double)blend) * even + (double)blend * in_ratio);
}

/** The least box round a frustum in a light's view space, in plain IEEE arithmetic. Stretch it
    towards the light to take in what casts shadows from outside the frustum. */
/*@ assigns \nothing;
    ensures least_box:
      \result.min == least(least(light_from_world, corners.z_near),
                           least(light_from_world, corners.z_far)) &&
      \result.max == greatest(greatest(light_from_world, corners.z_near),
                              greatest(light_from_world, corners.z_far));
    ensures holds_each_corner: holds(\result, light_from_world, corners.z_near) &&
                               holds(\result, light_from_world, corners.z_far); */
static inline PH_IMPL_API ph_box ph_light_box(ph_mat4 light_from_world,
                                              ph_frustum_corners corners) {
  return ph_box_merge(ph_impl_box_round(light_from_world, corners.z_near),
                      ph_impl_box_round(light_from_world, corners.z_far));
}

/** The parallel projection that sees exactly a box of view space. An empty one is PH_ERROR_DOMAIN. */
/*@ assigns \nothing;
    ensures status: \let low = box.min; \let high = box.max;
      !is_finite(box)                    ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_empty(box)                      ? fails(\result, PH_ERROR_DOMAIN) :
      low.x == high.x || low.y == high.y ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      low.z == high.z                    ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      c.left_handed ? ok_if_fits(\result, ortho_matrix(low.x, high.x, low.y, high.y, low.z, high.z, c))
      : ok_if_fits(\result, ortho_matrix(low.x, high.x, low.y, high.y, -high.z, -low.z, c));
    ensures clips_exactly: ok(\result) ==> \forall ph_vec3 p;
      in_clip_volume(clip(\result.value, p), c) <==> in_box(p, box); */
static inline PH_IMPL_API ph_mat4_result ph_ortho_from_box(ph_box box, ph_convention c) {
  if (!ph_impl_finite_box(box)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_empty(box)) return ph_impl_mat4_failure(PH_ERROR_DOMAIN);
  ph_vec3 low = box.min;
  ph_vec3 high = box.max;
  if (c.left_handed) return ph_ortho(low.x, high.x, low.y, high.y, low.z, high.z, c);
  return ph_ortho(low.x, high.x, low.y, high.y, -high.z, -low.z, c);
}

#endif
