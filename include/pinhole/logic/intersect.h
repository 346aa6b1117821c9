/* Definitions and lemmas for intersect.h and coverage.h. */
#ifndef PINHOLE_LOGIC_INTERSECT_H
#define PINHOLE_LOGIC_INTERSECT_H

#include "plane.h"
#include "shapes.h"

/* Segments. */
/*@ predicate ok(ph_segment_result r) = r.status == PH_OK;
    predicate fails(ph_segment_result r, integer cause) =
      r.status == cause && is_zero(r.value.from) && is_zero(r.value.to);

    // Where the segment from an end in front of the plane to one behind it crosses.
    logic real crossing_share(ph_plane plane, ph_vec3 front, ph_vec3 back) =
      height(plane, front) * (1 / (height(plane, front) - height(plane, back)));
    predicate is_crossing(ph_vec3 p, ph_plane plane, ph_vec3 front, ph_vec3 back) =
      \let t = crossing_share(plane, front, back);
      height(plane, p) == 0 && 0 <= t < 1 && p == mix(front, back, t);
*/

/* Rays. */
/*@ predicate ok(ph_hit_result r) = r.status == PH_OK;
    predicate fails(ph_hit_result r, integer cause) =
      r.status == cause && r.value.t == 0 && r.value.u == 0 && r.value.v == 0;

    predicate is_ahead_and_within(ph_hit h) = h.t >= 0 && h.u >= 0 && h.v >= 0 && h.u + h.v <= 1;
    predicate coincide(ph_hit h, ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      at_t(ray, h.t) == on_triangle(a, b, c, h.u, h.v);
    predicate is_hit(ph_hit h, ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      is_ahead_and_within(h) && coincide(h, ray, a, b, c);

    // By Cramer's rule, t, u and v are the gap and the weights of b and c, over the total weight.
    logic real passing(ph_ray ray, ph_vec3 a, ph_vec3 b) =
      volume(ray.direction, difference(a, ray.origin), difference(b, ray.origin));
    logic ph_vec3 corner_weights(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      vec3(passing(ray, b, c), passing(ray, c, a), passing(ray, a, b));
    logic real gap_to(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      dot(difference(a, ray.origin), triangle_normal(a, b, c));
    predicate solves(ph_hit h, real gap, ph_vec3 weights) =
      scaled(vec3(h.t, h.u, h.v), total(weights)) == vec3(gap, weights.y, weights.z);
    predicate hit_status(ph_hit_result result, real gap, ph_vec3 weights) =
      \let s = 1 / total(weights);
      total(weights) == 0 && gap == 0 ? fails(result, PH_ERROR_PARALLEL) :
      total(weights) == 0 || gap * s < 0 || weights.x * s < 0 || weights.y * s < 0 ||
      weights.z * s < 0               ? fails(result, PH_ERROR_NO_HIT) :
      !is_finite(gap * s)             ? fails(result, PH_ERROR_OUT_OF_RANGE) : ok(result);

    // The result is the least t that is not negative, for which (a t - b) squared is the discriminant.
    predicate first_root_status(ph_float_result result, real a, real b, real discriminant) =
      \let root = \sqrt(discriminant);
      discriminant < 0 || b + root < 0 ? fails(result, PH_ERROR_NO_HIT) :
      b - root >= 0                    ? ok_if_fits(result, (b - root) * (1 / a)) :
                                         ok_if_fits(result, (b + root) * (1 / a));
*/

/* Samples of the picture. */
/*@ logic real edge_function(ph_vec2 a, ph_vec2 b, ph_vec2 p) =
      triangle_normal(flat(a), flat(b), flat(p)).z;

    // A sample on the edge goes where a nudge along +x, or failing that along +y, would take it.
    predicate edge_covers(ph_vec2 a, ph_vec2 b, ph_vec2 p) =
      edge_function(a, b, p) > 0 ||
      (edge_function(a, b, p) == 0 && (b.y < a.y || (b.y == a.y && b.x > a.x)));
    predicate edges_cover(ph_vec2 a, ph_vec2 b, ph_vec2 c, ph_vec2 p) =
      edge_covers(a, b, p) && edge_covers(b, c, p) && edge_covers(c, a, p);

    predicate keeps_sign(real x, real scale) =
      (scale > 0 ==> (x > 0 ==> x * scale > 0) && (x < 0 ==> x * scale < 0)) &&
      (scale < 0 ==> (x > 0 ==> x * scale < 0) && (x < 0 ==> x * scale > 0));
*/

