/* Projections: clip_from_view matrices. z_near and z_far are distances in front of the eye.
   Swapping a pair of bounds flips that axis. */
#ifndef PINHOLE_PROJECTION_H
#define PINHOLE_PROJECTION_H

#include "convention.h"
#include "internal/frustum.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "logic/projection.h"
#include "types.h"

/** The perspective through the window l..r, b..t on the near plane. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(vec4(l, r, b, t)) && is_finite(z_near) && is_far_distance(z_far))
                       ? fails(\result, PH_ERROR_NOT_FINITE) :
      l == r || b == t ? fails(\result, PH_ERROR_ZERO_EXTENT) :
                         frustum_status(\result, l, r, b, t, z_near, z_far, c);
    ensures clips_exactly:     ok(\result) ==> \forall ph_vec3 p;
      in_clip_volume(clip(\result.value, p), c) <==> in_frustum(p, l, r, b, t, z_near, z_far, c);
    ensures w_is_distance:     ok(\result) ==> divides_by_distance(\result.value, c);
    ensures left_to_right:     ok(\result) ==> frames_x(\result.value, l, r, z_near, c);
    ensures bottom_to_top:     ok(\result) ==> frames_y(\result.value, b, t, z_near, c);
    ensures near_to_far:       ok(\result) ==> frames_depth(\result.value, z_near, z_far, c);
    ensures keeps_depth_order: ok(\result) ==> keeps_depth_order(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_frustum(float l, float r, float b, float t,
                                                    float z_near, float z_far, ph_convention c) {
  ph_vec4 window = {l, r, b, t};
  if (!ph_impl_finite4(window) || !ph_impl_finite(z_near) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (l == r || b == t) return ph_impl_mat4_failure(PH_ERROR_ZERO_EXTENT);
  return ph_impl_frustum((double)l, (double)r, (double)b, (double)t, (double)z_near, (double)z_far,
                         c);
}

/** The centred perspective that sees fov_y radians from bottom to top, and is aspect times as
    wide as it is high. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status: \let t = half_height(fov_y, z_near); \let r = aspect * t;
      !(is_finite(vec3(fov_y, aspect, z_near)) && is_far_distance(z_far))
                                ? fails(\result, PH_ERROR_NOT_FINITE) :
      !(0 < fov_y < PH_IMPL_PI) ? fails(\result, PH_ERROR_FOV) :
      aspect <= 0               ? fails(\result, PH_ERROR_ASPECT) :
                                  frustum_status(\result, -r, r, -t, t, z_near, z_far, c);
    ensures clips_exactly:     ok(\result) ==> \forall ph_vec3 p;
      \let t = half_height(fov_y, z_near); \let r = aspect * t;
      in_clip_volume(clip(\result.value, p), c) <==> in_frustum(p, -r, r, -t, t, z_near, z_far, c);
    ensures w_is_distance:     ok(\result) ==> divides_by_distance(\result.value, c);
    ensures left_to_right:     ok(\result) ==> \let r = aspect * half_height(fov_y, z_near);
      frames_x(\result.value, -r, r, z_near, c);
    ensures bottom_to_top:     ok(\result) ==> \let t = half_height(fov_y, z_near);
      frames_y(\result.value, -t, t, z_near, c);
    ensures near_to_far:       ok(\result) ==> frames_depth(\result.value, z_near, z_far, c);
    ensures keeps_depth_order: ok(\result) ==> keeps_depth_order(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_perspective(float fov_y, float aspect, float z_near,
                                                        float z_far, ph_convention c) {
  ph_vec3 lens = {fov_y, aspect, z_near};
  if (!ph_impl_finite3(lens) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (fov_y <= 0 || (double)fov_y >= PH_IMPL_PI) return ph_impl_mat4_failure(PH_ERROR_FOV);
  if (aspect <= 0) return ph_impl_mat4_failure(PH_ERROR_ASPECT);
  if (z_near <= 0) return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);
  double zoom_y = ph_impl_quick_cot(fov_y / 2);
  double zoom_x = zoom_y * ph_impl_reciprocal((double)aspect);
  //@ ghost double tangent = 1 / zoom_y;
  //@ assert tangent == \tan(fov_y / 2);
  //@ ghost lemma_zooms(tangent, aspect, z_near);
  return ph_impl_perspective(zoom_x, zoom_y, 0, 0, (double)z_near, (double)z_far, c);
}

/** The parallel projection of a box onto the clip volume. z_near may be zero or negative. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(vec4(l, r, b, t)) && is_finite(z_near) && is_finite(z_far))
                       ? fails(\result, PH_ERROR_NOT_FINITE) :
      l == r || b == t ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      z_near == z_far  ? fails(\result, PH_ERROR_DEPTH_RANGE) :
                         ok_if_fits(\result, ortho_matrix(l, r, b, t, z_near, z_far, c));
    ensures clips_exactly: ok(\result) ==> \forall ph_vec3 p;
      in_clip_volume(clip(\result.value, p), c) <==>
      between(p.x, l, r) && between(p.y, b, t) && between(ahead(p, c), z_near, z_far);
    ensures parallel:      ok(\result) ==> is_affine(\result.value);
    ensures left_to_right: ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.x, l, r, moved(\result.value, p).x, -1, 1);
    ensures bottom_to_top: ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.y, b, t, moved(\result.value, p).y, -top_y(c), top_y(c));
    ensures near_to_far:   ok(\result) ==> \forall ph_vec3 p;
      corresponds(ahead(p, c), z_near, z_far,
                  moved(\result.value, p).z, near_depth(c), far_depth(c)); */
static inline PH_IMPL_API ph_mat4_result ph_ortho(float l, float r, float b, float t, float z_near,
                                                  float z_far, ph_convention c) {
  ph_vec4 window = {l, r, b, t};
  if (!ph_impl_finite4(window) || !ph_impl_finite(z_near) || !ph_impl_finite(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (l == r || b == t) return ph_impl_mat4_failure(PH_ERROR_ZERO_EXTENT);
  if (z_near == z_far) return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);

  double forward = (double)ph_convention_forward_z(c);
  double near_depth = (double)ph_convention_near_depth(c);
  double far_depth = (double)ph_convention_far_depth(c);
  double per_width = ph_impl_reciprocal((double)r - (double)l);
  double per_height = (double)ph_convention_top_y(c) * ph_impl_reciprocal((double)t - (double)b);
  double per_depth = ph_impl_reciprocal((double)z_far - (double)z_near);
  ph_impl_mat4 clip_from_view = {
      {2 * per_width, 0, 0, 0},
      {0, 2 * per_height, 0, 0},
      {0, 0, forward * (far_depth - near_depth) * per_depth, 0},
      {-((double)r + (double)l) * per_width, -((double)t + (double)b) * per_height,
       (near_depth * (double)z_far - far_depth * (double)z_near) * per_depth, 1}};
  return ph_impl_mat4_narrow(clip_from_view);
}

#endif
