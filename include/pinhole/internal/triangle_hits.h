/* Not API. A ray against a triangle. Each corner weighs as much as the ray passes inside the
   opposite edge, and t is the gap to the plane over the total weight. An estimate in double decides
   unless one of those numbers is within its error of zero. */
#ifndef PINHOLE_INTERNAL_TRIANGLE_HITS_H
#define PINHOLE_INTERNAL_TRIANGLE_HITS_H

#include "../logic/intersect.h"
#include "hits.h"
#include "predicates.h"

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_hit_result ph_impl_hit_failure(ph_status cause) {
  ph_hit_result result = {{0, 0, 0}, cause};
  return result;
}

/*@ requires total: total == total(as_vec3(weights));
    assigns \nothing;
    ensures status: hit_status(\result, gap, as_vec3(weights));
    ensures solves: ok(\result) ==> solves(\result.value, gap, as_vec3(weights));
    ensures t:      ok(\result) ==> \result.value.t == gap * (1 / total);
    ensures within: ok(\result) ==> is_ahead_and_within(\result.value);
    ensures misses: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      solves(any, gap, as_vec3(weights)) ==> !is_ahead_and_within(any); */
static inline PH_IMPL_HOT ph_hit_result ph_impl_hit_from(double gap, ph_impl_vec3 weights,
                                                         double total) {
  if (total == 0 && gap == 0) return ph_impl_hit_failure(PH_ERROR_PARALLEL);
  if (total == 0) return ph_impl_hit_failure(PH_ERROR_NO_HIT);
  double scale = ph_impl_reciprocal(total);
  //@ ghost lemma_one_solution(gap, weights, scale);
  ph_impl_vec3 shares = ph_impl_scale(weights, scale);
  if (shares.x < 0 || shares.y < 0 || shares.z < 0 || gap * scale < 0) {
    return ph_impl_hit_failure(PH_ERROR_NO_HIT);
  }
  ph_impl_vec3 wide = {gap * scale, shares.y, shares.z};
  ph_vec3_result hit = ph_impl_vec3_narrow(wide);
  ph_hit_result result = {{hit.value.x, hit.value.y, hit.value.z}, hit.status};
  return result;
}

typedef struct {
  ph_impl_vec3 weights;
  double total, gap;
  double error;     /* Of each weight, and of the total, at most. */
  double gap_error; /* At most. */
  double size;      /* No input is greater. */
} ph_impl_estimate;

/*@ assigns \nothing;
    ensures weights: as_vec3(\result.weights) == corner_weights(ray, a, b, c);
    ensures total:   \result.total == total(corner_weights(ray, a, b, c)) &&
                     \result.total == dot(ray.direction, triangle_normal(a, b, c));
    ensures gap:     \result.gap == gap_to(ray, a, b, c);
    ensures size:    \result.size <= FLT_MAX ==>
      is_finite(ray) && is_finite(a) && is_finite(b) && is_finite(c); */
static inline PH_IMPL_HOT ph_impl_estimate ph_impl_estimate_hit(ph_ray ray, ph_vec3 a, ph_vec3 b,
                                                                ph_vec3 c) {
  ph_impl_vec3 corner = ph_impl_widen(a);
  ph_impl_vec3 along = ph_impl_widen(ray.direction);
  ph_impl_vec3 to_a = ph_impl_sub(corner, ph_impl_widen(ray.origin));
  ph_impl_vec3 to_b = ph_impl_sub(ph_impl_widen(b), corner);
  ph_impl_vec3 to_c = ph_impl_sub(ph_impl_widen(c), corner);
  ph_impl_vec3 normal = ph_impl_quick_cross(to_b, to_c);
  ph_impl_vec3 aside = ph_impl_quick_cross(along, to_a);
  double total = ph_impl_dot(along, normal);
  double at_b = -ph_impl_dot(to_c, aside);
  double at_c = ph_impl_dot(to_b, aside);

  double step = ph_impl_size3(along);
  double edges = ph_impl_size3(to_b) + ph_impl_size3(to_c);
  double distance = ph_impl_size3(to_a);
  double per_length = edges / 8796093022208.0; /* 2^43 */
  ph_impl_estimate estimate = {
      {total - at_b - at_c, at_b, at_c}, total,
      ph_impl_dot(to_a, normal),         step * (distance + edges) * per_length,
      distance * edges * per_length,     (distance + edges) + step + ph_impl_size3(corner)};
  return estimate;
}

