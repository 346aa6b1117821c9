/* Not API. The inverse in float, four cofactors at a time, for the matrices that float can invert
   well. Lane i of a cofactor takes the other three lanes, which the three swaps bring to it. */
#ifndef PINHOLE_INTERNAL_QUICK_INVERSE_H
#define PINHOLE_INTERNAL_QUICK_INVERSE_H

#include "../logic/inverse.h"
#include "primitives.h"
#include "result.h"

/*@ assigns \nothing;
    ensures value: \result == vec4(v.y, v.x, v.w, v.z); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_yxwz(ph_vec4 v) {
  ph_vec4 swapped = {v.y, v.x, v.w, v.z};
  return swapped;
}

/*@ assigns \nothing;
    ensures value: \result == vec4(v.z, v.w, v.x, v.y); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_zwxy(ph_vec4 v) {
  ph_vec4 swapped = {v.z, v.w, v.x, v.y};
  return swapped;
}

/*@ assigns \nothing;
    ensures value: \result == vec4(v.w, v.z, v.y, v.x); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_wzyx(ph_vec4 v) {
  ph_vec4 swapped = {v.w, v.z, v.y, v.x};
  return swapped;
}

/* The sum of the lanes, in every lane. */
/*@ assigns \nothing;
    ensures value: \let sum = v.x + v.y + v.z + v.w; \result == vec4(sum, sum, sum, sum); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_total(ph_vec4 v) {
  ph_vec4 pairs = ph_impl_lanes_add(v, ph_impl_yxwz(v));
  return ph_impl_lanes_add(pairs, ph_impl_zwxy(pairs));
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

/* The cofactors of the row that would stand before a, b and c, and how great each would be if
   none of its six terms cancelled another. */
typedef struct {
  ph_vec4 value, size;
} ph_impl_row_cofactors;

/*@ assigns \nothing;
    ensures value: \result.value == cross(a, b, c);
    ensures size:  \result.size == permanents(magnitudes(a), magnitudes(b), magnitudes(c)); */
static inline PH_IMPL_HOT ph_impl_row_cofactors ph_impl_lanes_cross(ph_vec4 a, ph_vec4 b,
                                                                    ph_vec4 c) {
  ph_vec4 a1 = ph_impl_yxwz(a);
  ph_vec4 a2 = ph_impl_zwxy(a);
  ph_vec4 a3 = ph_impl_wzyx(a);
  ph_vec4 b1 = ph_impl_yxwz(b);
  ph_vec4 b2 = ph_impl_zwxy(b);
  ph_vec4 b3 = ph_impl_wzyx(b);
  ph_vec4 c1 = ph_impl_yxwz(c);
  ph_vec4 c2 = ph_impl_zwxy(c);
  ph_vec4 c3 = ph_impl_wzyx(c);
  ph_impl_row_cofactors cofactors = {
      ph_impl_lanes_add(
          ph_impl_lanes_add(ph_impl_term(a1, b2, c3, b3, c2), ph_impl_term(a2, b3, c1, b1, c3)),
          ph_impl_term(a3, b1, c2, b2, c1)),
      ph_impl_lanes_add(ph_impl_lanes_add(ph_impl_term_size(a1, b2, c3, b3, c2),
                                          ph_impl_term_size(a2, b3, c1, b1, c3)),
                        ph_impl_term_size(a3, b1, c2, b2, c1))};
  return cofactors;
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
         ph_impl_lanes_less(size, ph_impl_lanes_mul(evident, ph_impl_splat(16)));
}

/* Any status but PH_OK means only that the matrix needs double. */
/*@ assigns \nothing;
    ensures finite:   ok(\result) ==> is_finite(m) && is_finite(\result.value);
    ensures regular:  ok(\result) ==> !is_nearly_singular(m);
    ensures value:    ok(\result) ==> \result.value == inverse(m); */
static inline PH_IMPL_HOT ph_mat4_result ph_impl_quick_inverse(ph_mat4 m) {
  if (!ph_impl_is_moderate(m)) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  ph_mat4 row = ph_impl_rows(m);
  ph_impl_row_cofactors of_w = ph_impl_lanes_cross(row.z, row.y, row.x);
  ph_vec4 parts = ph_impl_lanes_mul(row.w, of_w.value);
  ph_vec4 determinant = ph_impl_total(parts);
  ph_vec4 size = ph_impl_lanes_mul(ph_impl_lanes_abs(row.w), of_w.size);
  if (!ph_impl_suits_float(determinant, parts, size)) {
    return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  }
  //@ ghost lemma_clear_of_noise(m);

  /* Rows come in the order that shares the most products, and the scale puts the sign right. */
  ph_vec4 scale = ph_impl_lanes_reciprocal(determinant);
  ph_vec4 negated = ph_impl_lanes_sub(ph_impl_splat(0), scale);
  ph_mat4 inverse = {ph_impl_lanes_mul(ph_impl_lanes_cross(row.y, row.z, row.w).value, scale),
                     ph_impl_lanes_mul(ph_impl_lanes_cross(row.x, row.z, row.w).value, negated),
                     ph_impl_lanes_mul(ph_impl_lanes_cross(row.w, row.y, row.x).value, negated),
                     ph_impl_lanes_mul(of_w.value, scale)};
  if (!PH_IMPL_LANES_FINITE(inverse)) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  ph_mat4_result result = {inverse, PH_OK};
  return result;
}

#endif
