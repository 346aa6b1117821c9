/* Rotations as quaternions. Those that return a status take a quaternion of any nonzero length and
   give one of length 1. The others are plain IEEE arithmetic. */
#ifndef PINHOLE_QUATERNION_H
#define PINHOLE_QUATERNION_H

#include "internal/quaternions.h"
#include "logic/quaternion.h"
#include "logic/rotation.h"
#include "types.h"
#include "vector.h"

/** The quaternion that turns nothing. */
/*@ assigns \nothing;
    ensures turns_nothing:       \forall ph_vec3 v; sandwich(numbers(\result), v) == v;
    ensures multiplies_like_one: \forall ph_vec4 q; hamilton(numbers(\result), q) == q; */
static inline PH_IMPL_API ph_quat ph_quat_identity(void) {
  ph_quat identity = {0, 0, 0, 1};
  return identity;
}

/** The product a * b, which turns by b first, as ph_mat4_mul does. */
/*@ assigns \nothing;
    ensures hamiltons_product:  numbers(\result) == hamilton(numbers(a), numbers(b));
    ensures turns_by_b_then_a:  \forall ph_vec3 v;
      sandwich(numbers(\result), v) == sandwich(numbers(a), sandwich(numbers(b), v));
    ensures multiplies_lengths:
      norm_squared(numbers(\result)) == norm_squared(numbers(a)) * norm_squared(numbers(b)); */
static inline PH_IMPL_API ph_quat ph_quat_mul(ph_quat a, ph_quat b) {
  ph_quat product = {
      a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y, a.w * b.y + a.y * b.w + a.z * b.x - a.x * b.z,
      a.w * b.z + a.z * b.w + a.x * b.y - a.y * b.x, a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z};
  return product;
}

/** The opposite turn. For a quaternion of length 1 it is the inverse. */
/*@ assigns \nothing;
    ensures value:     numbers(\result) == conjugate(numbers(q));
    ensures cancels_q:
      hamilton(numbers(\result), numbers(q)) == vec4(0, 0, 0, norm_squared(numbers(q))); */
static inline PH_IMPL_API ph_quat ph_quat_conjugate(ph_quat q) {
  ph_quat conjugate = {-q.x, -q.y, -q.z, q.w};
  return conjugate;
}

/** v, turned by a quaternion of length 1. Another length also scales v, by its square. */
/*@ assigns \nothing;
    ensures is_q_v_q_conjugate: \result == sandwich(numbers(q), v);
    ensures keeps_length:
      dot(\result, \result) == square(norm_squared(numbers(q))) * dot(v, v); */
static inline PH_IMPL_API ph_vec3 ph_quat_apply(ph_quat q, ph_vec3 v) {
  ph_vec3 axis = {q.x, q.y, q.z};
  ph_vec3 kept = ph_vec3_scale(v, q.w * q.w - ph_vec3_dot(axis, axis));
  ph_vec3 along = ph_vec3_scale(axis, 2 * ph_vec3_dot(axis, v));
  ph_vec3 across = ph_vec3_scale(ph_vec3_cross(axis, v), 2 * q.w);
  return ph_vec3_add(ph_vec3_add(kept, along), across);
}

/** The same rotation with length 1, however tiny or huge q is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(numbers(q))   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(q)) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length:     norm_squared(numbers(\result.value)) == 1;
    ensures keeps_direction: ok(\result) ==>
      norm(numbers(q)) > 0 && numbers(q) == scaled(numbers(\result.value), norm(numbers(q))); */
static inline PH_IMPL_API ph_quat_result ph_quat_normalize(ph_quat q) {
  if (!ph_impl_finite_quat(q)) return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_zero_quat(q)) return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  return ph_impl_quat_narrow(ph_impl_unit_quat(ph_impl_widen_quat(q)));
}

