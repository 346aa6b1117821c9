/* Not API. A ray against one triangle of a list, and against one pair of a box's faces. */
#ifndef PINHOLE_INTERNAL_SLABS_H
#define PINHOLE_INTERNAL_SLABS_H

#include "../intersect.h"
#include "../logic/ray_cast.h"
#include "boxes.h"

/*@ requires a_ray: is_a_ray(ray);
    assigns \nothing;
    ensures finite:  \result.status == PH_ERROR_NOT_FINITE <==> !is_finite(t);
    ensures pierces: ok(\result) ==> pierces(\result.value, ray, t);
    ensures only:    \forall ph_hit h; is_finite(t) && pierces(h, ray, t) ==>
      ok(\result) && \result.value.t == h.t; */
static inline ph_hit_result ph_impl_pierce(ph_ray ray, ph_corners t) {
  //@ ghost lemma_one_hit(ray, t);
  return ph_ray_hit_triangle(ray, t.a, t.b, t.c);
}

/*@ assigns \nothing;
    ensures status: !is_finite(ray) ? \result == PH_ERROR_NOT_FINITE :
      is_zero(ray.direction) ? \result == PH_ERROR_ZERO_VECTOR : \result == PH_OK;
    ensures a_ray:  \result == PH_OK <==> is_a_ray(ray); */
static inline ph_status ph_impl_ray_status(ph_ray ray) {
  if (!ph_impl_finite_ray(ray)) return PH_ERROR_NOT_FINITE;
  if (ph_impl_length_squared(ph_impl_widen(ray.direction)) == 0) return PH_ERROR_ZERO_VECTOR;
  return PH_OK;
}

typedef struct {
  double enter, leave;
} ph_impl_span;

/*@ assigns \nothing;
    ensures slab: is_slab(\result.enter, \result.leave, start, rate, low, high); */
static inline ph_impl_span ph_impl_slab(float start, float rate, float low, float high) {
  ph_impl_span span = {0, (double)FLT_MAX};
  if (rate == 0) {
    if (start < low || start > high) span.leave = -1;
    return span;
  }
  double per_rate = ph_impl_reciprocal((double)rate);
  span.enter = ((double)(rate > 0 ? low : high) - (double)start) * per_rate;
  span.leave = ((double)(rate > 0 ? high : low) - (double)start) * per_rate;
  return span;
}

#endif
