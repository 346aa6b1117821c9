/* Not API. Quaternions in double precision, and the ways to make a ph_quat_result. */
#ifndef PINHOLE_INTERNAL_QUATERNIONS_H
#define PINHOLE_INTERNAL_QUATERNIONS_H

#include "../logic/quaternion.h"
#include "../logic/rotation.h"
#include "axes.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(numbers(q)); */
static inline bool ph_impl_finite_quat(ph_quat q) {
  ph_vec4 numbers = {q.x, q.y, q.z, q.w};
  return ph_impl_finite4(numbers);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_zero_quat(numbers(q)); */
static inline bool ph_impl_is_zero_quat(ph_quat q) {
  return q.x == 0 && q.y == 0 && q.z == 0 && q.w == 0;
}

/*@ assigns \nothing;
    ensures same: as_vec4(\result) == numbers(q); */
static inline ph_impl_vec4 ph_impl_widen_quat(ph_quat q) {
  ph_impl_vec4 wide = {(double)q.x, (double)q.y, (double)q.z, (double)q.w};
  return wide;
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_quat_result ph_impl_quat_failure(ph_status cause) {
  ph_quat_result result = {{0, 0, 0, 1}, cause};
  return result;
}

/*@ requires unit: norm_squared(as_vec4(q)) == 1;
    assigns \nothing;
    ensures same: ok(\result) && numbers(\result.value) == as_vec4(q); */
static inline ph_quat_result ph_impl_quat_narrow(ph_impl_vec4 q) {
  ph_impl_vec3 xyz = {q.x, q.y, q.z};
  //@ assert fits: in_unit_cube(as_vec3(xyz)) && -1 <= q.w <= 1;
  ph_vec3_result v = ph_impl_vec3_narrow(xyz);
  ph_quat_result result = {{v.value.x, v.value.y, v.value.z, ph_impl_float_narrow(q.w).value},
                           v.status};
  return result;
}

/*@ assigns \nothing;
    ensures value: \result == dot(as_vec4(a), as_vec4(b)); */
static inline double ph_impl_quat_dot(ph_impl_vec4 a, ph_impl_vec4 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == sum(scaled(as_vec4(a), s), scaled(as_vec4(b), t)); */
static inline ph_impl_vec4 ph_impl_quat_blend(ph_impl_vec4 a, double s, ph_impl_vec4 b, double t) {
  ph_impl_vec4 sum = {a.x * s + b.x * t, a.y * s + b.y * t, a.z * s + b.z * t, a.w * s + b.w * t};
  return sum;
}

/*@ assigns \nothing;
    ensures value: \result == norm(as_vec4(q)) && is_root(\result, norm_squared(as_vec4(q)));
    ensures zero:  \result == 0 <==> is_zero_quat(as_vec4(q)); */
static inline double ph_impl_quat_norm(ph_impl_vec4 q) {
  return ph_impl_sqrt(ph_impl_quat_dot(q, q));
}

/*@ requires nonzero: !is_zero_quat(as_vec4(q));
    assigns \nothing;
    ensures value: as_vec4(\result) == unit_quat(as_vec4(q));
    ensures norm:  \let l = norm(as_vec4(q));
      is_root(l, norm_squared(as_vec4(q))) && l > 0 && l * (1 / l) == 1;
    ensures unit:  norm_squared(as_vec4(\result)) == 1; */
static inline ph_impl_vec4 ph_impl_unit_quat(ph_impl_vec4 q) {
  return ph_impl_scale4(q, ph_impl_reciprocal(ph_impl_quat_norm(q)));
}

/* Where a quaternion of length 1 takes the three axes. */
/*@ requires unit: norm_squared(as_vec4(q)) == 1;
    assigns \nothing;
    ensures value:    as_mat4(\result) == sandwich_matrix(as_vec4(q));
    ensures rotation: is_rotation(as_mat4(\result));
    ensures columns:  is_orthonormal(as_vec3(\result.x), as_vec3(\result.y), as_vec3(\result.z)); */
static inline ph_impl_axes ph_impl_quat_axes(ph_impl_vec4 q) {
  double xx = q.x * q.x;
  double yy = q.y * q.y;
  double zz = q.z * q.z;
  double ww = q.w * q.w;
  ph_impl_axes axes = {
      {(ww - yy) + (xx - zz), 2 * (q.x * q.y + q.z * q.w), 2 * (q.x * q.z - q.y * q.w)},
      {2 * (q.x * q.y - q.z * q.w), (ww - zz) + (yy - xx), 2 * (q.y * q.z + q.x * q.w)},
      {2 * (q.x * q.z + q.y * q.w), 2 * (q.y * q.z - q.x * q.w), (ww - xx) + (zz - yy)}};
  return axes;
}

/*@ assigns \nothing;
    ensures value:       as_vec4(\result) == quat_multiple(m);
    ensures nonzero:     !is_zero_quat(as_vec4(\result));
    ensures turns_alike: is_right_frame(m) ==>
      turns_as(as_vec4(\result), m, norm_squared(as_vec4(\result))); */
static inline ph_impl_vec4 ph_impl_quat_multiple(ph_mat4 m) {
  ph_impl_axes a = ph_impl_axes_of(m);
  ph_impl_vec3 sums = {a.y.z + a.z.y, a.z.x + a.x.z, a.x.y + a.y.x};
  ph_impl_vec3 differences = {a.y.z - a.z.y, a.z.x - a.x.z, a.x.y - a.y.x};
  ph_impl_vec4 by_x = {1 + a.x.x - a.y.y - a.z.z, sums.z, sums.y, differences.x};
  ph_impl_vec4 by_y = {sums.z, 1 - a.x.x + a.y.y - a.z.z, sums.x, differences.y};
  ph_impl_vec4 by_z = {sums.y, sums.x, 1 - a.x.x - a.y.y + a.z.z, differences.z};
  ph_impl_vec4 by_w = {differences.x, differences.y, differences.z, 1 + a.x.x + a.y.y + a.z.z};

  /* These four add up to 4, so one of them is at least 1. */
  if (by_w.w >= 1) return by_w;
  if (by_x.x >= 1) return by_x;
  return by_y.y >= 1 ? by_y : by_z;
}

/*@ assigns \nothing;
    ensures unit:        norm_squared(as_vec4(\result)) == 1;
    ensures value:       as_vec4(\result) == unit_quat(quat_multiple(m));
    ensures turns_alike: is_rigid(m) ==> turns_as(as_vec4(\result), m, 1); */
static inline ph_impl_vec4 ph_impl_quat_of(ph_mat4 m) {
  ph_impl_vec4 multiple = ph_impl_quat_multiple(m);
  double scale = ph_impl_reciprocal(ph_impl_quat_norm(multiple));
  ph_impl_vec4 unit = ph_impl_scale4(multiple, scale);
  //@ ghost lemma_rigid_is_right_frame(m); lemma_unit_turns_alike(multiple, unit, scale, m);
  return unit;
}

/* The turn about the unit axis k, from the cosine and sine of half its angle. */
/*@ requires unit_axis: dot(k, k) == 1;
    requires an_angle:  c * c + s * s == 1;
    assigns \nothing;
    ensures value: as_vec4(\result) == vec4(k.x * s, k.y * s, k.z * s, c);
    ensures unit:  norm_squared(as_vec4(\result)) == 1;
    ensures turns: sandwich_matrix(as_vec4(\result)) ==
      rotation_matrix(as_vec3(k), c * c - s * s, 2 * s * c); */
static inline ph_impl_vec4 ph_impl_quat_about(ph_impl_vec3 k, double c, double s) {
  ph_impl_vec4 q = {k.x * s, k.y * s, k.z * s, c};
  return q;
}

/* Along the great circle from a through b. The sine comes from the part of b that is across a,
   which keeps a tiny angle that the cosine has lost. */
/*@ requires units:   norm_squared(as_vec4(a)) == 1 && norm_squared(as_vec4(b)) == 1;
    requires nearby:  dot(as_vec4(a), as_vec4(b)) >= 0;
    assigns \nothing;
    ensures unit:      norm_squared(as_vec4(\result)) == 1;
    ensures along_arc: is_along_arc(as_vec4(\result), as_vec4(a), as_vec4(b), t);
    ensures starts:    t == 0 ==> \result == a;
    ensures ends:      t == 1 ==> \result == b; */
static inline ph_impl_vec4 ph_impl_arc(ph_impl_vec4 a, ph_impl_vec4 b, double t) {
  double cosine = ph_impl_quat_dot(a, b);
  ph_impl_vec4 across = ph_impl_quat_blend(b, 1, a, -cosine);
  double sine = ph_impl_quat_norm(across);
  //@ assert an_angle: cosine * cosine + sine * sine == 1;
  //@ ghost lemma_no_turn(cosine, sine);
  //@ ghost if (sine == 0) lemma_same_end(a, b, cosine);
  if (sine == 0) return a;
  double angle = t * ph_impl_acute_angle(cosine, sine);
  double along = ph_impl_cos(angle);
  double aside = ph_impl_sin(angle);
  double share = aside * ph_impl_reciprocal(sine);
  //@ assert all_the_way: t == 1 ==> share == 1;
  //@ ghost lemma_no_turn(along, aside); lemma_swing(a, b, across, sine, along, aside, share);
  return ph_impl_quat_blend(a, along, across, share);
}

/*@ requires units: norm_squared(as_vec4(a)) == 1 && norm_squared(as_vec4(b)) == 1;
    assigns \nothing;
    ensures unit:      norm_squared(as_vec4(\result)) == 1;
    ensures along_arc: is_along_short_arc(as_vec4(\result), as_vec4(a), as_vec4(b), t);
    ensures starts:    t == 0 ==> \result == a;
    ensures ends:      t == 1 ==> \result == b || as_vec4(\result) == scaled(as_vec4(b), -1); */
static inline ph_impl_vec4 ph_impl_short_arc(ph_impl_vec4 a, ph_impl_vec4 b, double t) {
  return ph_impl_arc(a, ph_impl_quat_dot(a, b) >= 0 ? b : ph_impl_scale4(b, -1), t);
}

#endif