/*@ ghost
  /@ requires is_finite(a) && is_finite(b) && 0 <= t <= 1;
     assigns \nothing;
     ensures is_finite(a + (b - a) * t); @/
  void lemma_between_fits(double a, double b, double t) {}

  /@ requires front >= 0 && back < 0;
     assigns \nothing;
     ensures 0 <= front * (1 / (front - back)) < 1; @/
  void lemma_crossing_is_between(double front, double back) {}

  /@ assigns \nothing;
     ensures \forall ph_hit h; a < 0 && b < 0 && 0 <= h.t <= 1 ==> a + (b - a) * h.t < 0; @/
  void lemma_behind_all_along(double a, double b) {}

  /@ assigns \nothing;
     ensures \forall ph_hit h; total == 0 ==> h.t * total == 0; @/
  void lemma_no_total(double total) {}

  /@ requires total(as_vec3(weights)) * scale == 1;
     assigns \nothing;
     ensures \forall ph_hit h; solves(h, gap, as_vec3(weights)) ==>
       h.t == gap * scale && h.u == weights.y * scale && h.v == weights.z * scale; @/
  void lemma_one_solution(double gap, ph_impl_vec3 weights, double scale) {}

  /@ requires weight == total(corner_weights(ray, a, b, c));
     assigns \nothing;
     ensures hits_solve: \forall ph_hit any; coincide(any, ray, a, b, c) ==>
       solves(any, gap_to(ray, a, b, c), corner_weights(ray, a, b, c));
     ensures a_solution_hits:
       weight != 0 && solves(h, gap_to(ray, a, b, c), corner_weights(ray, a, b, c)) ==>
       coincide(h, ray, a, b, c); @/
  void lemma_hits_are_solutions(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c, ph_hit h,
                                double weight) {
    double x = ray.origin.x + h.t * ray.direction.x - a.x - h.u * (b.x - a.x) - h.v * (c.x - a.x);
    double y = ray.origin.y + h.t * ray.direction.y - a.y - h.u * (b.y - a.y) - h.v * (c.y - a.y);
    double z = ray.origin.z + h.t * ray.direction.z - a.z - h.u * (b.z - a.z) - h.v * (c.z - a.z);
    /@ assert solves(h, gap_to(ray, a, b, c), corner_weights(ray, a, b, c)) ==>
         is_zero(scaled(vec3(x, y, z), weight)); @/
    lemma_cancel(x, weight);
    lemma_cancel(y, weight);
    lemma_cancel(z, weight);
  }

  /@ requires \let along = ray.direction; \let to_centre = difference(s.center, ray.origin);
       a == dot(along, along) && a * (1 / a) == 1 && b == dot(along, to_centre) &&
       discriminant == b * b - a * (dot(to_centre, to_centre) - square(s.radius));
     assigns \nothing;
     ensures hits_are_roots: \forall ph_hit any;
       on_sphere(at_t(ray, any.t), s) ==> square(a * any.t - b) == discriminant;
     ensures a_root_hits: square(a * t - b) == discriminant ==> on_sphere(at_t(ray, t), s); @/
  void lemma_roots_are_hits(ph_ray ray, ph_sphere s, double a, double b, double discriminant,
                            double t) {}

  // A share of the triangle's area has its own sign, times that of the area.
  /@ assigns \nothing;
     ensures \forall ph_vec2 share; keeps_sign(share.x, area) && keeps_sign(share.y, area) &&
       keeps_sign(1 - share.x - share.y, area); @/
  void lemma_shares_have_signs(double area) {}

  /@ requires edge_function(a, b, c) > 0 && 0 < t < 1 && flat(p) == mix(flat(a), flat(b), t);
     assigns \nothing;
     ensures edge_function(b, c, p) > 0 && edge_function(c, a, p) > 0 && a != b; @/
  void lemma_inside_the_other_edges(ph_vec2 a, ph_vec2 b, ph_vec2 c, ph_vec2 p, double t) {
    double area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    lemma_positive_product(area, t);
    lemma_positive_product(area, 1 - t);
  }
*/

#endif
