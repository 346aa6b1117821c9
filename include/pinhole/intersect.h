/* Where a segment or a ray meets a plane, a triangle or a sphere. A miss is PH_ERROR_NO_HIT.
   Both sides of a surface are hit, and t counts in lengths of the ray's direction. */
#ifndef PINHOLE_INTERSECT_H
#define PINHOLE_INTERSECT_H

#include "internal/hits.h"
#include "internal/planes.h"
#include "internal/triangle_hits.h"
#include "logic/intersect.h"
#include "types.h"
#include "vector.h"

/** The point of a ray at t, in plain IEEE arithmetic. */
/*@ assigns \nothing;
    ensures value: \result == at_t(ray, t); */
static inline PH_IMPL_API ph_vec3 ph_ray_at(ph_ray ray, float t) {
  return ph_vec3_add(ray.origin, ph_vec3_scale(ray.direction, t));
}

/** The part of a segment that is in front of the plane, or on it. The cut has the same bits
    whichever way the segment runs, so polygons that share an edge still do when clipped. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(plane) && is_finite(s.from) && is_finite(s.to))
                            ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(plane.normal) ? fails(\result, PH_ERROR_ZERO_NORMAL) :
      height(plane, s.from) < 0 && height(plane, s.to) < 0
                            ? fails(\result, PH_ERROR_NO_HIT) : ok(\result);
    ensures keeps_an_end_in_front: ok(\result) ==>
      (height(plane, s.from) >= 0 ==> \result.value.from == s.from) &&
      (height(plane, s.to) >= 0 ==> \result.value.to == s.to);
    ensures cuts_an_end_behind_where_segment_meets_plane: ok(\result) ==>
      (height(plane, s.from) < 0 ==> is_crossing(\result.value.from, plane, s.to, s.from)) &&
      (height(plane, s.to) < 0 ==> is_crossing(\result.value.to, plane, s.from, s.to));
    ensures a_miss_is_wholly_behind: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      0 <= any.t <= 1 ==> height(plane, mix(s.from, s.to, any.t)) < 0; */
static inline PH_IMPL_API ph_segment_result ph_segment_clip(ph_segment s, ph_plane plane) {
  if (!ph_impl_finite_plane(plane) || !PH_IMPL_FINITE3(s.from) || !PH_IMPL_FINITE3(s.to)) {
    return ph_impl_segment_failure(PH_ERROR_NOT_FINITE);
  }
  if (ph_impl_length_squared(ph_impl_widen(plane.normal)) == 0) {
    return ph_impl_segment_failure(PH_ERROR_ZERO_NORMAL);
  }
  double from_height = ph_impl_exact_height(plane, s.from, 1);
  double to_height = ph_impl_exact_height(plane, s.to, 1);
  //@ ghost lemma_behind_all_along(from_height, to_height);
  if (from_height < 0 && to_height < 0) return ph_impl_segment_failure(PH_ERROR_NO_HIT);

  ph_segment_result result = {s, PH_OK};
  if (from_height < 0) {
    result.value.from = ph_impl_crossing(s.to, to_height, s.from, from_height);
  } else if (to_height < 0) {
    result.value.to = ph_impl_crossing(s.from, from_height, s.to, to_height);
  }
  return result;
}

/** The t at which a ray meets a plane. A ray that lies in the plane is PH_ERROR_PARALLEL. */
/*@ assigns \nothing;
    ensures status:
      \let start = height(plane, ray.origin); \let climb = dot(plane.normal, ray.direction);
      !(is_finite(ray) && is_finite(plane))  ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(ray.direction)                 ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      is_zero(plane.normal)                  ? fails(\result, PH_ERROR_ZERO_NORMAL) :
      climb == 0 && start == 0               ? fails(\result, PH_ERROR_PARALLEL) :
      climb == 0 || -start * (1 / climb) < 0 ? fails(\result, PH_ERROR_NO_HIT) :
                                               ok_if_fits(\result, -start * (1 / climb));
    ensures lies_on_both: ok(\result) ==>
      \result.value >= 0 && height(plane, at_t(ray, \result.value)) == 0;
    ensures a_miss_means_no_hit_exists: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      height(plane, at_t(ray, any.t)) == 0 ==> any.t < 0; */
