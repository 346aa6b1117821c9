/* A matrix from a translation, a rotation and a scale, and back. */
#ifndef PINHOLE_COMPOSE_H
#define PINHOLE_COMPOSE_H

#include "internal/scaling.h"
#include "logic/compose.h"
#include "motion_types.h"
#include "quaternion.h"

/** T * R * S. The rotation may have any nonzero length, and a scale may be zero or negative. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(trs)                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(trs.rotation)) ? fails(\result, PH_ERROR_ZERO_VECTOR) :
                                            ok_if_fits(\result, trs_matrix(trs));
    ensures scales_then_turns_then_moves: ok(\result) ==> \forall ph_vec3 p;
      \let larger = vec3(p.x * trs.scale.x, p.y * trs.scale.y, p.z * trs.scale.z);
      moved(\result.value, p) ==
      sum(sandwich(unit_quat(numbers(trs.rotation)), larger), trs.translation); */
static inline PH_IMPL_API ph_mat4_result ph_mat4_compose(ph_trs trs) {
  if (!ph_impl_finite3(trs.translation) || !ph_impl_finite_quat(trs.rotation) ||
      !ph_impl_finite3(trs.scale)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (ph_impl_is_zero_quat(trs.rotation)) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_axes axes = ph_impl_quat_axes(ph_impl_unit_quat(ph_impl_widen_quat(trs.rotation)));
  return ph_impl_stretch(axes, (double)trs.scale.x, (double)trs.scale.y, (double)trs.scale.z,
                         trs.translation);
}

/** The parts of an affine matrix. If it mirrors, the scale along x is negative. One that shears, by
    more than 1 / 4096, is PH_ERROR_WRONG_FORM, and one with a scale of zero is PH_ERROR_SINGULAR. */
/*@ assigns \nothing;
    ensures status: \let s = scale_of(m);
      !is_finite(m)                         ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_nearly_affine(m)                  ? fails(\result, PH_ERROR_WRONG_FORM) :
      s.x == 0 || s.y == 0 || s.z == 0      ? fails(\result, PH_ERROR_SINGULAR) :
      !is_finite(s)                         ? fails(\result, PH_ERROR_OUT_OF_RANGE) :
      !is_nearly_a_rotation(unscaled(m, s)) ? fails(\result, PH_ERROR_WRONG_FORM) : ok(\result);
    ensures has_its_translation_and_scale: ok(\result) ==>
      \result.value.translation == xyz(m.w) && \result.value.scale == scale_of(m);
    ensures turns_as_m_does_without_its_scale: ok(\result) ==>
      \let turn = unscaled(m, \result.value.scale); \let q = numbers(\result.value.rotation);
      q == unit_quat(quat_multiple(turn)) && (is_rigid(turn) ==> turns_as(q, turn, 1)); */
static inline PH_IMPL_API ph_trs_result ph_mat4_decompose(ph_mat4 m) {
  if (!ph_impl_finite_mat4(m)) return ph_impl_trs_failure(PH_ERROR_NOT_FINITE);
  if (!ph_impl_is_affine(m)) return ph_impl_trs_failure(PH_ERROR_WRONG_FORM);
  ph_impl_vec3 s = ph_impl_scale_of(m);
  if (s.x == 0 || s.y == 0 || s.z == 0) return ph_impl_trs_failure(PH_ERROR_SINGULAR);
  ph_vec3_result scale = ph_impl_vec3_narrow(s);
  if (scale.status != PH_OK) return ph_impl_trs_failure(scale.status);
  ph_vec3 origin = {0, 0, 0};
  ph_mat4_result turn = ph_impl_stretch(ph_impl_axes_of(m), ph_impl_reciprocal(s.x),
                                        ph_impl_reciprocal(s.y), ph_impl_reciprocal(s.z), origin);
  ph_quat_result rotation = ph_quat_from_mat4(turn.value);
  if (turn.status != PH_OK || rotation.status != PH_OK)
    return ph_impl_trs_failure(PH_ERROR_WRONG_FORM);
  ph_trs_result result = {
      {ph_impl_vec3_narrow(ph_impl_xyz(m.w)).value, rotation.value, scale.value}, PH_OK};
  return result;
}

#endif
