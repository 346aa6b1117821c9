/* Not API. The parts of the general inverse, a column at a time. */
#ifndef PINHOLE_INTERNAL_COFACTORS_H
#define PINHOLE_INTERNAL_COFACTORS_H

#include <float.h>

#include "../logic/inverse.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures value: \result == dot(as_vec4(a), as_vec4(b)); */
static inline double ph_impl_dot4(ph_impl_vec4 a, ph_impl_vec4 b) {
  return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == magnitudes(as_vec4(v)); */
static inline ph_impl_vec4 ph_impl_abs4(ph_impl_vec4 v) {
  ph_impl_vec4 magnitudes = {ph_impl_abs(v.x), ph_impl_abs(v.y), ph_impl_abs(v.z),
                             ph_impl_abs(v.w)};
  return magnitudes;
}

/* The cofactors of the column that would stand before a, b and c. */
/*@ assigns \nothing;
    ensures value: as_vec4(\result) == cross(as_vec4(a), as_vec4(b), as_vec4(c)); */
static inline ph_impl_vec4 ph_impl_cross4(ph_impl_vec4 a, ph_impl_vec4 b, ph_impl_vec4 c) {
  double xy = b.x * c.y - b.y * c.x;
  double xz = b.x * c.z - b.z * c.x;
  double xw = b.x * c.w - b.w * c.x;
  double yz = b.y * c.z - b.z * c.y;
  double yw = b.y * c.w - b.w * c.y;
  double zw = b.z * c.w - b.w * c.z;
  ph_impl_vec4 cross = {a.y * zw - a.z * yw + a.w * yz, a.z * xw - a.x * zw - a.w * xz,
                        a.x * yw - a.y * xw + a.w * xy, a.y * xz - a.x * yz - a.z * xy};
  return cross;
}

/*@ assigns \nothing;
    ensures value: as_mat4(\result) == cofactors(as_mat4(m)); */
static inline ph_impl_mat4 ph_impl_cofactors(ph_impl_mat4 m) {
  ph_impl_mat4 cofactors = {ph_impl_cross4(m.y, m.z, m.w), ph_impl_cross4(m.x, m.w, m.z),
                            ph_impl_cross4(m.w, m.x, m.y), ph_impl_cross4(m.z, m.y, m.x)};
  return cofactors;
}

/* The determinant's 24 terms, all added. */
/*@ assigns \nothing;
    ensures value: \result == permanent(as_vec4(a), as_vec4(b), as_vec4(c), as_vec4(d)); */
static inline double ph_impl_permanent(ph_impl_vec4 a, ph_impl_vec4 b, ph_impl_vec4 c,
                                       ph_impl_vec4 d) {
  return (a.x * b.y + a.y * b.x) * (c.z * d.w + c.w * d.z) +
         (a.x * b.z + a.z * b.x) * (c.y * d.w + c.w * d.y) +
         (a.x * b.w + a.w * b.x) * (c.y * d.z + c.z * d.y) +
         (a.y * b.z + a.z * b.y) * (c.x * d.w + c.w * d.x) +
         (a.y * b.w + a.w * b.y) * (c.x * d.z + c.z * d.x) +
         (a.z * b.w + a.w * b.z) * (c.x * d.y + c.y * d.x);
}

/* How much of m's determinant could be rounding: that of the entries, which each move it by
   their cofactor, and that of our own arithmetic. */
/*@ assigns \nothing;
    ensures value: \result == determinant_noise(as_mat4(m), as_mat4(cofactors)); */
static inline double ph_impl_determinant_noise(ph_impl_mat4 m, ph_impl_mat4 cofactors) {
  ph_impl_mat4 size = {ph_impl_abs4(m.x), ph_impl_abs4(m.y), ph_impl_abs4(m.z), ph_impl_abs4(m.w)};
  double sensitivity = ph_impl_dot4(size.x, ph_impl_abs4(cofactors.x)) +
                       ph_impl_dot4(size.y, ph_impl_abs4(cofactors.y)) +
                       ph_impl_dot4(size.z, ph_impl_abs4(cofactors.z)) +
                       ph_impl_dot4(size.w, ph_impl_abs4(cofactors.w));
  double terms = ph_impl_permanent(size.x, size.y, size.z, size.w);
  return 8 * (double)FLT_EPSILON * sensitivity + 256 * DBL_EPSILON * terms;
}

/*@ assigns \nothing;
    ensures value: as_mat4(\result) == scaled(transposed(as_mat4(m)), s); */
static inline ph_impl_mat4 ph_impl_scaled_transpose(ph_impl_mat4 m, double s) {
  ph_impl_mat4 transposed = {{m.x.x * s, m.y.x * s, m.z.x * s, m.w.x * s},
                             {m.x.y * s, m.y.y * s, m.z.y * s, m.w.y * s},
                             {m.x.z * s, m.y.z * s, m.z.z * s, m.w.z * s},
                             {m.x.w * s, m.y.w * s, m.z.w * s, m.w.w * s}};
  return transposed;
}

/* The inverse in double, whose range holds the cofactors of any floats. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(m)         ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_nearly_singular(m) ? fails(\result, PH_ERROR_SINGULAR) :
                              ok_if_fits(\result, inverse(m)); */
static PH_IMPL_COLD ph_mat4_result ph_impl_wide_inverse(ph_mat4 m) {
  if (!ph_impl_finite_mat4(m)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_impl_mat4 wide = {ph_impl_widen4(m.x), ph_impl_widen4(m.y), ph_impl_widen4(m.z),
                       ph_impl_widen4(m.w)};
  ph_impl_mat4 cofactors = ph_impl_cofactors(wide);
  double determinant = ph_impl_dot4(wide.x, cofactors.x);
  double noise = ph_impl_determinant_noise(wide, cofactors);
  if (determinant == 0 || ph_impl_abs(determinant) <= noise) {
    return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  }
  double scale = ph_impl_reciprocal(determinant);
  return ph_impl_mat4_narrow(ph_impl_scaled_transpose(cofactors, scale));
}

#endif