static inline PH_IMPL_API ph_float_result ph_ray_hit_plane(ph_ray ray, ph_plane plane) {
  if (!ph_impl_finite_ray(ray) || !ph_impl_finite_plane(plane)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 along = ph_impl_widen(ray.direction);
  ph_impl_vec3 normal = ph_impl_widen(plane.normal);
  if (ph_impl_length_squared(along) == 0) return ph_impl_float_failure(PH_ERROR_ZERO_VECTOR);
  if (ph_impl_length_squared(normal) == 0) return ph_impl_float_failure(PH_ERROR_ZERO_NORMAL);
  return ph_impl_time_to_zero(ph_impl_exact_height(plane, ray.origin, 1),
                              ph_impl_exact_height(plane, ray.direction, 0));
}

/** Where a ray meets a triangle, edges and corners included. The status is the exact one for the
    floats given, with or without FMA, so no ray slips through a closed mesh. A ray that lies in
    the triangle's plane is PH_ERROR_PARALLEL. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(ray) && is_finite(a) && is_finite(b) && is_finite(c))
                                        ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(ray.direction)            ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      is_zero(triangle_normal(a, b, c)) ? fails(\result, PH_ERROR_COLLINEAR) :
      hit_status(\result, gap_to(ray, a, b, c), corner_weights(ray, a, b, c));
    ensures lies_on_both: ok(\result) ==> is_hit(\result.value, ray, a, b, c);
    ensures t_is_the_gap_over_the_total_weight: ok(\result) ==>
      \result.value.t == gap_to(ray, a, b, c) * (1 / total(corner_weights(ray, a, b, c)));
    ensures a_miss_means_no_hit_exists: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      !is_hit(any, ray, a, b, c); */
static inline PH_IMPL_API ph_hit_result ph_ray_hit_triangle(ph_ray ray, ph_vec3 a, ph_vec3 b,
                                                            ph_vec3 c) {
  ph_impl_estimate quick = ph_impl_estimate_hit(ray, a, b, c);
  ph_hit_result hit = ph_impl_is_certain(quick)
                          ? ph_impl_hit_from(quick.gap, quick.weights, quick.total)
                          : ph_impl_exact_hit(ray, a, b, c);
  /*@ ghost lemma_hits_are_solutions(ray, a, b, c, hit.value, quick.total); */
  return hit;
}

/** The first t at which a ray meets the surface of a sphere: on the way out, if it starts inside. */
/*@ assigns \nothing;
    ensures status:
      \let along = ray.direction; \let to_centre = difference(sphere.center, ray.origin);
      \let aside = cross(along, to_centre);
      !(is_finite(ray) && is_finite(sphere.center) && is_finite(sphere.radius))
                         ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(along)     ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      sphere.radius <= 0 ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      first_root_status(\result, dot(along, along), dot(along, to_centre),
                        dot(along, along) * square(sphere.radius) - dot(aside, aside));
    ensures lies_on_both: ok(\result) ==>
      \result.value >= 0 && on_sphere(at_t(ray, \result.value), sphere);
    ensures is_the_first_hit: ok(\result) ==> \forall ph_hit any;
      any.t >= 0 && on_sphere(at_t(ray, any.t), sphere) ==> \result.value <= any.t;
    ensures a_miss_means_no_hit_exists: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      on_sphere(at_t(ray, any.t), sphere) ==> any.t < 0; */
static inline PH_IMPL_API ph_float_result ph_ray_hit_sphere(ph_ray ray, ph_sphere sphere) {
  if (!ph_impl_finite_ray(ray) || !ph_impl_finite3(sphere.center) ||
      !ph_impl_finite(sphere.radius)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 along = ph_impl_widen(ray.direction);
  double along_squared = ph_impl_length_squared(along);
  if (along_squared == 0) return ph_impl_float_failure(PH_ERROR_ZERO_VECTOR);
  if (sphere.radius <= 0) return ph_impl_float_failure(PH_ERROR_NOT_POSITIVE);

  /* The discriminant comes from how far the line passes the centre. The schoolbook b b - a c
     would lose a small sphere that is far away. */
  ph_impl_vec3 to_centre = ph_impl_sub(ph_impl_widen(sphere.center), ph_impl_widen(ray.origin));
  ph_impl_vec3 aside = ph_impl_cross(along, to_centre);
  double radius_squared = (double)sphere.radius * (double)sphere.radius;
  double discriminant = along_squared * radius_squared - ph_impl_dot(aside, aside);
  double ahead = ph_impl_dot(along, to_centre);
  ph_float_result t = ph_impl_first_root(along_squared, ahead, discriminant);
  //@ ghost lemma_roots_are_hits(ray, sphere, along_squared, ahead, discriminant, t.value);
  return t;
}

#endif
