/* The angle between directions, and turns as axes, angles and quaternions. Every angle comes from
   atan2, so tiny turns and half turns keep their digits. */
#ifndef PINHOLE_TURNING_H
#define PINHOLE_TURNING_H

#include "internal/turning.h"
#include "logic/turning.h"
#include "motion_types.h"
#include "view.h"

/** The angle between two directions, by atan2(|a x b|, a . b): 0 to pi. A zero vector is refused. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(a) && is_finite(b)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(a) || is_zero(b)        ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures has_their_cosine_and_sine: ok(\result) ==>
      is_angle_between(\cos(\result.value), \sin(\result.value), a, b);
    ensures up_to_half_a_turn: 0 <= \result.value <= 3.1415927; */
static inline PH_IMPL_API ph_float_result ph_vec3_angle(ph_vec3 a, ph_vec3 b) {
  if (!ph_impl_finite3(a) || !ph_impl_finite3(b)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_impl_vec3 from = ph_impl_widen(a);
  ph_impl_vec3 to = ph_impl_widen(b);
  if (ph_impl_length_squared(from) == 0 || ph_impl_length_squared(to) == 0) {
    return ph_impl_float_failure(PH_ERROR_ZERO_VECTOR);
  }
  ph_impl_turn turn = ph_impl_turn_between(from, to);
  return ph_impl_float_narrow(ph_impl_angle(turn.cosine, turn.sine));
}

/** The turn of ph_trackball as an axis of length 1, and an angle of 0 to pi. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec4(from.x, from.y, to.x, to.y)) ? fails(\result, PH_ERROR_NOT_FINITE) :
                                                     ok(\result);
    ensures unit_axis: dot(\result.value.axis, \result.value.axis) == 1;
    ensures is_the_angle_between_the_grips: ok(\result) ==> \let angle = \result.value.angle;
      is_angle_between(\cos(angle), \sin(angle), grip(from), grip(to)) && 0 <= angle <= 3.1415927;
    ensures arrives:    ok(\result) ==>
      same_direction(turned(rotation_matrix(\result.value), grip(from)), grip(to));
    ensures fixes_axis: ok(\result) ==>
      fixes(rotation_matrix(\result.value), cross(grip(from), grip(to))); */
static inline PH_IMPL_API ph_axis_angle_result ph_trackball_axis_angle(ph_vec2 from, ph_vec2 to) {
  ph_vec4 drag = {from.x, from.y, to.x, to.y};
  if (!ph_impl_finite4(drag)) return ph_impl_axis_angle_failure(PH_ERROR_NOT_FINITE);
  ph_impl_turn turn = ph_impl_turn_between(ph_impl_grip(from), ph_impl_grip(to));
  return ph_impl_axis_angle_narrow(turn.axis, ph_impl_angle(turn.cosine, turn.sine));
}

/** The turn of ph_trackball as a quaternion. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec4(from.x, from.y, to.x, to.y)) ? fails(\result, PH_ERROR_NOT_FINITE) :
                                                     ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures arrives_by_the_least_turn: ok(\result) ==>
      turns_to(numbers(\result.value), grip(from), grip(to)); */
static inline PH_IMPL_API ph_quat_result ph_trackball_quat(ph_vec2 from, ph_vec2 to) {
  ph_vec4 drag = {from.x, from.y, to.x, to.y};
  if (!ph_impl_finite4(drag)) return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  return ph_impl_quat_narrow(ph_impl_quat_between(ph_impl_grip(from), ph_impl_grip(to)));
}

/** ph_rotation_between as a quaternion. Opposite directions give a half turn. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(from) && is_finite(to)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(from) || is_zero(to)        ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures arrives_by_the_least_turn: ok(\result) ==> turns_to(numbers(\result.value), from, to); */
static inline PH_IMPL_API ph_quat_result ph_quat_between(ph_vec3 from, ph_vec3 to) {
  if (!ph_impl_finite3(from) || !ph_impl_finite3(to))
    return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  ph_impl_vec3 a = ph_impl_widen(from);
  ph_impl_vec3 b = ph_impl_widen(to);
  if (ph_impl_length_squared(a) == 0 || ph_impl_length_squared(b) == 0) {
    return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  }
  return ph_impl_quat_narrow(ph_impl_quat_between(a, b));
}

/** The orientation of a camera, or any other thing, that looks along forward with up at its top.
    With ph_view_from_pose it gives the view of ph_look_along. */
/*@ assigns \nothing;
    ensures status: \let z = view_z(vec3(0, 0, 0), forward, c);
      !(is_finite(forward) && is_finite(up)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(forward)                       ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      is_zero(up)                            ? fails(\result, PH_ERROR_ZERO_UP) :
      is_nearly_parallel(up, z)              ? fails(\result, PH_ERROR_UP_PARALLEL) :
      is_finite(look_at_matrix(vec3(0, 0, 0), z, up)) ? ok(\result)
                                                      : fails(\result, PH_ERROR_OUT_OF_RANGE);
    ensures unit_length:      norm_squared(numbers(\result.value)) == 1;
    ensures forward_is_ahead: ok(\result) ==> sandwich(conjugate(numbers(\result.value)), forward) ==
      vec3(0, 0, forward_z(c) * length(view_z(vec3(0, 0, 0), forward, c)));
    ensures up_is_up:         ok(\result) ==>
      \let seen = sandwich(conjugate(numbers(\result.value)), up); seen.x == 0 && seen.y > 0; */
static inline PH_IMPL_API ph_quat_result ph_quat_look_along(ph_vec3 forward, ph_vec3 up,
                                                            ph_convention c) {
  ph_vec3 origin = {0, 0, 0};
  ph_mat4_result view = ph_look_at(origin, forward, up, c);
  if (view.status == PH_ERROR_EYE_AT_TARGET) return ph_impl_quat_failure(PH_ERROR_ZERO_VECTOR);
  if (view.status != PH_OK) return ph_impl_quat_failure(view.status);
  ph_impl_vec4 q = ph_impl_quat_of(view.value);
  //@ ghost lemma_turns_alike(q, view.value, forward); lemma_turns_alike(q, view.value, up);
  ph_impl_vec4 back = {-q.x, -q.y, -q.z, q.w};
  return ph_impl_quat_narrow(back);
}

/** The axis, and the angle of 0 to pi, of a quaternion of any nonzero length. With no turn the axis
    is +x. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(numbers(q))   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(q)) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_axis:         dot(\result.value.axis, \result.value.axis) == 1;
    ensures up_to_half_a_turn: 0 <= \result.value.angle <= 3.1415927;
    ensures ph_quat_from_axis_angle_gives_it_back: ok(\result) ==>
      quat_about(\result.value.axis, \result.value.angle) == shorter_way(unit_quat(numbers(q))); */
static inline PH_IMPL_API ph_axis_angle_result ph_quat_to_axis_angle(ph_quat q) {
  if (!ph_impl_finite_quat(q)) return ph_impl_axis_angle_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_zero_quat(q)) return ph_impl_axis_angle_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_axis_angle turn = ph_impl_axis_angle_of(ph_impl_unit_quat(ph_impl_widen_quat(q)));
  return ph_impl_axis_angle_narrow(turn.axis, turn.angle);
}

