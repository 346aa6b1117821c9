/* Not API. Vectors in double precision, in which every checked function does its work.
   A product of two floats is exact in a double, and one of six can neither overflow nor underflow. */
#ifndef PINHOLE_INTERNAL_WIDE_H
#define PINHOLE_INTERNAL_WIDE_H

#include "../logic/algebra.h"
#include "compiler.h"
#include "libm.h"
#include "wide_types.h"

/*@ assigns \nothing;
    ensures same: as_vec3(\result) == v; */
static inline PH_IMPL_HOT ph_impl_vec3 ph_impl_widen(ph_vec3 v) {
  ph_impl_vec3 wide = {(double)v.x, (double)v.y, (double)v.z};
  return wide;
}

/*@ assigns \nothing;
    ensures same: as_vec4(\result) == v; */
static inline ph_impl_vec4 ph_impl_widen4(ph_vec4 v) {
  ph_impl_vec4 wide = {(double)v.x, (double)v.y, (double)v.z, (double)v.w};
  return wide;
}

/*@ requires nonzero: x != 0;
    assigns \nothing;
    ensures value:  \result == 1 / x;
    ensures undoes: x * \result == 1;
    ensures sign:   \result != 0 && (\result > 0 <==> x > 0); */
static inline PH_IMPL_HOT double ph_impl_reciprocal(double x) { return 1 / x; }

/*@ assigns \nothing;
    ensures value: \result == dot(a, b); */
static inline PH_IMPL_HOT double ph_impl_dot(ph_impl_vec3 a, ph_impl_vec3 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/*@ assigns \nothing;
    ensures value: \result == dot(v, v);
    ensures sign:  \result >= 0 && (\result == 0 <==> is_zero(as_vec3(v))); */
static inline PH_IMPL_HOT double ph_impl_length_squared(ph_impl_vec3 v) {
  return ph_impl_dot(v, v);
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == sum(as_vec3(a), as_vec3(b)); */
static inline ph_impl_vec3 ph_impl_add(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_vec3 sum = {a.x + b.x, a.y + b.y, a.z + b.z};
  return sum;
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == difference(as_vec3(a), as_vec3(b)); */
static inline PH_IMPL_HOT ph_impl_vec3 ph_impl_sub(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_vec3 difference = {a.x - b.x, a.y - b.y, a.z - b.z};
  return difference;
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == scaled(as_vec3(v), s); */
static inline PH_IMPL_HOT ph_impl_vec3 ph_impl_scale(ph_impl_vec3 v, double s) {
  ph_impl_vec3 scaled = {v.x * s, v.y * s, v.z * s};
  return scaled;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == scaled(as_vec4(v), s); */
static inline ph_impl_vec4 ph_impl_scale4(ph_impl_vec4 v, double s) {
  ph_impl_vec4 scaled = {v.x * s, v.y * s, v.z * s, v.w * s};
  return scaled;
}

/* For a caller that allows for rounding. Fused, it can leave a little of parallel vectors. */
/*@ assigns \nothing;
    ensures value:         as_vec3(\result) == cross(as_vec3(a), as_vec3(b));
    ensures perpendicular: dot(\result, a) == 0 && dot(\result, b) == 0; */
static inline PH_IMPL_HOT ph_impl_vec3 ph_impl_quick_cross(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_vec3 cross = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
  return cross;
}

/* p - q for two products. If they are equal it is zero, even where the compiler would fuse one of
   them with the subtraction and so round only the other. */
/*@ assigns \nothing;
    ensures value: \result == p - q; */
static inline double ph_impl_cancel(double p, double q) { return p == q ? 0 : p - q; }

/*@ assigns \nothing;
    ensures value:         as_vec3(\result) == cross(as_vec3(a), as_vec3(b));
    ensures perpendicular: dot(\result, a) == 0 && dot(\result, b) == 0; */
static inline ph_impl_vec3 ph_impl_cross(ph_impl_vec3 a, ph_impl_vec3 b) {
  ph_impl_vec3 cross = {ph_impl_cancel(a.y * b.z, a.z * b.y), ph_impl_cancel(a.z * b.x, a.x * b.z),
                        ph_impl_cancel(a.x * b.y, a.y * b.x)};
  return cross;
}

/*@ requires nonzero: !is_zero(as_vec3(v));
    assigns \nothing;
    ensures value:   as_vec3(\result) == unit(as_vec3(v));
    ensures length:  \let l = length(as_vec3(v)); is_root(l, dot(v, v)) && l > 0 && 1 / l > 0;
    ensures unit:    dot(\result, \result) == 1;
    ensures along:   dot(\result, v) > 0;
    ensures bounded: in_unit_cube(as_vec3(\result)); */
static inline PH_IMPL_HOT ph_impl_vec3 ph_impl_unit(ph_impl_vec3 v) {
  return ph_impl_scale(v, ph_impl_reciprocal(ph_impl_sqrt(ph_impl_length_squared(v))));
}

#endif
