/* The inverses of projections in closed form: view_from_clip matrices. They need no convention, and
   take a matrix from anywhere, so long as it has its zeros in the right places. */
#ifndef PINHOLE_PROJECTION_INVERSE_H
#define PINHOLE_PROJECTION_INVERSE_H

#include "internal/frustum.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "logic/projection_inverse.h"
#include "types.h"

/** The inverse of any perspective of this library: centred, physical or off-axis, also with an
    infinite far plane or an oblique near plane. A product with a view is PH_ERROR_WRONG_FORM. */
/*@ assigns \nothing;
    ensures status: \let m = clip_from_view;
      !is_finite(m)            ? fails(\result, PH_ERROR_NOT_FINITE) :
      !has_perspective_form(m) ? fails(\result, PH_ERROR_WRONG_FORM) :
      m.x.x == 0 || m.y.y == 0 || m.z.w == 0 || m.w.z == 0
                               ? fails(\result, PH_ERROR_SINGULAR) :
                                 ok_if_fits(\result, perspective_inverse(m));
    ensures right_inverse: ok(\result) ==> product(clip_from_view, \result.value) == identity;
    ensures left_inverse:  ok(\result) ==> product(\result.value, clip_from_view) == identity;
    ensures refused_only_if_singular:
      \result.status == PH_ERROR_SINGULAR ==> determinant(clip_from_view) == 0; */
static inline PH_IMPL_API ph_mat4_result ph_perspective_inverse(ph_mat4 clip_from_view) {
  ph_mat4 m = clip_from_view;
  if (!ph_impl_finite_mat4(m)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (m.w.x != 0 || m.w.y != 0 || m.w.w != 0 || m.x.w != 0 || m.y.w != 0 || m.x.y != 0) {
    return ph_impl_mat4_failure(PH_ERROR_WRONG_FORM);
  }
  if (m.x.x == 0 || m.y.y == 0 || m.z.w == 0 || m.w.z == 0) {
    return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  }
  ph_impl_mat4 view_from_clip = {
      ph_impl_perspective_source(m, 1, 0, 0, 0), ph_impl_perspective_source(m, 0, 1, 0, 0),
      ph_impl_perspective_source(m, 0, 0, 1, 0), ph_impl_perspective_source(m, 0, 0, 0, 1)};
  return ph_impl_mat4_narrow(view_from_clip);
}

/** The inverse of a ph_ortho. A product with a shear or a turn is PH_ERROR_WRONG_FORM: for that
    there is ph_mat4_inverse_affine. */
/*@ assigns \nothing;
    ensures status: \let m = clip_from_view;
      !is_finite(m)                          ? fails(\result, PH_ERROR_NOT_FINITE) :
      !has_ortho_form(m)                     ? fails(\result, PH_ERROR_WRONG_FORM) :
      m.x.x == 0 || m.y.y == 0 || m.z.z == 0 ? fails(\result, PH_ERROR_SINGULAR) :
                                               ok_if_fits(\result, ortho_inverse(m));
    ensures right_inverse: ok(\result) ==> product(clip_from_view, \result.value) == identity;
    ensures left_inverse:  ok(\result) ==> product(\result.value, clip_from_view) == identity;
    ensures refused_only_if_singular:
      \result.status == PH_ERROR_SINGULAR ==> determinant(clip_from_view) == 0; */
static inline PH_IMPL_API ph_mat4_result ph_ortho_inverse(ph_mat4 clip_from_view) {
  ph_mat4 m = clip_from_view;
  if (!ph_impl_finite_mat4(m)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (m.x.y != 0 || m.x.z != 0 || m.x.w != 0 || m.y.x != 0 || m.y.z != 0 || m.y.w != 0 ||
      m.z.x != 0 || m.z.y != 0 || m.z.w != 0 || m.w.w != 1) {
    return ph_impl_mat4_failure(PH_ERROR_WRONG_FORM);
  }
  if (m.x.x == 0 || m.y.y == 0 || m.z.z == 0) return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  double x = ph_impl_reciprocal((double)m.x.x);
  double y = ph_impl_reciprocal((double)m.y.y);
  double z = ph_impl_reciprocal((double)m.z.z);
  ph_impl_mat4 view_from_clip = {{x, 0, 0, 0},
                                 {0, y, 0, 0},
                                 {0, 0, z, 0},
                                 {-(double)m.w.x * x, -(double)m.w.y * y, -(double)m.w.z * z, 1}};
  return ph_impl_mat4_narrow(view_from_clip);
}

#endif
