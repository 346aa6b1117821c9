/* Definitions and lemmas for inverse.h. */
#ifndef PINHOLE_LOGIC_INVERSE_H
#define PINHOLE_LOGIC_INVERSE_H

#include "algebra.h"

/*@ logic ph_mat4 cofactors(ph_mat4 m) =
      mat4(cross(m.y, m.z, m.w), cross(m.x, m.w, m.z), cross(m.w, m.x, m.y), cross(m.z, m.y, m.x));
    logic ph_mat4 inverse(ph_mat4 m) = scaled(transposed(cofactors(m)), 1 / determinant(m));

    // Like the determinant, with every term added.
    logic real permanent(ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      dot(a, vec3(b.y * c.z + b.z * c.y, b.z * c.x + b.x * c.z, b.x * c.y + b.y * c.x));
    logic ph_vec4 permanents(ph_vec4 a, ph_vec4 b, ph_vec4 c) =
      vec4(permanent(vec3(a.y, a.z, a.w), vec3(b.y, b.z, b.w), vec3(c.y, c.z, c.w)),
           permanent(vec3(a.x, a.z, a.w), vec3(b.x, b.z, b.w), vec3(c.x, c.z, c.w)),
           permanent(vec3(a.x, a.y, a.w), vec3(b.x, b.y, b.w), vec3(c.x, c.y, c.w)),
           permanent(xyz(a), xyz(b), xyz(c)));
    logic real permanent(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d) = dot(a, permanents(b, c, d));
    logic real term_sizes(ph_mat4 m) =
      permanent(magnitudes(m.x), magnitudes(m.y), magnitudes(m.z), magnitudes(m.w));

    // To first order, a relative change of e in m's entries moves its determinant by at most
    // e times this.
    logic real sensitivity(ph_mat4 m, ph_mat4 cofactors) =
      dot(magnitudes(m.x), magnitudes(cofactors.x)) + dot(magnitudes(m.y), magnitudes(cofactors.y)) +
      dot(magnitudes(m.z), magnitudes(cofactors.z)) + dot(magnitudes(m.w), magnitudes(cofactors.w));
    logic real determinant_noise(ph_mat4 m, ph_mat4 cofactors) =
      8 * FLT_EPSILON * sensitivity(m, cofactors) + 256 * DBL_EPSILON * term_sizes(m);

    predicate is_nearly_singular(ph_mat4 m) =
      determinant(m) == 0 || magnitude(determinant(m)) <= determinant_noise(m, cofactors(m));
*/

/*@ ghost
  /@ assigns \nothing;
     ensures right: determinant(m) != 0 ==> product(m, inverse(m)) == identity;
     ensures left:  determinant(m) != 0 ==> product(inverse(m), m) == identity; @/
  void lemma_inverse_undoes(ph_mat4 m) {}
*/

/* When the inverse is worked out in float. */
/*@ predicate is_moderate(ph_mat4 m) =
      \let rows = sum(sum(magnitudes(m.x), magnitudes(m.y)), sum(magnitudes(m.z), magnitudes(m.w)));
      rows.x < 0x1p24 && rows.y < 0x1p24 && rows.z < 0x1p24 && rows.w < 0x1p24;

    predicate suits_float(real determinant, real part, real size) =
      size + FLT_EPSILON / 8 < 16384 * magnitude(determinant) &&
      size < 128 * (magnitude(part) + magnitude(determinant));
    predicate suits_float(ph_vec4 determinant, ph_vec4 parts, ph_vec4 size) =
      suits_float(determinant.x, parts.x, size.x) && suits_float(determinant.y, parts.y, size.y) &&
      suits_float(determinant.z, parts.z, size.z) && suits_float(determinant.w, parts.w, size.w);

    logic real term_size(real a, real b, real c, real d) =
      magnitude(a) * magnitude(b) * magnitude(c) * magnitude(d);
    logic real term_sizes(real w, ph_vec3 a, ph_vec3 b, ph_vec3 c) =
      term_size(w, a.x, b.y, c.z) + term_size(w, a.x, b.z, c.y) + term_size(w, a.y, b.z, c.x) +
      term_size(w, a.y, b.x, c.z) + term_size(w, a.z, b.x, c.y) + term_size(w, a.z, b.y, c.x);
*/

/* A determinant that stands clear of the size of its terms is not nearly singular: each column's
   share of the sensitivity is at most that size, by the triangle inequality. */
/*@ ghost
  /@ assigns \nothing;
     ensures magnitude(a * b) == magnitude(a) * magnitude(b); @/
  void lemma_product_size(float a, float b) {}

  /@ assigns \nothing;
     ensures magnitude(a * b * c * d) == term_size(a, b, c, d); @/
  void lemma_term_size(float a, float b, float c, float d) {
    lemma_product_size(a, b); lemma_product_size(a * b, c); lemma_product_size(a * b * c, d);
  }

  /@ assigns \nothing;
     ensures plus:  magnitude(w) * magnitude(volume(a, b, c)) <= term_sizes(w, a, b, c);
     ensures minus: magnitude(w) * magnitude(-volume(a, b, c)) <= term_sizes(w, a, b, c);
     ensures sign:  term_sizes(w, a, b, c) >= 0; @/
  void lemma_entry_share(float w, ph_vec3 a, ph_vec3 b, ph_vec3 c) {
    float volume = a.x * (b.y * c.z - b.z * c.y) + a.y * (b.z * c.x - b.x * c.z) +
                   a.z * (b.x * c.y - b.y * c.x);
    lemma_product_size(w, volume); lemma_product_size(w, -volume);
    lemma_term_size(w, a.x, b.y, c.z); lemma_term_size(w, a.x, b.z, c.y);
    lemma_term_size(w, a.y, b.z, c.x); lemma_term_size(w, a.y, b.x, c.z);
    lemma_term_size(w, a.z, b.x, c.y); lemma_term_size(w, a.z, b.y, c.x);
  }

  /@ assigns \nothing;
     ensures \let all = permanent(magnitudes(a), magnitudes(b), magnitudes(c), magnitudes(d));
       dot(magnitudes(a), magnitudes(cross(b, c, d))) <= all && all >= 0; @/
  void lemma_column_share(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d) {
    ph_vec3 bx = {b.y, b.z, b.w}, by = {b.x, b.z, b.w}, bz = {b.x, b.y, b.w}, bw = {b.x, b.y, b.z};
    ph_vec3 cx = {c.y, c.z, c.w}, cy = {c.x, c.z, c.w}, cz = {c.x, c.y, c.w}, cw = {c.x, c.y, c.z};
    ph_vec3 dx = {d.y, d.z, d.w}, dy = {d.x, d.z, d.w}, dz = {d.x, d.y, d.w}, dw = {d.x, d.y, d.z};
    lemma_entry_share(a.x, bx, cx, dx); lemma_entry_share(a.y, by, cy, dy);
    lemma_entry_share(a.z, bz, cz, dz); lemma_entry_share(a.w, bw, cw, dw);
  }

  /@ requires term_sizes(m) < 65536 * magnitude(determinant(m));
     assigns \nothing;
     ensures !is_nearly_singular(m); @/
  void lemma_clear_of_noise(ph_mat4 m) {
    lemma_column_share(m.x, m.y, m.z, m.w); lemma_column_share(m.y, m.x, m.w, m.z);
    lemma_column_share(m.z, m.w, m.x, m.y); lemma_column_share(m.w, m.z, m.y, m.x);
  }
*/

#endif
