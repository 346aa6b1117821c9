/* Definitions and lemmas for depth.h. */
#ifndef PINHOLE_LOGIC_DEPTH_H
#define PINHOLE_LOGIC_DEPTH_H

#include "projection.h"

/*@ // What a depth buffer holds at the near and at the far plane.
    logic real stored_near(ph_convention c) = c.reversed_z ? 1. : 0.;
    logic real stored_far(ph_convention c) = c.reversed_z ? 0. : 1.;

    // One over the distance. Under a perspective, it is this that depth follows in a straight line.
    logic real nearness(real distance) = distance > FLT_MAX ? 0. : 1 / distance;
    predicate is_depth_of(real depth, real distance, real z_near, real z_far, ph_convention c) =
      corresponds(nearness(distance), nearness(z_near), nearness(z_far),
                  depth, stored_near(c), stored_far(c));
    predicate is_log_depth_of(real depth, real distance, real z_near, real z_far, ph_convention c) =
      corresponds(\log(distance), \log(z_near), \log(z_far), depth, stored_near(c), stored_far(c));

    predicate are_finite_but_far(real x, real z_near, real z_far) =
      is_finite(x) && is_finite(z_near) && is_far_distance(z_far);
    predicate is_depth_range(real z_near, real z_far) = z_near > 0 && z_far > 0 && z_near != z_far;

    // The depth of x, and the x at a depth, on a scale that runs evenly from one plane to the other.
    logic real depth_between(real x, real at_near, real at_far, ph_convention c) =
      (c.reversed_z ? at_far - x : x - at_near) * (1 / (at_far - at_near));
    logic real at_depth(real depth, real at_near, real at_far, ph_convention c) =
      c.reversed_z ? at_far + depth * (at_near - at_far) : at_near + depth * (at_far - at_near);
*/

/*@ ghost
  /@ requires a > 0 && b > 0 && is_finite(a);
     assigns \nothing;
     ensures (a < b <==> nearness(a) > nearness(b)) && (a == b <==> nearness(a) == nearness(b)); @/
  void lemma_nearness_decreases(double a, double b) {}

  /@ requires x > 0 && 1 / x > 0;
     assigns \nothing;
     ensures 1 / (1 / x) == x; @/
  void lemma_reciprocal_twice(double x) {}

  /@ requires x > 0 && is_finite(x);
     assigns \nothing;
     ensures nearness(x) > 0 && 1 / nearness(x) == x; @/
  void lemma_nearness_undone(double x) {}

  /@ assigns \nothing;
     ensures y == \exp(x) ==> y > 0 && \log(y) == x; @/
  void lemma_log_undoes_exp(double x, double y) {}
*/

#endif
