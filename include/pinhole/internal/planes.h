/* Not API. Planes in double precision, and the ways to make a ph_plane_result. */
#ifndef PINHOLE_INTERNAL_PLANES_H
#define PINHOLE_INTERNAL_PLANES_H

#include "../logic/plane.h"
#include "predicates.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(plane); */
static inline bool ph_impl_finite_plane(ph_plane plane) {
  return ph_impl_finite3(plane.normal) && ph_impl_finite(plane.d);
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_plane_result ph_impl_plane_failure(ph_status cause) {
  ph_plane_result result = {{{0, 0, 0}, 0}, cause};
  return result;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, as_plane(plane)); */
static inline ph_plane_result ph_impl_plane_narrow(ph_impl_plane plane) {
  ph_vec3_result normal = ph_impl_vec3_narrow(plane.normal);
  ph_float_result d = ph_impl_float_narrow(plane.d);
  if (normal.status != PH_OK || d.status != PH_OK) {
    return ph_impl_plane_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_plane_result result = {{normal.value, d.value}, PH_OK};
  return result;
}

/*@ assigns \nothing;
    ensures same: as_plane(\result) == plane; */
static inline ph_impl_plane ph_impl_widen_plane(ph_plane plane) {
  ph_impl_plane wide = {ph_impl_widen(plane.normal), (double)plane.d};
  return wide;
}

/* For a point that has not been rounded to floats. */
/*@ assigns \nothing;
    ensures value: \result == dot(plane.normal, as_vec3(p)) + plane.d * w; */
static inline double ph_impl_height(ph_plane plane, ph_impl_vec3 p, double w) {
  return ph_impl_dot(ph_impl_widen(plane.normal), p) + (double)plane.d * w;
}

/*@ requires nonzero: !is_zero(as_vec3(plane.normal));
    assigns \nothing;
    ensures value:  as_plane(\result) == unit(as_plane(plane));
    ensures length: \let l = length(as_vec3(plane.normal));
      is_root(l, dot(plane.normal, plane.normal)) && l > 0 && 1 / l > 0;
    ensures unit:   dot(\result.normal, \result.normal) == 1; */
static inline ph_impl_plane ph_impl_unit_plane(ph_impl_plane plane) {
  double scale = ph_impl_reciprocal(ph_impl_sqrt(ph_impl_length_squared(plane.normal)));
  ph_impl_plane unit = {ph_impl_scale(plane.normal, scale), plane.d * scale};
  return unit;
}

/*@ assigns \nothing;
    ensures value: \result == height(as_plane(plane), p); */
static inline double ph_impl_height4(ph_impl_plane plane, ph_vec4 p) {
  ph_impl_vec3 xyz = {(double)p.x, (double)p.y, (double)p.z};
  return ph_impl_dot(plane.normal, xyz) + plane.d * (double)p.w;
}

/* The plane of the points that m takes onto the given one: the plane, as a row, times m. */
/*@ assigns \nothing;
    ensures value: as_plane(\result) == preimage(m, as_plane(plane)); */
static inline ph_impl_plane ph_impl_preimage(ph_mat4 m, ph_impl_plane plane) {
  ph_impl_plane preimage = {
      {ph_impl_height4(plane, m.x), ph_impl_height4(plane, m.y), ph_impl_height4(plane, m.z)},
      ph_impl_height4(plane, m.w)};
  return preimage;
}

/*@ assigns \nothing;
    ensures value: as_plane(\result) == plane_through(a, triangle_normal(a, b, c)); */
static inline ph_impl_plane ph_impl_triangle_plane(ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  ph_impl_vec3 normal = ph_impl_exact_normal(a, b, c);
  ph_impl_plane plane = {normal, -ph_impl_dot(normal, ph_impl_widen(a))};
  return plane;
}

/* 0 for NaN. */
/*@ assigns \nothing;
    ensures value: \result == (x > 0 ? 1 : x < 0 ? -1 : 0); */
static inline int ph_impl_sign(double x) {
  if (x > 0) return 1;
  return x < 0 ? -1 : 0;
}

/*@ assigns \nothing;
    ensures value: \result == volume(as_vec3(a), as_vec3(b), as_vec3(c)); */
static inline double ph_impl_volume(ph_impl_vec3 a, ph_impl_vec3 b, ph_impl_vec3 c) {
  return ph_impl_dot(a, ph_impl_cross(b, c));
}

/* a * s + b * t + c * u. */
/*@ assigns \nothing;
    ensures value: as_vec3(\result) ==
      sum(sum(scaled(as_vec3(a), s), scaled(as_vec3(b), t)), scaled(as_vec3(c), u)); */
static inline ph_impl_vec3 ph_impl_weighted_sum(ph_impl_vec3 a, double s, ph_impl_vec3 b, double t,
                                                ph_impl_vec3 c, double u) {
  ph_impl_vec3 sum = {a.x * s + b.x * t + c.x * u, a.y * s + b.y * t + c.y * u,
                      a.z * s + b.z * t + c.z * u};
  return sum;
}

/* Where three planes meet, by Cramer's rule. */
/*@ requires one_point: volume(as_vec3(a.normal), as_vec3(b.normal), as_vec3(c.normal)) != 0;
    assigns \nothing;
    ensures value: as_vec3(\result) == meeting_point(as_plane(a), as_plane(b), as_plane(c)); */
static inline ph_impl_vec3 ph_impl_meeting_point(ph_impl_plane a, ph_impl_plane b,
                                                 ph_impl_plane c) {
  ph_impl_vec3 sum = ph_impl_weighted_sum(ph_impl_cross(b.normal, c.normal), a.d,
                                          ph_impl_cross(c.normal, a.normal), b.d,
                                          ph_impl_cross(a.normal, b.normal), c.d);
  return ph_impl_scale(sum, -ph_impl_reciprocal(ph_impl_volume(a.normal, b.normal, c.normal)));
}

#endif