/** The same turn as ph_mat4_rotate(axis, angle). The axis may have any nonzero length. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(axis) && is_finite(angle)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(axis)                          ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures holds_half_the_angle: ok(\result) ==> \result.value.w == \cos(angle / 2) &&
      xyz(numbers(\result.value)) == scaled(unit(axis), \sin(angle / 2));
    ensures turns_about_axis_by_twice_that: ok(\result) ==>
      \let c = \cos(angle / 2); \let s = \sin(angle / 2);
      sandwich_matrix(numbers(\result.value)) == rotation_matrix(unit(axis), c * c - s * s, 2 * s * c); */
static inline PH_IMPL_API ph_quat_result ph_quat_from_axis_angle(ph_vec3 axis, float angle) {
  if (!ph_impl_finite3(axis) || !ph_impl_finite(angle)) {
    return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 along = ph_impl_widen(axis);
  if (ph_impl_length_squared(along) == 0) return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  double half = (double)angle / 2;
  double cosine = ph_impl_cos(half);
  return ph_impl_quat_narrow(ph_impl_quat_about(ph_impl_unit(along), cosine, ph_impl_sin(half)));
}

/** The rotation matrix of a quaternion of any nonzero length. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(numbers(q))   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(q)) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures rotation:   is_rotation(\result.value) && is_finite(\result.value);
    ensures value:      ok(\result) ==> \result.value == sandwich_matrix(unit_quat(numbers(q)));
    ensures turns_as_q: ok(\result) ==> \forall ph_vec3 v;
      turned(\result.value, v) == sandwich(unit_quat(numbers(q)), v); */
static inline PH_IMPL_API ph_mat4_result ph_mat4_from_quat(ph_quat q) {
  if (!ph_impl_finite_quat(q)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_zero_quat(q)) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_vec3 origin = {0, 0, 0};
  ph_impl_mat4 rotation =
      ph_impl_place(ph_impl_quat_axes(ph_impl_unit_quat(ph_impl_widen_quat(q))), origin);
  //@ ghost lemma_rotation_fits(rotation);
  return ph_impl_mat4_narrow(rotation);
}

/** The rotation in a rigid matrix, whose translation is left out. It refuses a matrix that mirrors,
    or whose rows are not orthonormal to within 1 / 4096. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(m) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !(is_nearly_affine(m) && has_nearly_orthonormal_rows(m)) ||
      volume(xyz(m.x), xyz(m.y), xyz(m.z)) <= 0
                    ? fails(\result, PH_ERROR_WRONG_FORM) : ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures for_any_nearly_rigid_m: ok(\result) ==>
      numbers(\result.value) == unit_quat(quat_multiple(m));
    ensures turns_as_m:  ok(\result) && is_rigid(m) ==> turns_as(numbers(\result.value), m, 1); */
static inline PH_IMPL_API ph_quat_result ph_quat_from_mat4(ph_mat4 m) {
  if (!ph_impl_finite_mat4(m)) return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  ph_impl_axes axes = ph_impl_axes_of(m);
  if (!ph_impl_is_affine(m) || !ph_impl_has_orthonormal_rows(m) ||
      ph_impl_volume(axes.x, axes.y, axes.z) <= 0) {
    return ph_impl_quat_failure(PH_ERROR_WRONG_FORM);
  }
  return ph_impl_quat_narrow(ph_impl_quat_of(m));
}

/** The share t of the way from one rotation to another, by the shorter way round and at a steady
    speed. t is not clamped. At 1 the result may be -to, which is the same rotation. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(numbers(from)) && is_finite(numbers(to)) && is_finite(t))
        ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(from)) || is_zero_quat(numbers(to))
        ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length:    norm_squared(numbers(\result.value)) == 1;
    ensures starts_at_from: ok(\result) && t == 0 ==>
      numbers(\result.value) == unit_quat(numbers(from));
    ensures ends_at_to:     ok(\result) && t == 1 ==> \let end = unit_quat(numbers(to));
      numbers(\result.value) == end || numbers(\result.value) == scaled(end, -1);
    ensures steady_along_the_shorter_arc: ok(\result) ==> is_along_short_arc(
      numbers(\result.value), unit_quat(numbers(from)), unit_quat(numbers(to)), t); */
static inline PH_IMPL_API ph_quat_result ph_quat_slerp(ph_quat from, ph_quat to, float t) {
  if (!ph_impl_finite_quat(from) || !ph_impl_finite_quat(to) || !ph_impl_finite(t)) {
    return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  }
  if (ph_impl_is_zero_quat(from) || ph_impl_is_zero_quat(to)) {
    return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  }
  ph_impl_vec4 start = ph_impl_unit_quat(ph_impl_widen_quat(from));
  ph_impl_vec4 end = ph_impl_unit_quat(ph_impl_widen_quat(to));
  return ph_impl_quat_narrow(ph_impl_short_arc(start, end, (double)t));
}

/** a + b. */
/*@ assigns \nothing;
    ensures value: numbers(\result) == sum(numbers(a), numbers(b)); */
static inline PH_IMPL_API ph_quat ph_quat_add(ph_quat a, ph_quat b) {
  ph_quat sum = {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w};
  return sum;
}

/** a - b. */
/*@ assigns \nothing;
    ensures undoes_add: sum(numbers(\result), numbers(b)) == numbers(a); */
static inline PH_IMPL_API ph_quat ph_quat_sub(ph_quat a, ph_quat b) {
  ph_quat difference = {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
  return difference;
}

/** q times s. For any s but zero it is the same rotation. */
/*@ assigns \nothing;
    ensures value: numbers(\result) == scaled(numbers(q), s); */
static inline PH_IMPL_API ph_quat ph_quat_scale(ph_quat q, float s) {
  ph_quat scaled = {q.x * s, q.y * s, q.z * s, q.w * s};
  return scaled;
}

/** The dot product: for lengths of 1, the cosine of half the angle between the two rotations. */
/*@ assigns \nothing;
    ensures value: \result == dot(numbers(a), numbers(b)); */
static inline PH_IMPL_API float ph_quat_dot(ph_quat a, ph_quat b) {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

/** The Euclidean length. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures pythagoras: \result >= 0 && square(\result) == norm_squared(numbers(q)); */
static inline PH_IMPL_API float ph_quat_length(ph_quat q) {
  return (float)ph_impl_quat_norm(ph_impl_widen_quat(q));
}

/** The opposite turn, with length 1, of a quaternion of any nonzero length. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(numbers(q))   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(q)) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures undoes_q:    ok(\result) ==>
      hamilton(numbers(\result.value), unit_quat(numbers(q))) == vec4(0, 0, 0, 1); */
static inline PH_IMPL_API ph_quat_result ph_quat_inverse(ph_quat q) {
  if (!ph_impl_finite_quat(q)) return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_zero_quat(q)) return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_vec4 unit = ph_impl_unit_quat(ph_impl_widen_quat(q));
  ph_impl_vec4 back = {-unit.x, -unit.y, -unit.z, unit.w};
  return ph_impl_quat_narrow(back);
}

/** The straight blend of two quaternions of length 1, by the shorter way round, normalised. It is
    quicker than ph_quat_slerp and takes the same path, but not at a steady speed. */
/*@ assigns \nothing;
    ensures status: \let blend = blended(numbers(from), numbers(to), t);
      !(is_finite(numbers(from)) && is_finite(numbers(to)) && is_finite(t))
                          ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(blend) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length:     norm_squared(numbers(\result.value)) == 1;
    ensures along_the_blend: ok(\result) ==>
      numbers(\result.value) == unit_quat(blended(numbers(from), numbers(to), t)); */
static inline PH_IMPL_API ph_quat_result ph_quat_nlerp(ph_quat from, ph_quat to, float t) {
  if (!ph_impl_finite_quat(from) || !ph_impl_finite_quat(to) || !ph_impl_finite(t)) {
    return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec4 a = ph_impl_widen_quat(from);
  ph_impl_vec4 b = ph_impl_widen_quat(to);
  double share = ph_impl_quat_dot(a, b) >= 0 ? (double)t : -(double)t;
  ph_impl_vec4 blend = ph_impl_quat_blend(a, 1 - (double)t, b, share);
  if (ph_impl_quat_norm(blend) == 0) return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  return ph_impl_quat_narrow(ph_impl_unit_quat(blend));
}

#endif
