/* Planes: making one, and which side of it a point is on. The front is where the normal points. */
#ifndef PINHOLE_PLANE_H
#define PINHOLE_PLANE_H

#include "internal/planes.h"
#include "logic/plane.h"
#include "types.h"

/** The same plane with a normal of length 1, so that dot(normal, p) + d is a signed distance. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(plane)     ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(plane.normal) ? fails(\result, PH_ERROR_ZERO_NORMAL) :
                              ok_if_fits(\result, unit(plane));
    ensures unit_normal: ok(\result) ==> dot(\result.value.normal, \result.value.normal) == 1;
    ensures same_plane_and_front: ok(\result) ==>
      length(plane.normal) > 0 && plane == scaled(\result.value, length(plane.normal)); */
static inline PH_IMPL_API ph_plane_result ph_plane_normalize(ph_plane plane) {
  if (!ph_impl_finite_plane(plane)) return ph_impl_plane_failure(PH_ERROR_NOT_FINITE);
  ph_impl_plane wide = ph_impl_widen_plane(plane);
  if (ph_impl_length_squared(wide.normal) == 0) return ph_impl_plane_failure(PH_ERROR_ZERO_NORMAL);
  return ph_impl_plane_narrow(ph_impl_unit_plane(wide));
}

/** The plane through p whose front is towards normal. The result's normal has length 1. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(p) && is_finite(normal)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(normal)                      ? fails(\result, PH_ERROR_ZERO_NORMAL) :
      ok_if_fits(\result, unit(plane_through(p, normal)));
    ensures holds_the_point:  ok(\result) ==> height(\result.value, p) == 0;
    ensures unit_normal:      ok(\result) ==> dot(\result.value.normal, \result.value.normal) == 1;
    ensures faces_the_normal: ok(\result) ==>
      length(normal) > 0 && normal == scaled(\result.value.normal, length(normal)); */
static inline PH_IMPL_API ph_plane_result ph_plane_through(ph_vec3 p, ph_vec3 normal) {
  if (!ph_impl_finite3(p) || !ph_impl_finite3(normal)) {
    return ph_impl_plane_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 n = ph_impl_widen(normal);
  if (ph_impl_length_squared(n) == 0) return ph_impl_plane_failure(PH_ERROR_ZERO_NORMAL);
  ph_impl_plane plane = {n, -ph_impl_dot(n, ph_impl_widen(p))};
  return ph_impl_plane_narrow(ph_impl_unit_plane(plane));
}

/** The plane of a triangle. Its normal has length 1 and points along (b - a) x (c - a). */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(a) && is_finite(b) && is_finite(c)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(triangle_normal(a, b, c))               ? fails(\result, PH_ERROR_COLLINEAR) :
      ok_if_fits(\result, unit(plane_through(a, triangle_normal(a, b, c))));
    ensures holds_the_corners: ok(\result) ==>
      height(\result.value, a) == 0 && height(\result.value, b) == 0 &&
      height(\result.value, c) == 0;
    ensures unit_normal: ok(\result) ==> dot(\result.value.normal, \result.value.normal) == 1;
    ensures follows_the_winding: ok(\result) ==> \let n = triangle_normal(a, b, c);
      length(n) > 0 && n == scaled(\result.value.normal, length(n)); */
static inline PH_IMPL_API ph_plane_result ph_plane_from_points(ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  if (!ph_impl_finite3(a) || !ph_impl_finite3(b) || !ph_impl_finite3(c)) {
    return ph_impl_plane_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_plane plane = ph_impl_triangle_plane(a, b, c);
  if (ph_impl_length_squared(plane.normal) == 0) return ph_impl_plane_failure(PH_ERROR_COLLINEAR);
  return ph_impl_plane_narrow(ph_impl_unit_plane(plane));
}

/** 1 if p is in front of the plane, -1 if it is behind, and 0 if it is on it or an input is NaN.
    The answer is the exact one for the floats given, at any scale, with or without FMA. */
/*@ assigns \nothing;
    ensures in_front:     \result == 1 <==> height(plane, p) > 0;
    ensures behind:       \result == -1 <==> height(plane, p) < 0;
    ensures on_the_plane: \result == 0 <==> height(plane, p) == 0; */
static inline PH_IMPL_API int ph_plane_side(ph_plane plane, ph_vec3 p) {
  return ph_impl_sign(ph_impl_exact_height(plane, p, 1));
}

/** How far p is in front of the plane: negative behind it. The normal may have any length. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(plane) && is_finite(p)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(plane.normal)               ? fails(\result, PH_ERROR_ZERO_NORMAL) :
                                            ok_if_fits(\result, height(unit(plane), p));
    ensures that_far_back_is_the_plane: ok(\result) ==>
      height(plane, difference(p, scaled(unit(plane.normal), \result.value))) == 0; */
static inline PH_IMPL_API ph_float_result ph_plane_distance(ph_plane plane, ph_vec3 p) {
  if (!ph_impl_finite_plane(plane) || !ph_impl_finite3(p)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_plane wide = ph_impl_widen_plane(plane);
  double normal_squared = ph_impl_length_squared(wide.normal);
  if (normal_squared == 0) return ph_impl_float_failure(PH_ERROR_ZERO_NORMAL);
  double height = ph_impl_exact_height(plane, p, 1);
  return ph_impl_float_narrow(height * ph_impl_reciprocal(ph_impl_sqrt(normal_squared)));
}

#endif
