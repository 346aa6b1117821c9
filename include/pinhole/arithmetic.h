/* Everyday operations on angles and vectors. Those that return no status are plain IEEE
   arithmetic. vector.h has the rest for ph_vec3. */
#ifndef PINHOLE_ARITHMETIC_H
#define PINHOLE_ARITHMETIC_H

#include "internal/quaternions.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "logic/shapes.h"
#include "types.h"
#include "vector.h"

/** An angle in degrees, as the radians that the library takes. */
/*@ assigns \nothing;
    ensures half_a_turn_is_pi: \result * 180 == degrees * PH_IMPL_PI; */
static inline PH_IMPL_API float ph_radians(float degrees) {
  return (float)((double)degrees * PH_IMPL_PI / 180);
}

/** An angle in radians, as degrees. */
/*@ assigns \nothing;
    ensures half_a_turn_is_180: \result * PH_IMPL_PI == radians * 180; */
static inline PH_IMPL_API float ph_degrees(float radians) {
  return (float)((double)radians * 180 / PH_IMPL_PI);
}

/** The share t of the way from a to b: exactly a at 0, and exactly b at 1. t is not clamped. */
/*@ assigns \nothing;
    ensures that_share_of_the_way: \result == a + (b - a) * t; */
static inline PH_IMPL_API float ph_lerp(float a, float b, float t) { return a * (1 - t) + b * t; }

/** a + b. */
/*@ assigns \nothing;
    ensures value: flat(\result) == sum(flat(a), flat(b)); */
static inline PH_IMPL_API ph_vec2 ph_vec2_add(ph_vec2 a, ph_vec2 b) {
  ph_vec2 sum = {a.x + b.x, a.y + b.y};
  return sum;
}

/** a - b. */
/*@ assigns \nothing;
    ensures undoes_add: sum(flat(\result), flat(b)) == flat(a); */
static inline PH_IMPL_API ph_vec2 ph_vec2_sub(ph_vec2 a, ph_vec2 b) {
  ph_vec2 difference = {a.x - b.x, a.y - b.y};
  return difference;
}

/** v times s. */
/*@ assigns \nothing;
    ensures value: flat(\result) == scaled(flat(v), s); */
static inline PH_IMPL_API ph_vec2 ph_vec2_scale(ph_vec2 v, float s) {
  ph_vec2 scaled = {v.x * s, v.y * s};
  return scaled;
}

/** The dot product. */
/*@ assigns \nothing;
    ensures value: \result == dot(flat(a), flat(b)); */
static inline PH_IMPL_API float ph_vec2_dot(ph_vec2 a, ph_vec2 b) { return a.x * b.x + a.y * b.y; }

/** The z of the cross product: the signed area of the parallelogram on a and b. */
/*@ assigns \nothing;
    ensures value: \result == cross(flat(a), flat(b)).z; */
static inline PH_IMPL_API float ph_vec2_cross(ph_vec2 a, ph_vec2 b) {
  return a.x * b.y - a.y * b.x;
}

/** The Euclidean length. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures pythagoras: \result >= 0 && square(\result) == dot(flat(v), flat(v)); */
static inline PH_IMPL_API float ph_vec2_length(ph_vec2 v) {
  ph_vec3 flat = {v.x, v.y, 0};
  return ph_vec3_length(flat);
}

/** The vector of length 1 in v's direction, however tiny or huge v is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(flat(v)) ? \result.status == PH_ERROR_NOT_FINITE :
      is_zero(flat(v))    ? \result.status == PH_ERROR_ZERO_VECTOR : \result.status == PH_OK;
    ensures zero_on_failure: \result.status != PH_OK ==> is_zero(flat(\result.value));
    ensures unit_length:     \result.status == PH_OK ==>
      dot(flat(\result.value), flat(\result.value)) == 1;
    ensures keeps_direction: \result.status == PH_OK ==>
      length(flat(v)) > 0 && flat(v) == scaled(flat(\result.value), length(flat(v))); */
