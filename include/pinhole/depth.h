/* Between the distance in front of the eye and what a depth buffer holds: 0..1, as ph_project
   gives it, and reversed if the convention says so. z_near and z_far are those of the perspective.
   A parallel camera needs none of this: its distance is ph_lerp from one plane to the other. */
#ifndef PINHOLE_DEPTH_H
#define PINHOLE_DEPTH_H

#include "internal/depth_scale.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "logic/depth.h"
#include "projection.h"
#include "types.h"

/** The depth that a perspective gives to a point this far ahead. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status:
      !are_finite_but_far(distance, z_near, z_far)
                                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_depth_range(z_near, z_far) ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      distance <= 0                  ? fails(\result, PH_ERROR_BEHIND_EYE) :
      ok_if_fits(\result, depth_between(nearness(distance), nearness(z_near), nearness(z_far), c));
    ensures linear_in_one_over_distance: ok(\result) ==>
      is_depth_of(\result.value, distance, z_near, z_far, c); */
static inline PH_IMPL_API ph_float_result ph_depth_from_distance(float distance, float z_near,
                                                                 float z_far, ph_convention c) {
  ph_status bad_input = ph_impl_depth_status(distance, z_near, z_far);
  if (bad_input != PH_OK) return ph_impl_float_failure(bad_input);
  if (distance <= 0) return ph_impl_float_failure(PH_ERROR_BEHIND_EYE);
  //@ ghost lemma_nearness_decreases(z_near, z_far);
  return ph_impl_float_narrow(ph_impl_depth_between(
      ph_impl_nearness(distance), ph_impl_nearness(z_near), ph_impl_nearness(z_far), c));
}

/** Linearises a perspective's depth: how far ahead the point is. z_far may be INFINITY, and its
    depth is then PH_ERROR_AT_INFINITY. */
/*@ assigns \nothing;
    ensures status:
      \let k = at_depth(depth, nearness(z_near), nearness(z_far), c);
      !are_finite_but_far(depth, z_near, z_far)
                                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_depth_range(z_near, z_far) ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      k == 0                         ? fails(\result, PH_ERROR_AT_INFINITY) :
      k < 0                          ? fails(\result, PH_ERROR_BEHIND_EYE) :
      ok_if_fits(\result, 1 / k);
    ensures in_front_of_the_eye: ok(\result) ==> \result.value > 0;
    ensures has_that_depth:      ok(\result) ==>
      is_depth_of(depth, \result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_float_result ph_depth_to_distance(float depth, float z_near,
                                                               float z_far, ph_convention c) {
  ph_status bad_input = ph_impl_depth_status(depth, z_near, z_far);
  if (bad_input != PH_OK) return ph_impl_float_failure(bad_input);
  double nearness = ph_impl_at_depth(depth, ph_impl_nearness(z_near), ph_impl_nearness(z_far), c);
  if (nearness == 0) return ph_impl_float_failure(PH_ERROR_AT_INFINITY);
  if (nearness < 0) return ph_impl_float_failure(PH_ERROR_BEHIND_EYE);
  double distance = ph_impl_reciprocal(nearness);
  //@ ghost lemma_reciprocal_twice(nearness);
  return ph_impl_float_narrow(distance);
}

/** How much nearer than distance a surface must be for its depth to differ by step: surfaces
    closer together may fight. For a buffer of b bits, step is 1 / (2^b - 1). For one of floats, it
    is the gap between floats at that depth. */
/*@ assigns \nothing;
    ensures status:
      !are_finite_but_far(distance, z_near, z_far) || !is_finite(step)
                                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_depth_range(z_near, z_far) ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      distance <= 0                  ? fails(\result, PH_ERROR_BEHIND_EYE) :
      step <= 0                      ? fails(\result, PH_ERROR_NOT_POSITIVE) : ok(\result);
    ensures short_of_the_eye:   ok(\result) ==> 0 < \result.value < distance;
    ensures is_one_step_nearer: ok(\result) ==>
      1 / (distance - \result.value) - 1 / distance ==
      step * magnitude(nearness(z_near) - nearness(z_far)); */
static inline PH_IMPL_API ph_float_result ph_depth_resolution(float distance, float z_near,
                                                              float z_far, float step) {
  if (!ph_impl_finite(step)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status bad_input = ph_impl_depth_status(distance, z_near, z_far);
  if (bad_input != PH_OK) return ph_impl_float_failure(bad_input);
  if (distance <= 0) return ph_impl_float_failure(PH_ERROR_BEHIND_EYE);
  if (step <= 0) return ph_impl_float_failure(PH_ERROR_NOT_POSITIVE);
  double range = ph_impl_abs(ph_impl_nearness(z_near) - ph_impl_nearness(z_far));
  //@ ghost lemma_nearness_decreases(z_near, z_far); lemma_positive_product(step, range);
  return ph_impl_float_narrow(ph_impl_approach((double)distance, (double)step * range));
}

/** Logarithmic depth, which resolves the same share of every distance. No matrix gives it: a
    shader writes it. z_far must be finite. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec3(distance, z_near, z_far))
                                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_depth_range(z_near, z_far) ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      distance <= 0                  ? fails(\result, PH_ERROR_BEHIND_EYE) :
      ok_if_fits(\result, depth_between(\log(distance), \log(z_near), \log(z_far), c));
    ensures linear_in_log_of_distance: ok(\result) ==>
      is_log_depth_of(\result.value, distance, z_near, z_far, c); */
static inline PH_IMPL_API ph_float_result ph_log_depth_from_distance(float distance, float z_near,
                                                                     float z_far, ph_convention c) {
  if (!ph_impl_finite(z_far)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status bad_input = ph_impl_depth_status(distance, z_near, z_far);
  if (bad_input != PH_OK) return ph_impl_float_failure(bad_input);
  if (distance <= 0) return ph_impl_float_failure(PH_ERROR_BEHIND_EYE);
  //@ ghost trusted_log_increases(z_near, z_far);
  return ph_impl_float_narrow(ph_impl_depth_between(
      ph_impl_log((double)distance), ph_impl_log((double)z_near), ph_impl_log((double)z_far), c));
}

/** Linearises a logarithmic depth: how far ahead the point is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec3(depth, z_near, z_far))
                                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_depth_range(z_near, z_far) ? fails(\result, PH_ERROR_DEPTH_RANGE) :
      ok_if_fits(\result, \exp(at_depth(depth, \log(z_near), \log(z_far), c)));
    ensures in_front_of_the_eye: ok(\result) ==> \result.value > 0;
    ensures has_that_depth:      ok(\result) ==>
      is_log_depth_of(depth, \result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_float_result ph_log_depth_to_distance(float depth, float z_near,
                                                                   float z_far, ph_convention c) {
  if (!ph_impl_finite(z_far)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status bad_input = ph_impl_depth_status(depth, z_near, z_far);
  if (bad_input != PH_OK) return ph_impl_float_failure(bad_input);
  double logarithm =
      ph_impl_at_depth(depth, ph_impl_log((double)z_near), ph_impl_log((double)z_far), c);
  ph_float_result distance = ph_impl_float_narrow(ph_impl_exp(logarithm));
  //@ ghost lemma_log_undoes_exp(logarithm, distance.value);
  return distance;
}

#endif
