/* Not API. The three numbers whose signs answer every yes-or-no about geometry. Each has exactly the
   sign that the given floats have, with or without FMA, and is within 2^-26 of itself. A filter
   accepts the plain sum in double unless most of it has cancelled, and else the sum is exact. */
#ifndef PINHOLE_INTERNAL_PREDICATES_H
#define PINHOLE_INTERNAL_PREDICATES_H

#include "../logic/plane.h"
#include "../logic/shapes.h"
#include "exact_sum.h"

/* Whether at most 21 bits of a sum have cancelled, given the size of its terms. */
/*@ assigns \nothing;
    ensures exactly: \result <==> magnitude(sum) * 0x1p21 >= size; */
static inline PH_IMPL_HOT bool ph_impl_passes_filter(double sum, double size) {
  return PH_IMPL_LIKELY(ph_impl_abs(sum) * 2097152.0 >= size);
}

/* dot(normal, p) + d w. */
/*@ assigns \nothing;
    ensures value: \result == dot(plane.normal, p) + plane.d * w; */
static inline double ph_impl_exact_height(ph_plane plane, ph_vec3 p, float w) {
  ph_impl_vec4 terms = {(double)plane.normal.x * (double)p.x, (double)plane.normal.y * (double)p.y,
                        (double)plane.normal.z * (double)p.z, (double)plane.d * (double)w};
  double height = (terms.x + terms.y) + (terms.z + terms.w);
  if (ph_impl_passes_filter(height, ph_impl_size4(terms))) return height;
  ph_impl_mat4 all = {terms, {0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 0}};
  return ph_impl_exact_sum16(all);
}

/* a b - c d. Both products are exact, so it rounds once. */
/*@ assigns \nothing;
    ensures value: \result == a * b - c * d; */
static inline PH_IMPL_HOT double ph_impl_minor(float a, float b, float c, float d) {
  return (double)a * (double)b - (double)c * (double)d;
}

/* The same as four numbers of 24 bits, which add up to it exactly. */
/*@ assigns \nothing;
    ensures value: as_vec4(\result) == vec4(a * b, 0, -c * d, 0); */
static inline ph_impl_vec4 ph_impl_minor_parts(float a, float b, float c, float d) {
  ph_impl_pair plus = ph_impl_split((double)a * (double)b);
  ph_impl_pair minus = ph_impl_split(-(double)c * (double)d);
  ph_impl_vec4 parts = {plus.high, plus.low, minus.high, minus.low};
  return parts;
}

/*@ assigns \nothing;
    ensures value: \result == triangle_normal(flat(a), flat(b), flat(p)).z; */
static PH_IMPL_COLD double ph_impl_summed_edge(ph_vec2 a, ph_vec2 b, ph_vec2 p) {
  ph_impl_mat4 terms = {ph_impl_minor_parts(a.x, b.y, a.y, b.x),
                        ph_impl_minor_parts(b.x, p.y, b.y, p.x),
                        ph_impl_minor_parts(p.x, a.y, p.y, a.x),
                        {0, 0, 0, 0}};
  return ph_impl_exact_sum16(terms);
}

/* Twice the signed area of a, b, p. Swapping a and b changes only the sign: the plain sum is
   symmetrical, and the exact one takes them in one order. */
/*@ assigns \nothing;
    ensures value: \result == triangle_normal(flat(a), flat(b), flat(p)).z; */
static inline double ph_impl_exact_edge(ph_vec2 a, ph_vec2 b, ph_vec2 p) {
  ph_impl_vec3 terms = {ph_impl_minor(b.x, p.y, b.y, p.x), ph_impl_minor(p.x, a.y, p.y, a.x),
                        ph_impl_minor(a.x, b.y, a.y, b.x)};
  double area = terms.x + terms.y + terms.z;
  if (ph_impl_passes_filter(area, ph_impl_size3(terms))) return area;
  bool in_order = a.x < b.x || (a.x == b.x && a.y < b.y);
  return in_order ? ph_impl_summed_edge(a, b, p) : -ph_impl_summed_edge(b, a, p);
}

/* Each coordinate of a triangle's normal is the area of its shadow along that axis. */
/*@ assigns \nothing;
    ensures value: as_vec3(\result) == triangle_normal(a, b, c); */
static inline ph_impl_vec3 ph_impl_exact_normal(ph_vec3 a, ph_vec3 b, ph_vec3 c) {
  ph_vec2 a_yz = {a.y, a.z}, b_yz = {b.y, b.z}, c_yz = {c.y, c.z};
  ph_vec2 a_zx = {a.z, a.x}, b_zx = {b.z, b.x}, c_zx = {c.z, c.x};
  ph_vec2 a_xy = {a.x, a.y}, b_xy = {b.x, b.y}, c_xy = {c.x, c.y};
  ph_impl_vec3 normal = {ph_impl_exact_edge(a_yz, b_yz, c_yz), ph_impl_exact_edge(a_zx, b_zx, c_zx),
                         ph_impl_exact_edge(a_xy, b_xy, c_xy)};
  return normal;
}