static inline PH_IMPL_API ph_vec2_result ph_vec2_normalize(ph_vec2 v) {
  ph_vec3 flat = {v.x, v.y, 0};
  ph_vec3_result unit = ph_vec3_normalize(flat);
  ph_vec2_result result = {{unit.value.x, unit.value.y}, unit.status};
  return result;
}

/** The share t of the way from a to b, as ph_lerp. */
/*@ assigns \nothing;
    ensures that_share_of_the_way: flat(\result) == mix(flat(a), flat(b), t); */
static inline PH_IMPL_API ph_vec2 ph_vec2_lerp(ph_vec2 a, ph_vec2 b, float t) {
  ph_vec2 between = {ph_lerp(a.x, b.x, t), ph_lerp(a.y, b.y, t)};
  return between;
}

/** -v. */
/*@ assigns \nothing;
    ensures cancels_v: is_zero(sum(\result, v)); */
static inline PH_IMPL_API ph_vec3 ph_vec3_negate(ph_vec3 v) {
  ph_vec3 opposite = {-v.x, -v.y, -v.z};
  return opposite;
}

/** Each coordinate of a times that of b. */
/*@ assigns \nothing;
    ensures value: \result == vec3(a.x * b.x, a.y * b.y, a.z * b.z); */
static inline PH_IMPL_API ph_vec3 ph_vec3_mul(ph_vec3 a, ph_vec3 b) {
  ph_vec3 product = {a.x * b.x, a.y * b.y, a.z * b.z};
  return product;
}

/** The lesser of each coordinate. Where either is NaN, it is a's. */
/*@ assigns \nothing;
    ensures least_corner: \result ==
      vec3(a.x <= b.x ? a.x : b.x, a.y <= b.y ? a.y : b.y, a.z <= b.z ? a.z : b.z); */
static inline PH_IMPL_API ph_vec3 ph_vec3_min(ph_vec3 a, ph_vec3 b) {
  ph_vec3 least = {b.x < a.x ? b.x : a.x, b.y < a.y ? b.y : a.y, b.z < a.z ? b.z : a.z};
  return least;
}

/** The greater of each coordinate. Where either is NaN, it is a's. */
/*@ assigns \nothing;
    ensures greatest_corner: \result ==
      vec3(a.x >= b.x ? a.x : b.x, a.y >= b.y ? a.y : b.y, a.z >= b.z ? a.z : b.z); */
static inline PH_IMPL_API ph_vec3 ph_vec3_max(ph_vec3 a, ph_vec3 b) {
  ph_vec3 greatest = {b.x > a.x ? b.x : a.x, b.y > a.y ? b.y : a.y, b.z > a.z ? b.z : a.z};
  return greatest;
}

/** How far apart two points are. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures pythagoras: \result >= 0 && square(\result) == distance_squared(a, b); */
static inline PH_IMPL_API float ph_vec3_distance(ph_vec3 a, ph_vec3 b) {
  return ph_vec3_length(ph_vec3_sub(a, b));
}

/** The share t of the way from a to b, as ph_lerp. */
/*@ assigns \nothing;
    ensures that_share_of_the_way: \result == mix(a, b, t); */
static inline PH_IMPL_API ph_vec3 ph_vec3_lerp(ph_vec3 a, ph_vec3 b, float t) {
  ph_vec3 between = {ph_lerp(a.x, b.x, t), ph_lerp(a.y, b.y, t), ph_lerp(a.z, b.z, t)};
  return between;
}

/** v with a fourth coordinate: 1 for a point, 0 for a direction. */
/*@ assigns \nothing;
    ensures value: xyz(\result) == v && \result.w == w; */
static inline PH_IMPL_API ph_vec4 ph_vec4_from_vec3(ph_vec3 v, float w) {
  ph_vec4 longer = {v.x, v.y, v.z, w};
  return longer;
}

/** v without its w. To divide by w, see ph_perspective_divide. */
/*@ assigns \nothing;
    ensures value: \result == xyz(v); */
static inline PH_IMPL_API ph_vec3 ph_vec4_xyz(ph_vec4 v) {
  ph_vec3 shorter = {v.x, v.y, v.z};
  return shorter;
}

