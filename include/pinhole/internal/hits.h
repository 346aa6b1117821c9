/* Not API. The parts of intersect.h that see only a few numbers. */
#ifndef PINHOLE_INTERNAL_HITS_H
#define PINHOLE_INTERNAL_HITS_H

#include "../logic/intersect.h"
#include "planes.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(ray); */
static inline bool ph_impl_finite_ray(ph_ray ray) {
  return ph_impl_finite3(ray.origin) && ph_impl_finite3(ray.direction);
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_segment_result ph_impl_segment_failure(ph_status cause) {
  ph_segment_result result = {{{0, 0, 0}, {0, 0, 0}}, cause};
  return result;
}

/* Where the height is zero, between two points. */
/*@ requires either_side: front_height >= 0 && back_height < 0;
    requires finite:      is_finite(front) && is_finite(back);
    assigns \nothing;
    ensures value: \let t = front_height * (1 / (front_height - back_height));
      0 <= t < 1 && \result == mix(front, back, t);
    ensures undoes: (front_height - back_height) * (1 / (front_height - back_height)) == 1; */
static inline ph_vec3 ph_impl_crossing(ph_vec3 front, double front_height, ph_vec3 back,
                                       double back_height) {
  double scale = ph_impl_reciprocal(front_height - back_height);
  ph_impl_vec3 from_front = ph_impl_scale(ph_impl_widen(front), -back_height * scale);
  ph_impl_vec3 against_back = ph_impl_scale(ph_impl_widen(back), -front_height * scale);
  ph_impl_vec3 crossing = ph_impl_sub(from_front, against_back);
  /*@ ghost lemma_crossing_is_between(front_height, back_height);
            lemma_between_fits(front.x, back.x, front_height * scale);
            lemma_between_fits(front.y, back.y, front_height * scale);
            lemma_between_fits(front.z, back.z, front_height * scale); */
  //@ assert on_the_segment: as_vec3(crossing) == mix(front, back, front_height * scale);
  return ph_impl_vec3_narrow(crossing).value;
}

/* When a height that starts here, and climbs at this rate, reaches zero. */
/*@ assigns \nothing;
    ensures status:
      climb == 0 && start == 0               ? fails(\result, PH_ERROR_PARALLEL) :
      climb == 0 || -start * (1 / climb) < 0 ? fails(\result, PH_ERROR_NO_HIT) :
                                               ok_if_fits(\result, -start * (1 / climb));
    ensures reaches: ok(\result) ==> start + \result.value * climb == 0;
    ensures misses:  \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      start + any.t * climb == 0 ==> any.t < 0; */
static inline ph_float_result ph_impl_time_to_zero(double start, double climb) {
  if (climb == 0 && start == 0) return ph_impl_float_failure(PH_ERROR_PARALLEL);
  if (climb == 0) return ph_impl_float_failure(PH_ERROR_NO_HIT);
  double t = -start * ph_impl_reciprocal(climb);
  return t < 0 ? ph_impl_float_failure(PH_ERROR_NO_HIT) : ph_impl_float_narrow(t);
}

/* The least t that is not negative, for which (a t - b) squared is the discriminant. */
/*@ requires positive: a > 0;
    assigns \nothing;
    ensures undoes: a * (1 / a) == 1;
    ensures status: first_root_status(\result, a, b, discriminant);
    ensures solves: ok(\result) ==>
      \result.value >= 0 && square(a * \result.value - b) == discriminant;
    ensures first:  ok(\result) ==> \forall ph_hit any;
      any.t >= 0 && square(a * any.t - b) == discriminant ==> \result.value <= any.t;
    ensures misses: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      square(a * any.t - b) == discriminant ==> any.t < 0; */
static inline ph_float_result ph_impl_first_root(double a, double b, double discriminant) {
  if (discriminant < 0) return ph_impl_float_failure(PH_ERROR_NO_HIT);
  double root = ph_impl_sqrt(discriminant);
  if (b + root < 0) return ph_impl_float_failure(PH_ERROR_NO_HIT);
  return ph_impl_float_narrow((b - root >= 0 ? b - root : b + root) * ph_impl_reciprocal(a));
}

#endif