/* The product of the minor of p's four numbers and that of q's, as 16 exact terms. */
/*@ assigns \nothing;
    ensures value: total(\result) == (p.x * p.y - p.z * p.w) * (q.x * q.y - q.z * q.w); */
static PH_IMPL_COLD ph_impl_mat4 ph_impl_minor_product(ph_vec4 p, ph_vec4 q) {
  ph_impl_vec4 u = ph_impl_minor_parts(p.x, p.y, p.z, p.w);
  ph_impl_vec4 v = ph_impl_minor_parts(q.x, q.y, q.z, q.w);
  ph_impl_mat4 terms = {ph_impl_scale4(u, v.x), ph_impl_scale4(u, v.y), ph_impl_scale4(u, v.z),
                        ph_impl_scale4(u, v.w)};
  return terms;
}

/* The determinant of four columns, by Laplace's expansion in the minors of a, b and of c, d. */
/*@ assigns \nothing;
    ensures value: \result == determinant(mat4(a, b, c, d)); */
static PH_IMPL_COLD double ph_impl_summed_determinant(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d) {
  ph_vec4 ab_xy = {a.x, b.y, a.y, b.x}, cd_zw = {c.z, d.w, c.w, d.z};
  ph_vec4 ab_yz = {a.y, b.z, a.z, b.y}, cd_xw = {c.x, d.w, c.w, d.x};
  ph_vec4 ab_zx = {a.z, b.x, a.x, b.z}, cd_yw = {c.y, d.w, c.w, d.y};
  ph_vec4 ab_zw = {a.z, b.w, a.w, b.z}, cd_xy = {c.x, d.y, c.y, d.x};
  ph_vec4 ab_xw = {a.x, b.w, a.w, b.x}, cd_yz = {c.y, d.z, c.z, d.y};
  ph_vec4 ab_yw = {a.y, b.w, a.w, b.y}, cd_zx = {c.z, d.x, c.x, d.z};
  ph_impl_terms terms = {ph_impl_minor_product(ab_xy, cd_zw), ph_impl_minor_product(ab_yz, cd_xw),
                         ph_impl_minor_product(ab_zx, cd_yw), ph_impl_minor_product(ab_zw, cd_xy),
                         ph_impl_minor_product(ab_xw, cd_yz), ph_impl_minor_product(ab_yw, cd_zx)};
  return ph_impl_exact_sum96(terms);
}

/* Half of that expansion: the terms in which a and b give x, y and z. */
/*@ assigns \nothing;
    ensures value: \let n = cross(xyz(a), xyz(b)); as_vec3(\result) ==
      vec3(n.x * (c.x * d.w - c.w * d.x), n.y * (c.y * d.w - c.w * d.y),
           n.z * (c.z * d.w - c.w * d.z)); */
static inline ph_impl_vec3 ph_impl_laplace_terms(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d) {
  ph_impl_vec3 terms = {ph_impl_minor(a.y, b.z, a.z, b.y) * ph_impl_minor(c.x, d.w, c.w, d.x),
                        ph_impl_minor(a.z, b.x, a.x, b.z) * ph_impl_minor(c.y, d.w, c.w, d.y),
                        ph_impl_minor(a.x, b.y, a.y, b.x) * ph_impl_minor(c.z, d.w, c.w, d.z)};
  return terms;
}

/* For four points, whose w is 1, it is six times the signed volume between them. */
/*@ assigns \nothing;
    ensures value: \result == determinant(mat4(a, b, c, d)); */
static inline double ph_impl_exact_determinant(ph_vec4 a, ph_vec4 b, ph_vec4 c, ph_vec4 d) {
  ph_impl_vec3 first = ph_impl_laplace_terms(a, b, c, d);
  ph_impl_vec3 second = ph_impl_laplace_terms(c, d, a, b);
  double sum = (first.x + first.y + first.z) + (second.x + second.y + second.z);
  if (ph_impl_passes_filter(sum, ph_impl_size3(first) + ph_impl_size3(second))) return sum;
  return ph_impl_summed_determinant(a, b, c, d);
}

/*@ assigns \nothing;
    ensures value: \result == vec4(v.x, v.y, v.z, w); */
static inline ph_vec4 ph_impl_with_w(ph_vec3 v, float w) {
  ph_vec4 longer = {v.x, v.y, v.z, w};
  return longer;
}

/* The height of a point or a direction over a triangle's plane, times the length of its normal. */
/*@ assigns \nothing;
    ensures value:
      \result == dot(triangle_normal(a, b, c), difference(xyz(p), scaled(a, p.w))); */
static inline double ph_impl_exact_height_over(ph_vec3 a, ph_vec3 b, ph_vec3 c, ph_vec4 p) {
  return ph_impl_exact_determinant(ph_impl_with_w(b, 1), ph_impl_with_w(a, 1), ph_impl_with_w(c, 1),
                                   p);
}

#endif
