/* Undoing an affine matrix, and what that gives: the normal matrix, and moving a plane.
   A matrix is affine if its bottom row is 0 0 0 1. The 1 may be out by 16 FLT_EPSILON. */
#ifndef PINHOLE_AFFINE_H
#define PINHOLE_AFFINE_H

#include "internal/axes.h"
#include "internal/planes.h"
#include "logic/affine.h"
#include "types.h"

/** The inverse of an affine matrix, such as any product of translations, rotations and scalings.
    Its bottom row is exact. As for ph_mat4_inverse, scale does not make a matrix singular. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(m)        ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_nearly_affine(m) ? fails(\result, PH_ERROR_WRONG_FORM) :
      flattens(m)          ? fails(\result, PH_ERROR_SINGULAR) :
                             ok_if_fits(\result, affine_inverse(m));
    ensures affine:        is_affine(\result.value);
    ensures takes_points_back: ok(\result) ==> \forall ph_vec3 p;
      moved(\result.value, moved(m, p)) == p;
    ensures right_inverse: ok(\result) && is_affine(m) ==> product(m, \result.value) == identity;
    ensures left_inverse:  ok(\result) && is_affine(m) ==> product(\result.value, m) == identity; */
static inline PH_IMPL_API ph_mat4_result ph_mat4_inverse_affine(ph_mat4 m) {
  if (!ph_impl_finite_mat4(m)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (!ph_impl_is_affine(m)) return ph_impl_mat4_failure(PH_ERROR_WRONG_FORM);
  ph_impl_axes axes = ph_impl_axes_of(m);
  if (ph_impl_is_flat(axes)) return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  return ph_impl_mat4_narrow(ph_impl_measure(ph_impl_dual_axes(axes), ph_impl_xyz(m.w)));
}

/** The inverse of a matrix that keeps distances, such as a view: the rotation transposed, and the
    translation turned back. It refuses one whose rows are not orthonormal to within 1 / 4096. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(m) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !(is_nearly_affine(m) && has_nearly_orthonormal_rows(m))
                    ? fails(\result, PH_ERROR_WRONG_FORM) : ok_if_fits(\result, rigid_inverse(m));
    ensures nearly_undoes:   ok(\result) ==> \let both = product(m, \result.value);
      is_within(both, identity, 1. / 4096) && moved(\result.value, xyz(m.w)) == vec3(0, 0, 0);
    ensures right_inverse:   ok(\result) && is_isometry(m) ==>
      product(m, \result.value) == identity;
    ensures left_inverse:    ok(\result) && is_isometry(m) ==>
      product(\result.value, m) == identity;
    ensures keeps_distances: ok(\result) && is_isometry(m) ==> is_isometry(\result.value); */
static inline PH_IMPL_API ph_mat4_result ph_mat4_inverse_rigid(ph_mat4 m) {
  if (!ph_impl_finite_mat4(m)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (!ph_impl_is_affine(m) || !ph_impl_has_orthonormal_rows(m)) {
    return ph_impl_mat4_failure(PH_ERROR_WRONG_FORM);
  }
  //@ ghost lemma_columns_orthonormal(m);
  return ph_impl_mat4_narrow(ph_impl_measure(ph_impl_axes_of(m), ph_impl_xyz(m.w)));
}

/** The matrix for the normals of a surface that an affine m moves: the inverse transpose of its
    upper 3x3, with no translation. Outward normals stay outward, even in a mirror. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(m)        ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_nearly_affine(m) ? fails(\result, PH_ERROR_WRONG_FORM) :
      flattens(m)          ? fails(\result, PH_ERROR_SINGULAR) :
                             ok_if_fits(\result, normal_matrix(m));
    ensures normals_stay_perpendicular_and_outward: ok(\result) ==> \forall ph_vec3 normal, v;
      dot(turned(\result.value, normal), turned(m, v)) == dot(normal, v);
    ensures no_translation: is_affine(\result.value) && is_zero(xyz(\result.value.w)); */
static inline PH_IMPL_API ph_mat4_result ph_normal_matrix(ph_mat4 m) {
  if (!ph_impl_finite_mat4(m)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (!ph_impl_is_affine(m)) return ph_impl_mat4_failure(PH_ERROR_WRONG_FORM);
  ph_impl_axes axes = ph_impl_axes_of(m);
  if (ph_impl_is_flat(axes)) return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  ph_impl_vec3 origin = {0, 0, 0};
  return ph_impl_mat4_narrow(ph_impl_place(ph_impl_dual_axes(axes), origin));
}

/** Where an affine matrix takes a plane. What was in front of it stays in front, and a matrix
    that keeps distances keeps the normal's length. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(m) && is_finite(plane)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(plane.normal)               ? fails(\result, PH_ERROR_ZERO_NORMAL) :
      !is_nearly_affine(m)                ? fails(\result, PH_ERROR_WRONG_FORM) :
      flattens(m)                         ? fails(\result, PH_ERROR_SINGULAR) :
                                            ok_if_fits(\result, moved(m, plane));
    ensures points_keep_their_height: ok(\result) ==> \forall ph_vec3 p;
      height(\result.value, moved(m, p)) == height(plane, p); */
static inline PH_IMPL_API ph_plane_result ph_mat4_apply_plane(ph_mat4 m, ph_plane plane) {
  if (!ph_impl_finite_mat4(m) || !ph_impl_finite_plane(plane)) {
    return ph_impl_plane_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 n = ph_impl_widen(plane.normal);
  if (ph_impl_length_squared(n) == 0) return ph_impl_plane_failure(PH_ERROR_ZERO_NORMAL);
  if (!ph_impl_is_affine(m)) return ph_impl_plane_failure(PH_ERROR_WRONG_FORM);
  ph_impl_axes axes = ph_impl_axes_of(m);
  if (ph_impl_is_flat(axes)) return ph_impl_plane_failure(PH_ERROR_SINGULAR);

  ph_impl_axes dual = ph_impl_dual_axes(axes);
  ph_impl_vec3 normal = ph_impl_weighted_sum(dual.x, n.x, dual.y, n.y, dual.z, n.z);
  ph_impl_plane moved = {normal, (double)plane.d - ph_impl_dot(normal, ph_impl_xyz(m.w))};
  return ph_impl_plane_narrow(moved);
}

#endif