/* Whether the signs are certain, and the gap and the total have 25 bits right. */
/*@ assigns \nothing;
    ensures exactly: \result <==> e.size <= FLT_MAX && e.total != 0 &&
      magnitude(e.total) > e.error * 0x1p25 && magnitude(e.gap) >= e.gap_error * 0x1p25 &&
      magnitude(e.weights.x) > e.error && magnitude(e.weights.y) > e.error &&
      magnitude(e.weights.z) > e.error; */
static inline PH_IMPL_HOT bool ph_impl_is_certain(ph_impl_estimate e) {
  bool finite = e.size <= (double)FLT_MAX;
  return PH_IMPL_LIKELY(finite && e.total != 0 && ph_impl_abs(e.total) > e.error * 33554432.0 &&
                        ph_impl_abs(e.gap) >= e.gap_error * 33554432.0 &&
                        ph_impl_abs(e.weights.x) > e.error && ph_impl_abs(e.weights.y) > e.error &&
                        ph_impl_abs(e.weights.z) > e.error);
}

/*@ assigns \nothing;
    ensures status:
      !(is_finite(ray) && is_finite(a) && is_finite(b) && is_finite(c))
                                        ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(ray.direction)            ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      is_zero(triangle_normal(a, b, c)) ? fails(\result, PH_ERROR_COLLINEAR) :
      hit_status(\result, gap_to(ray, a, b, c), corner_weights(ray, a, b, c));
    ensures t:      ok(\result) ==>
      \result.value.t == gap_to(ray, a, b, c) * (1 / total(corner_weights(ray, a, b, c)));
    ensures solves: ok(\result) ==> is_ahead_and_within(\result.value) &&
      solves(\result.value, gap_to(ray, a, b, c), corner_weights(ray, a, b, c));
    ensures misses: \result.status == PH_ERROR_NO_HIT ==> \forall ph_hit any;
      solves(any, gap_to(ray, a, b, c), corner_weights(ray, a, b, c)) ==> !is_ahead_and_within(any); */
static PH_IMPL_COLD ph_hit_result ph_impl_exact_hit(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  if (!ph_impl_finite_ray(ray) || !ph_impl_finite3(a) || !ph_impl_finite3(b) ||
      !ph_impl_finite3(c)) {
    return ph_impl_hit_failure(PH_ERROR_NOT_FINITE);
  }
  if (ph_impl_length_squared(ph_impl_widen(ray.direction)) == 0) {
    return ph_impl_hit_failure(PH_ERROR_ZERO_VECTOR);
  }
  if (ph_impl_length_squared(ph_impl_exact_normal(a, b, c)) == 0) {
    return ph_impl_hit_failure(PH_ERROR_COLLINEAR);
  }
  ph_vec4 along = ph_impl_with_w(ray.direction, 0);
  double total = ph_impl_exact_height_over(a, b, c, along);
  double gap = -ph_impl_exact_height_over(a, b, c, ph_impl_with_w(ray.origin, 1));
  ph_impl_vec3 weights = {0, 0, 0};
  //@ ghost lemma_no_total(total);
  if (total != 0) {
    weights.x = ph_impl_exact_height_over(ray.origin, b, c, along);
    weights.y = ph_impl_exact_height_over(ray.origin, c, a, along);
    weights.z = ph_impl_exact_height_over(ray.origin, a, b, along);
  }
  return ph_impl_hit_from(gap, weights, total);
}

#endif
