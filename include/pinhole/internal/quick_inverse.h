/* Not API. The inverse in float, four cofactors at a time, for the matrices that float can invert
   well. */
#ifndef PINHOLE_INTERNAL_QUICK_INVERSE_H
#define PINHOLE_INTERNAL_QUICK_INVERSE_H

#include "../logic/inverse.h"
#include "primitives.h"

/* In each lane, the three other lanes of a vector. */
typedef struct {
  ph_vec4 i, j, k;
} ph_impl_others;

/*@ assigns \nothing;
    ensures value: \result.i == vec4(v.y, v.x, v.w, v.z) && \result.j == vec4(v.z, v.w, v.x, v.y) &&
                   \result.k == vec4(v.w, v.z, v.y, v.x); */
static inline PH_IMPL_HOT ph_impl_others ph_impl_others_of(ph_vec4 v) {
  ph_impl_others others = {{v.y, v.x, v.w, v.z}, {v.z, v.w, v.x, v.y}, {v.w, v.z, v.y, v.x}};
  return others;
}

/* The sum of the lanes, in every lane. */
/*@ assigns \nothing;
    ensures value: \let sum = v.x + v.y + v.z + v.w; \result == vec4(sum, sum, sum, sum); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_total(ph_vec4 v) {
  ph_vec4 pairs = ph_impl_lanes_add(v, ph_impl_others_of(v).i);
  return ph_impl_lanes_add(pairs, ph_impl_others_of(pairs).j);
}

/*@ assigns \nothing;
    ensures value: \result == transposed(m); */
static inline PH_IMPL_HOT ph_mat4 ph_impl_rows(ph_mat4 m) {
  ph_vec4 a = ph_impl_lanes_fronts(m.x, m.y);
  ph_vec4 b = ph_impl_lanes_fronts(m.z, m.w);
  ph_vec4 c = ph_impl_lanes_backs(m.x, m.y);
  ph_vec4 d = ph_impl_lanes_backs(m.z, m.w);
  ph_mat4 rows = {
      {a.x, a.z, b.x, b.z}, {a.y, a.w, b.y, b.w}, {c.x, c.z, d.x, d.z}, {c.y, c.w, d.y, d.w}};
  return rows;
}

/* Lane by lane, a (b c - d e). */
/*@ assigns \nothing;
    ensures value: \result ==
      lanewise_product(a, sum(lanewise_product(b, c), scaled(lanewise_product(d, e), -1))); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_term(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d,
                                               ph_vec4 e) {
  return ph_impl_lanes_mul(a, ph_impl_lanes_sub(ph_impl_lanes_mul(b, c), ph_impl_lanes_mul(d, e)));
}

/* Lane by lane, |a b|. */
/*@ assigns \nothing;
    ensures value: \result == lanewise_product(magnitudes(a), magnitudes(b)); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_product_size(ph_vec4 a, ph_vec4 b) {
  /*@ ghost lemma_product_size(a.x, b.x); lemma_product_size(a.y, b.y);
            lemma_product_size(a.z, b.z); lemma_product_size(a.w, b.w); */
  return ph_impl_lanes_abs(ph_impl_lanes_mul(a, b));
}

/* Lane by lane, |a| (|b c| + |d e|). */
/*@ assigns \nothing;
    ensures value: \result == lanewise_product(magnitudes(a),
      sum(lanewise_product(magnitudes(b), magnitudes(c)),
          lanewise_product(magnitudes(d), magnitudes(e)))); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_term_size(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d,
                                                    ph_vec4 e) {
  ph_vec4 minor_size = ph_impl_lanes_add(ph_impl_product_size(b, c), ph_impl_product_size(d, e));
  return ph_impl_lanes_mul(ph_impl_lanes_abs(a), minor_size);
}

/* The cofactors of the row that would stand before a, b and c. */
/*@ assigns \nothing;
    ensures value: \result == cross(a, b, c); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_cross(ph_vec4 a, ph_vec4 b, ph_vec4 c) {
  ph_impl_others p = ph_impl_others_of(a);
  ph_impl_others q = ph_impl_others_of(b);
  ph_impl_others r = ph_impl_others_of(c);
  return ph_impl_lanes_add(ph_impl_lanes_add(ph_impl_term(p.i, q.j, r.k, q.k, r.j),
                                             ph_impl_term(p.j, q.k, r.i, q.i, r.k)),
                           ph_impl_term(p.k, q.i, r.j, q.j, r.i));
}

/* The last row times its cofactors. These add up to the determinant. */
/*@ assigns \nothing;
    ensures value: \result == lanewise_product(row.w, cross(row.z, row.y, row.x)); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_determinant_parts(ph_mat4 row) {
  return ph_impl_lanes_mul(row.w, ph_impl_lanes_cross(row.z, row.y, row.x));
}

/* How great each part would be if none of its six terms cancelled another. */
/*@ assigns \nothing;
    ensures value: \result == lanewise_product(magnitudes(row.w),
      permanents(magnitudes(row.z), magnitudes(row.y), magnitudes(row.x))); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_part_sizes(ph_mat4 row) {
  ph_impl_others p = ph_impl_others_of(row.z);
  ph_impl_others q = ph_impl_others_of(row.y);
  ph_impl_others r = ph_impl_others_of(row.x);
  ph_vec4 sizes = ph_impl_lanes_add(ph_impl_lanes_add(ph_impl_term_size(p.i, q.j, r.k, q.k, r.j),
                                                      ph_impl_term_size(p.j, q.k, r.i, q.i, r.k)),
                                    ph_impl_term_size(p.k, q.i, r.j, q.j, r.i));
  return ph_impl_lanes_mul(ph_impl_lanes_abs(row.w), sizes);
}

/* Whether the magnitudes in each row add up to less than 2^24. Then nothing overflows, and what
   underflows is too small to matter. */
