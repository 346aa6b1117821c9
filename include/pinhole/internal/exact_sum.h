/* Not API. Sums that lose nothing, by distillation (Ogita, Rump and Oishi, "Accurate Sum and Dot
   Product"). A pass moves nearly all of the total into one term, and leaves each rounding error in
   another. Passes repeat until that term outweighs the others. Nothing here multiplies, but by a
   power of two, so it makes no difference whether the compiler fuses. */
#ifndef PINHOLE_INTERNAL_EXACT_SUM_H
#define PINHOLE_INTERNAL_EXACT_SUM_H

#include "rounding.h"
#include "wide.h"

/* A pass shrinks the errors by 2^-50, and products of four floats span 1108 bits. */
#define PH_IMPL_MOST_PASSES 32

typedef struct {
  double high, low;
} ph_impl_pair;

typedef struct {
  ph_impl_mat4 a, b, c, d, e, f;
} ph_impl_terms;

/*@ logic real total(ph_impl_mat4 m) =
      total(as_vec4(m.x)) + total(as_vec4(m.y)) + total(as_vec4(m.z)) + total(as_vec4(m.w));
    logic real total(ph_impl_terms t) =
      total(t.a) + total(t.b) + total(t.c) + total(t.d) + total(t.e) + total(t.f); */

/* Knuth's two-sum: a + b as it rounds, and exactly what that loses. */
/*@ assigns \nothing;
    ensures value: \result.high == a + b && \result.low == 0; */
static inline ph_impl_pair ph_impl_two_sum(double a, double b) {
  double sum = a + b;
  double from_b = sum - a;
  ph_impl_pair pair = {sum, (a - (sum - from_b)) + (b - from_b)};
  return pair;
}

/* Veltkamp's split of a product of two floats into halves of 24 bits. */
/*@ assigns \nothing;
    ensures value: \result.high == x && \result.low == 0; */
static inline ph_impl_pair ph_impl_split(double x) {
  double raised = x * 536870912.0 + x;
  double high = raised - (raised - x);
  ph_impl_pair halves = {high, x - high};
  return halves;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == vec4(0, 0, 0, total(as_vec4(v))); */
static inline ph_impl_vec4 ph_impl_distil4(ph_impl_vec4 v) {
  ph_impl_pair left = ph_impl_two_sum(v.x, v.y);
  ph_impl_pair right = ph_impl_two_sum(v.z, v.w);
  ph_impl_pair both = ph_impl_two_sum(left.high, right.high);
  ph_impl_vec4 distilled = {left.low, right.low, both.low, both.high};
  return distilled;
}

/*@ assigns \nothing;
    ensures same_total: total(\result) == total(m);
    ensures in_last:    \result.w.w == total(m); */
static PH_IMPL_COLD ph_impl_mat4 ph_impl_distil16(ph_impl_mat4 m) {
  ph_impl_mat4 columns = {ph_impl_distil4(m.x), ph_impl_distil4(m.y), ph_impl_distil4(m.z),
                          ph_impl_distil4(m.w)};
  ph_impl_vec4 totals = {columns.x.w, columns.y.w, columns.z.w, columns.w.w};
  totals = ph_impl_distil4(totals);
  columns.x.w = totals.x;
  columns.y.w = totals.y;
  columns.z.w = totals.z;
  columns.w.w = totals.w;
  return columns;
}

/*@ assigns \nothing;
    ensures same_total: total(\result) == total(t);
    ensures in_last:    \result.f.w.w == total(t); */
static inline ph_impl_terms ph_impl_distil96(ph_impl_terms t) {
  ph_impl_terms parts = {ph_impl_distil16(t.a), ph_impl_distil16(t.b), ph_impl_distil16(t.c),
                         ph_impl_distil16(t.d), ph_impl_distil16(t.e), ph_impl_distil16(t.f)};
  ph_impl_pair first = ph_impl_two_sum(parts.a.w.w, parts.b.w.w);
  ph_impl_pair second = ph_impl_two_sum(parts.c.w.w, parts.d.w.w);
  ph_impl_vec4 totals = {first.high, second.high, parts.e.w.w, parts.f.w.w};
  totals = ph_impl_distil4(totals);
  parts.a.w.w = first.low;
  parts.b.w.w = second.low;
  parts.c.w.w = totals.x;
  parts.d.w.w = totals.y;
  parts.e.w.w = totals.z;
  parts.f.w.w = totals.w;
  return parts;
}

/*@ assigns \nothing;
    ensures value: \result == size_of(as_vec4(m.x)) + size_of(as_vec4(m.y)) +
                              size_of(as_vec4(m.z)) + size_of(as_vec4(m.w)); */
static PH_IMPL_COLD double ph_impl_size16(ph_impl_mat4 m) {
  return (ph_impl_size4(m.x) + ph_impl_size4(m.y)) + (ph_impl_size4(m.z) + ph_impl_size4(m.w));
}

/* Whether the other terms come to more than 2^-30 of this one. For NaN they do not. */
/*@ assigns \nothing;
    ensures exactly: \result <==> size - magnitude(last) > magnitude(last) * 0x1p-30; */
static inline bool ph_impl_is_unsettled(double last, double size) {
  return size > ph_impl_abs(last) * (1 + 1.0 / 1073741824);
}

/* The total of 16 terms, with the right sign and within 2^-29 of itself. */
/*@ assigns \nothing;
    ensures value: \result == total(terms); */
static PH_IMPL_COLD double ph_impl_exact_sum16(ph_impl_mat4 terms) {
  ph_impl_mat4 m = ph_impl_distil16(terms);
  /*@ loop invariant same_total: total(m) == total(terms) && m.w.w == total(terms);
      loop invariant passes:     0 <= pass <= PH_IMPL_MOST_PASSES;
      loop assigns pass, m;
      loop variant PH_IMPL_MOST_PASSES - pass; */
  for (int pass = 0; pass < PH_IMPL_MOST_PASSES; pass++) {
    if (!ph_impl_is_unsettled(m.w.w, ph_impl_size16(m))) break;
    m = ph_impl_distil16(m);
  }
  return m.w.w;
}

/* The same for 96. */
/*@ assigns \nothing;
    ensures value: \result == total(terms); */
static inline double ph_impl_exact_sum96(ph_impl_terms terms) {
  ph_impl_terms t = ph_impl_distil96(terms);
  /*@ loop invariant same_total: total(t) == total(terms) && t.f.w.w == total(terms);
      loop invariant passes:     0 <= pass <= PH_IMPL_MOST_PASSES;
      loop assigns pass, t;
      loop variant PH_IMPL_MOST_PASSES - pass; */
  for (int pass = 0; pass < PH_IMPL_MOST_PASSES; pass++) {
    double size = ph_impl_size16(t.a) + ph_impl_size16(t.b) + ph_impl_size16(t.c) +
                  ph_impl_size16(t.d) + ph_impl_size16(t.e) + ph_impl_size16(t.f);
    if (!ph_impl_is_unsettled(t.f.w.w, size)) break;
    t = ph_impl_distil96(t);
  }
  return t.f.w.w;
}

#endif
