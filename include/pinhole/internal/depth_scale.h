/* Not API. The even scale on which a depth lies, from the near plane to the far one. */
#ifndef PINHOLE_INTERNAL_DEPTH_SCALE_H
#define PINHOLE_INTERNAL_DEPTH_SCALE_H

#include "../logic/depth.h"
#include "frustum.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures status:
      !are_finite_but_far(x, z_near, z_far) ? \result == PH_ERROR_NOT_FINITE :
      !is_depth_range(z_near, z_far)        ? \result == PH_ERROR_DEPTH_RANGE : \result == PH_OK; */
static inline ph_status ph_impl_depth_status(float x, float z_near, float z_far) {
  if (!ph_impl_finite(x) || !ph_impl_finite(z_near) || !ph_impl_is_far_distance(z_far)) {
    return PH_ERROR_NOT_FINITE;
  }
  if (z_near <= 0 || z_far <= 0 || z_near == z_far) return PH_ERROR_DEPTH_RANGE;
  return PH_OK;
}

/*@ requires positive: distance > 0;
    assigns \nothing;
    ensures value: \result == nearness(distance); */
static inline double ph_impl_nearness(float distance) {
  return distance > FLT_MAX ? 0.0 : ph_impl_reciprocal((double)distance);
}

/* It counts from whichever plane is at 0, where a float is finest. */
/*@ requires apart: at_near != at_far;
    assigns \nothing;
    ensures value: \result == depth_between(x, at_near, at_far, c);
    ensures even:  corresponds(x, at_near, at_far, \result, stored_near(c), stored_far(c)); */
static inline double ph_impl_depth_between(double x, double at_near, double at_far,
                                           ph_convention c) {
  return (c.reversed_z ? at_far - x : x - at_near) * ph_impl_reciprocal(at_far - at_near);
}

/* Exact at both planes. */
/*@ assigns \nothing;
    ensures value: \result == at_depth(depth, at_near, at_far, c); */
static inline double ph_impl_at_depth(float depth, double at_near, double at_far, ph_convention c) {
  double at_0 = c.reversed_z ? at_far : at_near;
  double at_1 = c.reversed_z ? at_near : at_far;
  return at_0 * (1 - (double)depth) + at_1 * (double)depth;
}

/* How far to come in from this distance to gain that much in nearness. */
/*@ requires positive: distance > 0 && gain > 0;
    assigns \nothing;
    ensures short_of_the_eye: 0 < \result < distance;
    ensures gains:            1 / (distance - \result) - 1 / distance == gain; */
static inline double ph_impl_approach(double distance, double gain) {
  double ratio = distance * gain;
  //@ ghost lemma_positive_product(distance, gain);
  double approach = distance * ratio * ph_impl_reciprocal(1 + ratio);
  //@ assert short_of_the_eye: 0 < approach < distance;
  return approach;
}

#endif
