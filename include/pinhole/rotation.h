/* Rotations about an axis and between directions, and the trackball. */
#ifndef PINHOLE_ROTATION_H
#define PINHOLE_ROTATION_H

#include "internal/result.h"
#include "internal/turns.h"
#include "internal/wide.h"
#include "logic/rotation.h"
#include "types.h"

/** The turn about an axis of any nonzero length: about +z, a positive angle takes x towards y. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(axis) && is_finite(angle)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(axis)                          ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures rotation:       ok(\result) ==> is_rotation(\result.value);
    ensures fixes_axis:     ok(\result) ==> fixes(\result.value, axis);
    ensures turns_by_angle: ok(\result) ==> \forall ph_vec3 v; dot(v, axis) == 0 ==>
      turned(\result.value, v) ==
      sum(scaled(v, \cos(angle)), scaled(cross(unit(axis), v), \sin(angle))); */
static inline PH_IMPL_API ph_mat4_result ph_mat4_rotate(ph_vec3 axis, float angle) {
  if (!ph_impl_finite3(axis) || !ph_impl_finite(angle)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 along = ph_impl_widen(axis);
  if (ph_impl_length_squared(along) == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  double cosine = ph_impl_cos((double)angle);
  double sine = ph_impl_sin((double)angle);
  return ph_impl_mat4_narrow(ph_impl_rotation(ph_impl_unit(along), cosine, sine));
}

/** The least rotation that takes the direction of from to that of to. They may have any nonzero
    lengths. Opposite directions give a half turn. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(from) && is_finite(to)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(from) || is_zero(to)        ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures rotation:   ok(\result) ==> is_rotation(\result.value);
    ensures arrives:    ok(\result) ==> same_direction(turned(\result.value, from), to);
    ensures fixes_axis: ok(\result) ==> fixes(\result.value, cross(from, to)); */
static inline PH_IMPL_API ph_mat4_result ph_rotation_between(ph_vec3 from, ph_vec3 to) {
  if (!ph_impl_finite3(from) || !ph_impl_finite3(to)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 a = ph_impl_widen(from);
  ph_impl_vec3 b = ph_impl_widen(to);
  if (ph_impl_length_squared(a) == 0 || ph_impl_length_squared(b) == 0) {
    return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  }
  return ph_impl_mat4_narrow(ph_impl_rotation_between(a, b));
}

/** The rotation of a ball of radius 1 that the pointer drags, with x right, y up and z towards
    the viewer. Outside the ball the pointer holds the nearest point of the rim, so there is no
    jump, and a drag around the outside rolls about z. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec4(from.x, from.y, to.x, to.y)) ? fails(\result, PH_ERROR_NOT_FINITE) :
                                                     ok(\result);
    ensures rotation:   ok(\result) ==> is_rotation(\result.value);
    ensures arrives:    ok(\result) ==> same_direction(turned(\result.value, grip(from)), grip(to));
    ensures fixes_axis: ok(\result) ==> fixes(\result.value, cross(grip(from), grip(to))); */
static inline PH_IMPL_API ph_mat4_result ph_trackball(ph_vec2 from, ph_vec2 to) {
  ph_vec4 drag = {from.x, from.y, to.x, to.y};
  if (!ph_impl_finite4(drag)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  return ph_impl_mat4_narrow(ph_impl_rotation_between(ph_impl_grip(from), ph_impl_grip(to)));
}

#endif
