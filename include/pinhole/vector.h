/* Vectors. Functions that return no status are plain IEEE arithmetic. */
#ifndef PINHOLE_VECTOR_H
#define PINHOLE_VECTOR_H

#include "internal/result.h"
#include "internal/wide.h"
#include "logic/algebra.h"
#include "types.h"

/** a + b. */
/*@ assigns \nothing;
    ensures value: \result == sum(a, b); */
static inline PH_IMPL_API ph_vec3 ph_vec3_add(ph_vec3 a, ph_vec3 b) {
  ph_vec3 sum = {a.x + b.x, a.y + b.y, a.z + b.z};
  return sum;
}

/** a - b. */
/*@ assigns \nothing;
    ensures undoes_add: sum(\result, b) == a; */
static inline PH_IMPL_API ph_vec3 ph_vec3_sub(ph_vec3 a, ph_vec3 b) {
  ph_vec3 difference = {a.x - b.x, a.y - b.y, a.z - b.z};
  return difference;
}

/** v times s. */
/*@ assigns \nothing;
    ensures value: \result == scaled(v, s); */
static inline PH_IMPL_API ph_vec3 ph_vec3_scale(ph_vec3 v, float s) {
  ph_vec3 scaled = {v.x * s, v.y * s, v.z * s};
  return scaled;
}

/** The dot product. */
/*@ assigns \nothing;
    ensures value: \result == dot(a, b); */
static inline PH_IMPL_API float ph_vec3_dot(ph_vec3 a, ph_vec3 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The dot product. */
/*@ assigns \nothing;
    ensures value: \result == dot(a, b); */
static inline PH_IMPL_API float ph_vec4_dot(ph_vec4 a, ph_vec4 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

/** The cross product: x cross y is z. */
/*@ assigns \nothing;
    ensures value:         \result == cross(a, b);
    ensures perpendicular: dot(\result, a) == 0 && dot(\result, b) == 0;
    ensures spans_area:    dot(\result, \result) == dot(a, a) * dot(b, b) - square(dot(a, b)); */
static inline PH_IMPL_API ph_vec3 ph_vec3_cross(ph_vec3 a, ph_vec3 b) {
  ph_vec3 cross = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  return cross;
}

/** The Euclidean length. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures value:      \result == length(v);
    ensures pythagoras: \result >= 0 && square(\result) == dot(v, v); */
static inline PH_IMPL_API float ph_vec3_length(ph_vec3 v) {
  return (float)ph_impl_sqrt(ph_impl_length_squared(ph_impl_widen(v)));
}

/** The vector of length 1 in v's direction, however tiny or huge v is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(v) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(v)    ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length:     ok(\result) ==> dot(\result.value, \result.value) == 1;
    ensures keeps_direction: ok(\result) ==>
      length(v) > 0 && v == scaled(\result.value, length(v)); */
static inline PH_IMPL_API PH_IMPL_TUNED ph_vec3_result ph_vec3_normalize(ph_vec3 v) {
  if (!ph_impl_finite3(v)) return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  ph_impl_vec3 wide = ph_impl_widen(v);
  if (ph_impl_length_squared(wide) == 0) return ph_impl_vec3_failure(PH_ERROR_ZERO_VECTOR);
  return ph_impl_vec3_narrow(ph_impl_unit(wide));
}

#endif
