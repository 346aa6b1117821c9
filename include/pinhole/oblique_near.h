/* The oblique near plane, after Lengyel: clipping at a mirror or a portal for free. */
#ifndef PINHOLE_OBLIQUE_NEAR_H
#define PINHOLE_OBLIQUE_NEAR_H

#include "convention.h"
#include "internal/cofactors.h"
#include "internal/result.h"
#include "planar.h"
#include "types.h"

/** The projection with its near plane moved onto this plane. */
static inline ph_mat4_result ph_oblique_near(ph_mat4 clip_from_view, ph_plane plane,
                                             ph_convention c) {
  if (!ph_impl_finite_mat4(clip_from_view) || !ph_impl_finite_plane(plane)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 n = ph_impl_widen(plane.normal);
  if (ph_impl_length_squared(n) == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_NORMAL);
  ph_impl_vec4 p = {n.x, n.y, n.z, (double)plane.d};
  ph_mat4 rows = ph_mat4_transpose(clip_from_view);
  ph_impl_vec4 x = ph_impl_widen4(rows.x), y = ph_impl_widen4(rows.y), z = ph_impl_widen4(rows.z),
               w = ph_impl_widen4(rows.w);
  ph_impl_vec4 eye = ph_impl_cross4(w, x, y);
  double determinant = ph_impl_dot4(z, eye);
  if (determinant == 0) return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  ph_impl_vec4 k = {ph_impl_dot4(p, ph_impl_cross4(y, z, w)),
                    ph_impl_dot4(p, ph_impl_cross4(x, w, z)), ph_impl_dot4(p, eye),
                    ph_impl_dot4(p, ph_impl_cross4(z, y, x))};
  if (k.z == 0) return ph_impl_mat4_failure(PH_ERROR_EYE_ON_PLANE);
  double near_depth = (double)ph_convention_near_depth(c);
  double far_depth = (double)ph_convention_far_depth(c);
  double s = 1 / (k.z * (far_depth - near_depth));
  double reach = ph_impl_abs(k.x * s) + ph_impl_abs(k.y * s) + (k.z * far_depth + k.w) * s;
  if (reach <= 0) return ph_impl_mat4_failure(PH_ERROR_DOMAIN);
  double g = determinant / (k.z * reach);
  ph_impl_mat4 m = {{x.x, y.x, near_depth * w.x + g * p.x, w.x},
                    {x.y, y.y, near_depth * w.y + g * p.y, w.y},
                    {x.z, y.z, near_depth * w.z + g * p.z, w.z},
                    {x.w, y.w, near_depth * w.w + g * p.w, w.w}};
  return ph_impl_mat4_narrow(m);
}

#endif