/** The turn about v by as many radians as v is long: OpenCV's rvec. Zero turns nothing. */
/*@ assigns \nothing;
    ensures status: !is_finite(v) ? fails(\result, PH_ERROR_NOT_FINITE) : ok(\result);
    ensures unit_length: norm_squared(numbers(\result.value)) == 1;
    ensures turns_about_v_by_its_length: ok(\result) ==> (is_zero(v)
      ? numbers(\result.value) == vec4(0, 0, 0, 1)
      : numbers(\result.value) == quat_about(unit(v), length(v))); */
static inline PH_IMPL_API ph_quat_result ph_quat_from_rotation_vector(ph_vec3 v) {
  if (!ph_impl_finite3(v)) return ph_impl_quat_failure(PH_ERROR_NOT_FINITE);
  ph_impl_vec3 along = ph_impl_widen(v);
  ph_impl_vec4 identity = {0, 0, 0, 1};
  double squared = ph_impl_length_squared(along);
  if (squared == 0) return ph_impl_quat_narrow(identity);
  ph_impl_vec3 axis = ph_impl_unit(along);
  return ph_impl_quat_narrow(ph_impl_quat_by(axis.x, axis.y, axis.z, ph_impl_sqrt(squared)));
}

/** The axis of ph_quat_to_axis_angle, times its angle. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(numbers(q))   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(q)) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures as_long_as_the_angle: ok(\result) ==>
      dot(\result.value, \result.value) == square(2 * \acos(magnitude(unit_quat(numbers(q)).w)));
    ensures along_the_axis: ok(\result) ==>
      \let u = unit_quat(numbers(q)); \let half = \acos(magnitude(u.w));
      scaled(\result.value, \sin(half)) == scaled(xyz(shorter_way(u)), 2 * half); */
static inline PH_IMPL_API ph_vec3_result ph_quat_to_rotation_vector(ph_quat q) {
  if (!ph_impl_finite_quat(q)) return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  if (ph_impl_is_zero_quat(q)) return ph_impl_vec3_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_axis_angle turn = ph_impl_axis_angle_of(ph_impl_unit_quat(ph_impl_widen_quat(q)));
  ph_impl_vec3 v = ph_impl_scale(turn.axis, turn.angle);
  //@ assert fits: is_within(as_vec3(v), vec3(0, 0, 0), 4);
  return ph_impl_vec3_narrow(v);
}

#endif
