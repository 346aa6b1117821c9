/* Definitions and lemmas for inverse.h. */
#ifndef PINHOLE_LOGIC_INVERSE_H
#define PINHOLE_LOGIC_INVERSE_H

#include "algebra.h"

/*@ logic ph_mat4 cofactors(ph_mat4 m) =
      mat4(cross(m.y, m.z, m.w), cross(m.x, m.w, m.z), cross(m.w, m.x, m.y), cross(m.z, m.y, m.x));
    logic ph_mat4 inverse(ph_mat4 m) = scaled(transposed(cofactors(m)), 1 / determinant(m));

    logic ph_vec4 magnitudes(ph_vec4 v) =
      vec4(magnitude(v.x), magnitude(v.y), magnitude(v.z), magnitude(v.w));

    // Like the determinant, with every term added.
    logic real permanent(ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      dot(a, vec3(b.y * c.z + b.z * c.y, b.z * c.x + b.x * c.z, b.x * c.y + b.y * c.x));
    logic real permanent(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d) =
      a.x * permanent(vec3(b.y, b.z, b.w), vec3(c.y, c.z, c.w), vec3(d.y, d.z, d.w)) +
      a.y * permanent(vec3(b.x, b.z, b.w), vec3(c.x, c.z, c.w), vec3(d.x, d.z, d.w)) +
      a.z * permanent(vec3(b.x, b.y, b.w), vec3(c.x, c.y, c.w), vec3(d.x, d.y, d.w)) +
      a.w * permanent(xyz(b), xyz(c), xyz(d));

    // To first order, a relative change of e in m's entries moves its determinant by at most
    // e times this.
    logic real sensitivity(ph_mat4 m, ph_mat4 cofactors) =
      dot(magnitudes(m.x), magnitudes(cofactors.x)) + dot(magnitudes(m.y), magnitudes(cofactors.y)) +
      dot(magnitudes(m.z), magnitudes(cofactors.z)) + dot(magnitudes(m.w), magnitudes(cofactors.w));
    logic real determinant_noise(ph_mat4 m, ph_mat4 cofactors) =
      8 * FLT_EPSILON * sensitivity(m, cofactors) + 256 * DBL_EPSILON *
      permanent(magnitudes(m.x), magnitudes(m.y), magnitudes(m.z), magnitudes(m.w));

    predicate is_nearly_singular(ph_mat4 m) =
      determinant(m) == 0 || magnitude(determinant(m)) <= determinant_noise(m, cofactors(m));
*/

/*@ ghost
  /@ requires determinant(m) * s == 1;
     assigns \nothing;
     ensures right: product(m, scaled(transposed(cofactors(m)), s)) == identity;
     ensures left:  product(scaled(transposed(cofactors(m)), s), m) == identity; @/
  void lemma_cramer(ph_mat4 m, double s) {}
*/

#endif
