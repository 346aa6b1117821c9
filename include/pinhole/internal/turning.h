/* Not API. One turn as a quaternion, as an axis and an angle, and as three angles. */
#ifndef PINHOLE_INTERNAL_TURNING_H
#define PINHOLE_INTERNAL_TURNING_H

#include "../logic/turning.h"
#include "polar.h"
#include "quaternions.h"
#include "rounding.h"
#include "turns.h"

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_axis_angle_result ph_impl_axis_angle_failure(ph_status cause) {
  ph_axis_angle_result result = {{{1, 0, 0}, 0}, cause};
  return result;
}

/*@ requires fits: in_unit_cube(as_vec3(axis)) && is_finite(angle);
    assigns \nothing;
    ensures same: ok(\result) && \result.value.axis == as_vec3(axis) && \result.value.angle == angle; */
static inline ph_axis_angle_result ph_impl_axis_angle_narrow(ph_impl_vec3 axis, double angle) {
  ph_vec3_result rounded = ph_impl_vec3_narrow(axis);
  if (rounded.status != PH_OK) return ph_impl_axis_angle_failure(rounded.status);
  ph_axis_angle_result result = {{rounded.value, ph_impl_float_narrow(angle).value}, PH_OK};
  return result;
}

/*@ requires nonzero: !is_zero(as_vec3(a)) && !is_zero(as_vec3(b));
    assigns \nothing;
    ensures unit:    norm_squared(as_vec4(\result)) == 1 && \result.w >= 0;
    ensures arrives: turns_to(as_vec4(\result), as_vec3(a), as_vec3(b)); */
static inline ph_impl_vec4 ph_impl_quat_between(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_turn turn = ph_impl_turn_between(a, b);
  ph_impl_polar half = ph_impl_half_angle(turn.cosine, turn.sine);
  ph_impl_vec4 q = ph_impl_quat_about(turn.axis, half.cosine, half.sine);
  //@ ghost lemma_arrives_alike(q, turn.axis, turn.cosine, turn.sine, a, b);
  return q;
}

typedef struct {
  ph_impl_vec3 axis;
  double angle;
} ph_impl_axis_angle;

/*@ requires unit: norm_squared(as_vec4(q)) == 1;
    assigns \nothing;
    ensures unit_axis: dot(\result.axis, \result.axis) == 1 && in_unit_cube(as_vec3(\result.axis));
    ensures angle:     \result.angle == 2 * \acos(magnitude(q.w)) && 0 <= \result.angle <= 3.1415927;
    ensures same_turn: quat_about(as_vec3(\result.axis), \result.angle) == shorter_way(as_vec4(q)); */