/*@ assigns \nothing;
    ensures exactly: \result <==> is_moderate(m);
    ensures finite:  \result ==> is_finite(m); */
static inline PH_IMPL_HOT bool ph_impl_is_moderate(ph_mat4 m) {
  ph_vec4 left = ph_impl_lanes_add(ph_impl_lanes_abs(m.x), ph_impl_lanes_abs(m.y));
  ph_vec4 right = ph_impl_lanes_add(ph_impl_lanes_abs(m.z), ph_impl_lanes_abs(m.w));
  return ph_impl_lanes_less(ph_impl_lanes_add(left, right), ph_impl_splat(16777216.0F));
}

/* Whether float is enough for a determinant that is the total of these parts, where size is what
   each would be with no cancelling. It must stand well clear of rounding and of underflow. And if
   much cancels, that must be between the parts, which is the matrix's own doing and would cost
   as much in double, and not within them. */
/*@ assigns \nothing;
    ensures exactly: \result <==> suits_float(determinant, parts, size); */
static inline PH_IMPL_HOT bool ph_impl_suits_float(ph_vec4 determinant, ph_vec4 parts,
                                                   ph_vec4 size) {
  ph_vec4 left_over = ph_impl_lanes_abs(determinant);
  ph_vec4 evident = ph_impl_lanes_add(ph_impl_lanes_abs(parts), left_over);
  return ph_impl_lanes_less(ph_impl_lanes_add(size, ph_impl_splat(FLT_EPSILON / 8)),
                            ph_impl_lanes_mul(left_over, ph_impl_splat(16384))) &&
         ph_impl_lanes_less(size, ph_impl_lanes_mul(evident, ph_impl_splat(128)));
}

/* Whether the inverse may be worked out in float. */
/*@ assigns \nothing;
    ensures finite:  \result ==> is_finite(m);
    ensures regular: \result ==> !is_nearly_singular(m); */
static inline PH_IMPL_HOT bool ph_impl_inverts_in_float(ph_mat4 m) {
  if (!ph_impl_is_moderate(m)) return false;
  ph_mat4 row = ph_impl_rows(m);
  ph_vec4 parts = ph_impl_determinant_parts(row);
  if (!ph_impl_suits_float(ph_impl_total(parts), parts, ph_impl_part_sizes(row))) return false;
  //@ ghost lemma_clear_of_noise(m);
  return true;
}

/* The compiler shares the determinant with the test above. */
/*@ requires regular: determinant(m) != 0;
    assigns \nothing;
    ensures value: \result == inverse(m); */
static inline PH_IMPL_HOT ph_mat4 ph_impl_quick_inverse(ph_mat4 m) {
  ph_mat4 row = ph_impl_rows(m);
  ph_vec4 scale = ph_impl_lanes_reciprocal(ph_impl_total(ph_impl_determinant_parts(row)));
  /* Rows come in the order that shares the most products, and the scale puts the sign right. */
  ph_vec4 negated = ph_impl_lanes_sub(ph_impl_splat(0), scale);
  ph_mat4 inverse = {ph_impl_lanes_mul(ph_impl_lanes_cross(row.y, row.z, row.w), scale),
                     ph_impl_lanes_mul(ph_impl_lanes_cross(row.x, row.z, row.w), negated),
                     ph_impl_lanes_mul(ph_impl_lanes_cross(row.w, row.y, row.x), negated),
                     ph_impl_lanes_mul(ph_impl_lanes_cross(row.z, row.y, row.x), scale)};
  return inverse;
}

#endif
