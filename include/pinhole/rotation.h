/* Rotations about an axis and between directions, and the trackball. */
#ifndef PINHOLE_ROTATION_H
#define PINHOLE_ROTATION_H

#include "internal/result.h"
#include "internal/wide.h"
#include "logic/rotation.h"
#include "types.h"

/* Not API. Rodrigues' formula: the turn about the unit axis k, from its cosine and sine. */
/*@ requires unit_axis: dot(k, k) == 1;
    requires an_angle:  c * c + s * s == 1;
    assigns \nothing;
    ensures value:    as_mat4(\result) == rotation_matrix(as_vec3(k), c, s);
    ensures rotation: is_rotation(as_mat4(\result));
    ensures fits:     is_finite(as_mat4(\result)); */
static inline ph_impl_mat4 ph_impl_rotation(ph_impl_vec3 k, double c, double s) {
  ph_impl_vec3 along = ph_impl_scale(k, 1 - c);
  ph_impl_vec3 across = ph_impl_scale(k, s);
  ph_impl_mat4 rotation = {
      {along.x * k.x + c, along.y * k.x + across.z, along.z * k.x - across.y, 0},
      {along.x * k.y - across.z, along.y * k.y + c, along.z * k.y + across.x, 0},
      {along.x * k.z + across.y, along.y * k.z - across.x, along.z * k.z + c, 0},
      {0, 0, 0, 1}};
  //@ ghost lemma_rotation_fits(rotation);
  return rotation;
}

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
static inline ph_mat4_result ph_mat4_rotate(ph_vec3 axis, float angle) {
  if (!ph_impl_finite3(axis) || !ph_impl_finite(angle)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 along = ph_impl_widen(axis);
  if (ph_impl_length_squared(along) == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  double cosine = ph_impl_cos((double)angle);
  double sine = ph_impl_sin((double)angle);
  return ph_impl_mat4_narrow(ph_impl_rotation(ph_impl_unit(along), cosine, sine));
}

/* Not API. Some direction at right angles to v. */
/*@ assigns \nothing;
    ensures nonzero:       !is_zero(as_vec3(\result));
    ensures perpendicular: dot(\result, v) == 0; */
static inline ph_impl_vec3 ph_impl_perpendicular(ph_impl_vec3 v) {
  ph_impl_vec3 perpendicular = {-v.y, v.x, 0};
  if (v.x == 0 && v.y == 0) perpendicular.x = 1;
  return perpendicular;
}

/* Not API. The turn by atan2(|a x b|, a . b) about a x b, straight from that sine and cosine.
   a and b are not normalised first: that would round them, and lose the axis of a near half turn. */
/*@ requires nonzero: !is_zero(as_vec3(a)) && !is_zero(as_vec3(b));
    assigns \nothing;
    ensures fits:       is_finite(as_mat4(\result));
    ensures rotation:   is_rotation(as_mat4(\result));
    ensures arrives:    same_direction(turned(as_mat4(\result), as_vec3(a)), as_vec3(b));
    ensures fixes_axis: fixes(as_mat4(\result), cross(as_vec3(a), as_vec3(b))); */
static inline ph_impl_mat4 ph_impl_rotation_between(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_vec3 normal = ph_impl_cross(a, b);
  double area = ph_impl_sqrt(ph_impl_length_squared(normal));
  double a_squared = ph_impl_length_squared(a);
  double b_squared = ph_impl_length_squared(b);
  //@ ghost lemma_positive_product(a_squared, b_squared);
  double per_lengths = ph_impl_reciprocal(ph_impl_sqrt(a_squared * b_squared));
  ph_impl_vec3 axis = ph_impl_unit(area == 0 ? ph_impl_perpendicular(a) : normal);
  double cosine = ph_impl_dot(a, b) * per_lengths;
  double sine = area * per_lengths;
  ph_impl_mat4 rotation = ph_impl_rotation(axis, cosine, sine);
  /*@ ghost lemma_arrives(a, b, axis, area, per_lengths);
            lemma_lies_along(rotation, a, b, a_squared * per_lengths);
            lemma_positive_product(a_squared * b_squared, per_lengths);
            lemma_fixes_axis(axis, cosine, sine, normal, area); */
  return rotation;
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
static inline ph_mat4_result ph_rotation_between(ph_vec3 from, ph_vec3 to) {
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

/* Not API. The direction from the ball's centre to what the pointer holds. */
/*@ assigns \nothing;
    ensures value:   as_vec3(\result) == grip(pointer);
    ensures nonzero: !is_zero(as_vec3(\result));
    ensures on_ball: \result.z >= 0 && (\result.z > 0 ==> dot(\result, \result) == 1); */
static inline ph_impl_vec3 ph_impl_grip(ph_vec2 pointer) {
  ph_impl_vec3 grip = {(double)pointer.x, (double)pointer.y, 0};
  double z_squared = 1 - (grip.x * grip.x + grip.y * grip.y);
  if (z_squared > 0) grip.z = ph_impl_sqrt(z_squared);
  return grip;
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
static inline ph_mat4_result ph_trackball(ph_vec2 from, ph_vec2 to) {
  ph_vec4 drag = {from.x, from.y, to.x, to.y};
  if (!ph_impl_finite4(drag)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  return ph_impl_mat4_narrow(ph_impl_rotation_between(ph_impl_grip(from), ph_impl_grip(to)));
}

#endif