static inline ph_impl_axis_angle ph_impl_axis_angle_of(ph_impl_vec4 q) {
  ph_impl_vec4 shorter = q.w < 0 ? ph_impl_scale4(q, -1) : q;
  ph_impl_vec3 along = {shorter.x, shorter.y, shorter.z};
  double sine = ph_impl_sqrt(ph_impl_length_squared(along));
  ph_impl_axis_angle turn = {{1, 0, 0}, 2 * ph_impl_angle(shorter.w, sine)};
  if (sine != 0) turn.axis = ph_impl_unit(along);
  return turn;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == hamilton(as_vec4(a), as_vec4(b));
    ensures unit:  norm_squared(as_vec4(a)) == 1 && norm_squared(as_vec4(b)) == 1 ==>
      norm_squared(as_vec4(\result)) == 1; */
static inline ph_impl_vec4 ph_impl_hamilton(ph_impl_vec4 a, ph_impl_vec4 b) {
  ph_impl_vec4 product = {
      a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y, a.w * b.y + a.y * b.w + a.z * b.x - a.x * b.z,
      a.w * b.z + a.z * b.w + a.x * b.y - a.y * b.x, a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z};
  return product;
}

/*@ requires units: norm_squared(as_vec4(a)) == 1 && norm_squared(as_vec4(b)) == 1 &&
                    norm_squared(as_vec4(c)) == 1;
    assigns \nothing;
    ensures value: ok(\result) &&
      numbers(\result.value) == hamilton(hamilton(as_vec4(a), as_vec4(b)), as_vec4(c));
    ensures unit:  norm_squared(numbers(\result.value)) == 1; */
static inline ph_quat_result ph_impl_three_turns(ph_impl_vec4 a, ph_impl_vec4 b, ph_impl_vec4 c) {
  return ph_impl_quat_narrow(ph_impl_hamilton(ph_impl_hamilton(a, b), c));
}

/*@ requires unit_axis: x * x + y * y + z * z == 1;
    assigns \nothing;
    ensures value: as_vec4(\result) == quat_about(vec3(x, y, z), angle);
    ensures unit:  norm_squared(as_vec4(\result)) == 1; */
static inline ph_impl_vec4 ph_impl_quat_by(double x, double y, double z, double angle) {
  ph_impl_vec3 axis = {x, y, z};
  double cosine = ph_impl_cos(angle / 2);
  return ph_impl_quat_about(axis, cosine, ph_impl_sin(angle / 2));
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_euler_order(order); */
static inline bool ph_impl_is_euler_order(ph_euler_order order) {
  return order == PH_EULER_XYZ || order == PH_EULER_XZY || order == PH_EULER_YXZ ||
         order == PH_EULER_YZX || order == PH_EULER_ZXY || order == PH_EULER_ZYX;
}

/* The angle of a, less that of b. */
/*@ requires angles: is_angle(a) && is_angle(b);
    assigns \nothing;
    ensures an_angle: is_angle(\result);
    ensures value:    \result.cosine == a.cosine * b.cosine + a.sine * b.sine &&
                      \result.sine == a.sine * b.cosine - a.cosine * b.sine; */
static inline ph_impl_polar ph_impl_angle_less(ph_impl_polar a, ph_impl_polar b) {
  ph_impl_polar difference = a;
  difference.cosine = a.cosine * b.cosine + a.sine * b.sine;
  difference.sine = a.sine * b.cosine - a.cosine * b.sine;
  return difference;
}

typedef struct {
  ph_impl_polar first, second, third;
} ph_impl_three_angles;

/* Two angles from their sum and their difference, with no second. */
/*@ requires angles: is_angle(sum) && is_angle(gap);
    assigns \nothing;
    ensures angles: is_angle(\result.first) && is_angle(\result.third);
    ensures sum:    \let a = \result.first; \let c = \result.third;
      a.cosine * c.cosine - a.sine * c.sine == sum.cosine &&
      a.sine * c.cosine + a.cosine * c.sine == sum.sine;
    ensures gap:    \let a = \result.first; \let c = \result.third;
      a.cosine * c.cosine + a.sine * c.sine == gap.cosine &&
      a.sine * c.cosine - a.cosine * c.sine == gap.sine; */
static inline ph_impl_three_angles ph_impl_outer_angles(ph_impl_polar sum, ph_impl_polar gap) {
  ph_impl_polar twice = ph_impl_angle_less(sum, gap);
  ph_impl_polar third = ph_impl_half_angle(twice.cosine, twice.sine);
  ph_impl_three_angles angles = {ph_impl_angle_less(sum, third), {0, 1, 0}, third};
  return angles;
}

/*@ // The product of turns about x, y and z, from the cosines and sines of their halves.
    logic ph_vec4 xyz_quat(ph_impl_three_angles h) =
      hamilton(hamilton(vec4(h.first.sine, 0, 0, h.first.cosine),
                        vec4(0, h.second.sine, 0, h.second.cosine)),
               vec4(0, 0, h.third.sine, h.third.cosine)); */

/* The halves of the angles about x, y and z, after Bernardes and Viollet: sums and differences of
   q's numbers hold those of the outer angles. At a pole, or within rounding of one, only one of
   the two is known, and the third angle is then zero. */
/*@ requires unit: norm_squared(as_vec4(q)) == 1;
    assigns \nothing;
    ensures angles:    is_angle(\result.first) && is_angle(\result.second) && is_angle(\result.third);
    ensures same_turn: xyz_quat(\result) == as_vec4(q); */
static inline ph_impl_three_angles ph_impl_half_angles(ph_impl_vec4 q) {
  ph_impl_polar sum = ph_impl_to_polar(q.w + q.y, q.x + q.z);
  ph_impl_polar gap = ph_impl_to_polar(q.w - q.y, q.x - q.z);
  double plus = ph_impl_unless_rounding(sum.length, 2);
  double minus = ph_impl_unless_rounding(gap.length, 2);
  ph_impl_three_angles halves = ph_impl_outer_angles(plus == 0 ? gap : sum, minus == 0 ? sum : gap);
  halves.second.cosine = (plus + minus) / 2;
  halves.second.sine = (plus - minus) / 2;
  return halves;
}

/* The whole angle, from half a turn one way to half a turn the other. That may negate its half. */
/*@ requires an_angle: cosine * cosine + sine * sine == 1;
    assigns \nothing;
    ensures range: -3.1415927 <= \result <= 3.1415927;
    ensures same:  cosine < 0 ? \cos(\result / 2) == -cosine && \sin(\result / 2) == -sine
                              : \cos(\result / 2) == cosine && \sin(\result / 2) == sine; */
static inline double ph_impl_whole_angle(double cosine, double sine) {
  return 2 * (cosine < 0 ? ph_impl_angle(-cosine, -sine) : ph_impl_angle(cosine, sine));
}

/* The angles about the first, second and third axis, whose parts of the quaternion are i, j and k.
   The hand is 1 if those axes are right-handed, and -1 if not. */
/*@ requires unit:   i * i + j * j + k * k + w * w == 1;
    requires a_sign: hand == 1 || hand == -1;
    assigns \nothing;
    ensures range:     is_within(as_vec3(\result), vec3(0, 0, 0), 3.1415927);
    ensures same_turn: \let a = \result.x / 2; \let b = \result.y / 2; \let c = \result.z / 2;
      same_rotation(hamilton(hamilton(vec4(\sin(a), 0, 0, \cos(a)), vec4(0, \sin(b), 0, \cos(b))),
                             vec4(0, 0, hand * \sin(c), \cos(c))), vec4(i, j, hand * k, w)); */
static inline ph_impl_vec3 ph_impl_euler_angles(double i, double j, double k, double w,
                                                double hand) {
  ph_impl_vec4 q = {i, j, hand * k, w};
  ph_impl_three_angles halves = ph_impl_half_angles(q);
  ph_impl_vec3 angles = {ph_impl_whole_angle(halves.first.cosine, halves.first.sine),
                         ph_impl_whole_angle(halves.second.cosine, halves.second.sine),
                         ph_impl_whole_angle(halves.third.cosine, hand * halves.third.sine)};
  return angles;
}

/*@ requires fits: is_finite(vec3(x, y, z));
    assigns \nothing;
    ensures same: ok(\result) && \result.value == vec3(x, y, z); */
static inline ph_vec3_result ph_impl_angles_narrow(double x, double y, double z) {
  ph_impl_vec3 angles = {x, y, z};
  return ph_impl_vec3_narrow(angles);
}

#endif
