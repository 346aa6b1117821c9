/* More ways to a perspective than projection.h has: the textbook's steps, and other fields of view.
   An aspect is a width divided by a height. */
#ifndef PINHOLE_PERSPECTIVE_H
#define PINHOLE_PERSPECTIVE_H

#include "convention.h"
#include "internal/lens.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "logic/perspective.h"
#include "projection.h"
#include "types.h"

/** The vertical field of view of a picture with this horizontal one. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(fov_x) && is_finite(aspect)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_fov(fov_x)                           ? fails(\result, PH_ERROR_FOV) :
      aspect <= 0                              ? fails(\result, PH_ERROR_ASPECT) :
      fov_status(\result, \tan(fov_x / 2) * (1 / aspect));
    ensures same_picture: ok(\result) ==> aspect * \tan(\result.value / 2) == \tan(fov_x / 2); */
static inline PH_IMPL_API ph_float_result ph_fov_y_from_x(float fov_x, float aspect) {
  if (!ph_impl_finite(fov_x) || !ph_impl_finite(aspect)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  if (!ph_impl_is_fov(fov_x)) return ph_impl_float_failure(PH_ERROR_FOV);
  if (aspect <= 0) return ph_impl_float_failure(PH_ERROR_ASPECT);
  return ph_impl_fov(ph_impl_tan((double)fov_x / 2) * ph_impl_reciprocal((double)aspect));
}

/** The horizontal field of view of a picture with this vertical one. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(fov_y) && is_finite(aspect)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_fov(fov_y)                           ? fails(\result, PH_ERROR_FOV) :
      aspect <= 0                              ? fails(\result, PH_ERROR_ASPECT) :
      fov_status(\result, aspect * \tan(fov_y / 2));
    ensures same_picture: ok(\result) ==> \tan(\result.value / 2) == aspect * \tan(fov_y / 2); */
static inline PH_IMPL_API ph_float_result ph_fov_x_from_y(float fov_y, float aspect) {
  if (!ph_impl_finite(fov_y) || !ph_impl_finite(aspect)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  if (!ph_impl_is_fov(fov_y)) return ph_impl_float_failure(PH_ERROR_FOV);
  if (aspect <= 0) return ph_impl_float_failure(PH_ERROR_ASPECT);
  return ph_impl_fov((double)aspect * ph_impl_tan((double)fov_y / 2));
}

/** The centred perspective that sees fov_x radians from left to right. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status: \let r = half_height(fov_x, z_near); \let t = r * (1 / aspect);
      !(is_finite(vec3(fov_x, aspect, z_near)) && is_far_distance(z_far))
                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_fov(fov_x) ? fails(\result, PH_ERROR_FOV) :
      aspect <= 0    ? fails(\result, PH_ERROR_ASPECT) :
                       frustum_status(\result, -r, r, -t, t, z_near, z_far, c);
    ensures clips_exactly:     ok(\result) ==>
      \let r = half_height(fov_x, z_near); \let t = r * (1 / aspect);
      clips_to_frustum(\result.value, -r, r, -t, t, z_near, z_far, c);
    ensures sees_the_angle:    ok(\result) ==>
      \let r = half_height(fov_x, z_near); \let t = r * (1 / aspect);
      frames_window(\result.value, -r, r, -t, t, z_near, c);
    ensures near_to_far:       ok(\result) ==> frames_depth(\result.value, z_near, z_far, c);
    ensures keeps_depth_order: ok(\result) ==>
      keeps_depth_order(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_perspective_fov_x(float fov_x, float aspect,
                                                              float z_near, float z_far,
                                                              ph_convention c) {
  ph_vec3 lens = {fov_x, aspect, z_near};
  if (!ph_impl_finite3(lens) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (!ph_impl_is_fov(fov_x)) return ph_impl_mat4_failure(PH_ERROR_FOV);
  if (aspect <= 0) return ph_impl_mat4_failure(PH_ERROR_ASPECT);
  if (z_near <= 0) return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);
  double r = (double)z_near * ph_impl_tan((double)fov_x / 2);
  double t = r * ph_impl_reciprocal((double)aspect);
  return ph_impl_framing(-r, r, -t, t, z_near, z_far, c);
}

/** The perspective whose four sides make these half-angles with the view axis, as a headset gives
    them in OpenXR's XrFovf. Angles to the left and down are negative, so a centred camera has
    (-h, h, -v, v). Each must be less than a quarter turn. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status:
      \let l = z_near * signed_tan(left); \let r = z_near * signed_tan(right);
      \let b = z_near * signed_tan(down); \let t = z_near * signed_tan(up);
      !(is_finite(vec4(left, right, down, up)) && is_finite(z_near) && is_far_distance(z_far))
                       ? fails(\result, PH_ERROR_NOT_FINITE) :
      !(is_acute(left) && is_acute(right) && is_acute(down) && is_acute(up))
                       ? fails(\result, PH_ERROR_FOV) :
      z_near <= 0      ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      l == r || b == t ? fails(\result, PH_ERROR_ZERO_EXTENT) :
                         frustum_status(\result, l, r, b, t, z_near, z_far, c);
    ensures clips_exactly:     ok(\result) ==>
      clips_to_frustum(\result.value, z_near * signed_tan(left), z_near * signed_tan(right),
                       z_near * signed_tan(down), z_near * signed_tan(up), z_near, z_far, c);
    ensures sees_the_angles:   ok(\result) ==>
      frames_window(\result.value, z_near * signed_tan(left), z_near * signed_tan(right),
                    z_near * signed_tan(down), z_near * signed_tan(up), z_near, c);
    ensures near_to_far:       ok(\result) ==> frames_depth(\result.value, z_near, z_far, c);
    ensures keeps_depth_order: ok(\result) ==>
      keeps_depth_order(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_perspective_half_angles(float left, float right,
                                                                    float down, float up,
                                                                    float z_near, float z_far,
                                                                    ph_convention c) {
  ph_vec4 angles = {left, right, down, up};
  if (!ph_impl_finite4(angles) || !ph_impl_finite(z_near) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (!ph_impl_is_acute(left) || !ph_impl_is_acute(right) || !ph_impl_is_acute(down) ||
      !ph_impl_is_acute(up)) {
    return ph_impl_mat4_failure(PH_ERROR_FOV);
  }
  if (z_near <= 0) return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);
  double l = (double)z_near * ph_impl_signed_tan(left);
  double r = (double)z_near * ph_impl_signed_tan(right);
  double b = (double)z_near * ph_impl_signed_tan(down);
  double t = (double)z_near * ph_impl_signed_tan(up);
  if (l == r || b == t) return ph_impl_mat4_failure(PH_ERROR_ZERO_EXTENT);
  return ph_impl_framing(l, r, b, t, z_near, z_far, c);
}

/** The pinhole camera: it flattens view space, along rays through the eye, onto the plane at this
    distance ahead. That is z = -distance if the convention is right-handed. Depth is lost. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(distance) ? fails(\result, PH_ERROR_NOT_FINITE) :
      distance <= 0        ? fails(\result, PH_ERROR_NOT_POSITIVE) :
                             ok_if_fits(\result, pinhole_matrix(distance, c));
    ensures lands_on_plane: ok(\result) ==> \forall ph_vec3 p; \let q = clip(\result.value, p);
      ahead(xyz(q), c) == distance * q.w;
    ensures along_the_ray:  ok(\result) ==> \forall ph_vec3 p;
      is_in_line_with_eye(clip(\result.value, p), p);
    ensures fixes_plane:    ok(\result) ==> \forall ph_vec3 p;
      ahead(p, c) == distance ==> clip(\result.value, p) == point(p); */
static inline PH_IMPL_API ph_mat4_result ph_pinhole(float distance, ph_convention c) {
  if (!ph_impl_finite(distance)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (distance <= 0) return ph_impl_mat4_failure(PH_ERROR_NOT_POSITIVE);
  double w_per_z = (double)ph_convention_forward_z(c) * ph_impl_reciprocal((double)distance);
  ph_impl_mat4 plane_from_view = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, w_per_z}, {0, 0, 0, 0}};
  return ph_impl_mat4_narrow(plane_from_view);
}

/** The warp that turns a frustum into a box. It is the pinhole camera on the near plane, but keeps
    depth order. ph_frustum is ph_ortho times this, times z_near, a factor that the divide removes.
    z_far must be finite. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(z_near) && is_finite(z_far))     ? fails(\result, PH_ERROR_NOT_FINITE) :
      z_near <= 0 || z_far <= 0 || z_near == z_far ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      ok_if_fits(\result, warp_matrix(z_near, z_far, c));
    ensures rays_become_parallel: ok(\result) ==> \forall ph_vec3 p;
      \let q = clip(\result.value, p); q.x == p.x && q.y == p.y && q.w * z_near == ahead(p, c);
    ensures fixes_near_plane:     ok(\result) ==> \forall ph_vec3 p;
      ahead(p, c) == z_near ==> clip(\result.value, p) == point(p);
    ensures far_plane_stays:      ok(\result) ==> \forall ph_vec3 p;
      \let q = clip(\result.value, p); ahead(p, c) == z_far ==> ahead(xyz(q), c) == z_far * q.w;
    ensures keeps_depth_order:    ok(\result) ==> \forall ph_vec3 p, q;
      \let a = clip(\result.value, p); \let b = clip(\result.value, q);
      0 < ahead(p, c) < ahead(q, c) ==> ahead(xyz(a), c) * b.w < ahead(xyz(b), c) * a.w; */
static inline PH_IMPL_API ph_mat4_result ph_perspective_warp(float z_near, float z_far,
                                                             ph_convention c) {
  if (!ph_impl_finite(z_near) || !ph_impl_finite(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (z_near <= 0 || z_far <= 0 || z_near == z_far) {
    return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);
  }
  double forward = (double)ph_convention_forward_z(c);
  double per_near = ph_impl_reciprocal((double)z_near);
  ph_impl_mat4 box_from_view = {{1, 0, 0, 0},
                                {0, 1, 0, 0},
                                {0, 0, 1 + (double)z_far * per_near, forward * per_near},
                                {0, 0, -forward * (double)z_far, 0}};
  return ph_impl_mat4_narrow(box_from_view);
}

#endif