/** a + b. */
/*@ assigns \nothing;
    ensures value: \result == sum(a, b); */
static inline PH_IMPL_API ph_vec4 ph_vec4_add(ph_vec4 a, ph_vec4 b) {
  ph_vec4 sum = {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w};
  return sum;
}

/** a - b. */
/*@ assigns \nothing;
    ensures undoes_add: sum(\result, b) == a; */
static inline PH_IMPL_API ph_vec4 ph_vec4_sub(ph_vec4 a, ph_vec4 b) {
  ph_vec4 difference = {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
  return difference;
}

/** v times s. */
/*@ assigns \nothing;
    ensures value: \result == scaled(v, s); */
static inline PH_IMPL_API ph_vec4 ph_vec4_scale(ph_vec4 v, float s) {
  ph_vec4 scaled = {v.x * s, v.y * s, v.z * s, v.w * s};
  return scaled;
}

/** The share t of the way from a to b, as ph_lerp. */
/*@ assigns \nothing;
    ensures that_share_of_the_way: \result == sum(a, scaled(sum(b, scaled(a, -1)), t)); */
static inline PH_IMPL_API ph_vec4 ph_vec4_lerp(ph_vec4 a, ph_vec4 b, float t) {
  return ph_vec4_add(ph_vec4_scale(a, 1 - t), ph_vec4_scale(b, t));
}

/** How far apart two points are. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures pythagoras: \result >= 0 && square(\result) == distance_squared(flat(a), flat(b)); */
static inline PH_IMPL_API float ph_vec2_distance(ph_vec2 a, ph_vec2 b) {
  return ph_vec2_length(ph_vec2_sub(a, b));
}

/** v as it bounces off a surface whose normal has length 1. */
/*@ assigns \nothing;
    ensures value: \result == difference(v, scaled(normal, 2 * dot(v, normal)));
    ensures bounces: dot(normal, normal) == 1 ==>
      dot(\result, normal) == -dot(v, normal) && dot(\result, \result) == dot(v, v); */
static inline PH_IMPL_API ph_vec3 ph_vec3_reflect(ph_vec3 v, ph_vec3 normal) {
  return ph_vec3_sub(v, ph_vec3_scale(normal, 2 * ph_vec3_dot(v, normal)));
}

/** The Euclidean length. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures pythagoras: \result >= 0 && square(\result) == dot(v, v); */
static inline PH_IMPL_API float ph_vec4_length(ph_vec4 v) {
  return (float)ph_impl_quat_norm(ph_impl_widen4(v));
}

/** How far apart two points are. The squares on the way neither overflow nor underflow. */
/*@ assigns \nothing;
    ensures pythagoras: \let v = sum(a, scaled(b, -1)); \result >= 0 && square(\result) == dot(v, v); */
static inline PH_IMPL_API float ph_vec4_distance(ph_vec4 a, ph_vec4 b) {
  return ph_vec4_length(ph_vec4_sub(a, b));
}

/** The vector of length 1 in v's direction, however tiny or huge v is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(v)   ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(v) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures unit_length:     ok(\result) ==> dot(\result.value, \result.value) == 1;
    ensures keeps_direction: ok(\result) ==> norm(v) > 0 && v == scaled(\result.value, norm(v)); */
static inline PH_IMPL_API ph_vec4_result ph_vec4_normalize(ph_vec4 v) {
  ph_vec4_result result = {{0, 0, 0, 0}, PH_ERROR_NOT_FINITE};
  if (!ph_impl_finite4(v)) return result;
  result.status = PH_ERROR_ZERO_VECTOR;
  if (v.x == 0 && v.y == 0 && v.z == 0 && v.w == 0) return result;
  ph_quat_result unit = ph_impl_quat_narrow(ph_impl_unit_quat(ph_impl_widen4(v)));
  ph_vec4_result found = {{unit.value.x, unit.value.y, unit.value.z, unit.value.w}, unit.status};
  return found;
}

#endif
