/* Definitions and lemmas for ray_cast.h. */
#ifndef PINHOLE_LOGIC_RAY_CAST_H
#define PINHOLE_LOGIC_RAY_CAST_H

#include "../visibility_types.h"
#include "intersect.h"

/*@ predicate is_finite(ph_corners t) = is_finite(t.a) && is_finite(t.b) && is_finite(t.c);
    predicate is_a_ray(ph_ray ray) = is_finite(ray) && !is_zero(ray.direction);

    // The ray passes through the triangle at h, and not along its plane, at a t that a float holds.
    predicate pierces(ph_hit h, ph_ray ray, ph_corners t) = is_hit(h, ray, t.a, t.b, t.c) &&
      dot(ray.direction, triangle_normal(t.a, t.b, t.c)) != 0 && h.t <= FLT_MAX;

    // When a coordinate that starts here, and moves at this rate, comes between two bounds and leaves.
    predicate is_slab(real enter, real leave, real start, real rate, real low, real high) =
      rate > 0 ? start + enter * rate == low && start + leave * rate == high :
      rate < 0 ? start + enter * rate == high && start + leave * rate == low :
      low <= start <= high ? enter == 0 && leave == FLT_MAX : enter > leave;
*/

/*@ ghost
  /@ requires is_slab(enter, leave, start, rate, low, high);
     assigns \nothing;
     ensures between: enter <= t <= leave ==> low <= start + rate * t <= high;
     ensures only:    \forall ph_hit h; 0 <= h.t <= FLT_MAX && low <= start + rate * h.t <= high ==>
       enter <= h.t <= leave; @/
  void lemma_slab(double enter, double leave, double start, double rate, double low, double high,
                  double t) {}

  /@ assigns \nothing;
     ensures total: total(corner_weights(ray, t.a, t.b, t.c)) ==
       dot(ray.direction, triangle_normal(t.a, t.b, t.c));
     ensures one_t: \forall ph_hit h; coincide(h, ray, t.a, t.b, t.c) &&
       total(corner_weights(ray, t.a, t.b, t.c)) != 0 ==>
       h.t == gap_to(ray, t.a, t.b, t.c) * (1 / total(corner_weights(ray, t.a, t.b, t.c))); @/
  void lemma_one_hit(ph_ray ray, ph_corners t) {}

  /@ requires low <= a <= high && low <= b <= high && low <= c <= high;
     requires u >= 0 && v >= 0 && u + v <= 1;
     assigns \nothing;
     ensures low <= a + (b - a) * u + (c - a) * v <= high; @/
  void lemma_convex(double a, double b, double c, double u, double v, double low, double high) {}
*/

#endif
