/* Definitions and lemmas for rotation.h. */
#ifndef PINHOLE_LOGIC_ROTATION_H
#define PINHOLE_LOGIC_ROTATION_H

#include "geometry.h"

/*@ // v, turned about the unit axis k by the angle whose cosine is c and whose sine is s.
    logic ph_vec3 about(ph_vec3 k, real c, real s, ph_vec3 v) =
      sum(sum(scaled(v, c), scaled(cross(k, v), s)), scaled(k, (1 - c) * dot(k, v)));
    logic ph_mat4 rotation_matrix(ph_vec3 k, real c, real s) =
      mat4(direction(about(k, c, s, vec3(1, 0, 0))), direction(about(k, c, s, vec3(0, 1, 0))),
           direction(about(k, c, s, vec3(0, 0, 1))), identity.w);

    // c and s are the cosine and the sine of the angle between a and b.
    predicate is_angle_between(real c, real s, ph_vec3 a, ph_vec3 b) =
      \let lengths = \sqrt(dot(a, a) * dot(b, b));
      lengths > 0 && c * lengths == dot(a, b) && s * lengths == length(cross(a, b));

    // The point of the unit ball under the pointer; outside, a vector towards the nearest of the rim.
    logic ph_vec3 grip(ph_vec2 pointer) =
      \let z_squared = 1 - (square(pointer.x) + square(pointer.y));
      vec3(pointer.x, pointer.y, z_squared > 0 ? \sqrt(z_squared) : 0.);
*/

/*@ ghost
  /@ requires is_rotation(as_mat4(m));
     assigns \nothing;
     ensures is_finite(as_mat4(m)); @/
  void lemma_rotation_fits(ph_impl_mat4 m) {}

  // With these for its cosine and sine, the turn takes a to a multiple of b.
  /@ requires axis: scaled(as_vec3(k), area) == cross(as_vec3(a), as_vec3(b)) && dot(k, a) == 0;
     assigns \nothing;
     ensures \let m = rotation_matrix(as_vec3(k), dot(a, b) * scale, area * scale);
       turned(m, as_vec3(a)) == scaled(as_vec3(b), dot(a, a) * scale); @/
  void lemma_arrives(ph_impl_vec3 a, ph_impl_vec3 b, ph_impl_vec3 k, double area, double scale) {}

  /@ requires turned(rotation_matrix(as_vec3(k), c, s), as_vec3(a)) == scaled(as_vec3(b), scale);
     assigns \nothing;
     ensures \let arrival = turned(rotation_matrix(as_vec3(k), c, s), as_vec3(a));
       is_zero(cross(arrival, as_vec3(b))) && dot(arrival, as_vec3(b)) == scale * dot(b, b); @/
  void lemma_lies_along(ph_impl_vec3 k, double c, double s, ph_impl_vec3 a, ph_impl_vec3 b,
                        double scale) {}

  /@ requires dot(k, k) == 1 && as_vec3(v) == scaled(as_vec3(k), length);
     assigns \nothing;
     ensures fixes(rotation_matrix(as_vec3(k), c, s), as_vec3(v)); @/
  void lemma_fixes_axis(ph_impl_vec3 k, double c, double s, ph_impl_vec3 v, double length) {}
*/

#endif
