/* Views: view_from_world matrices. */
#ifndef PINHOLE_VIEW_H
#define PINHOLE_VIEW_H

#include "convention.h"
#include "internal/result.h"
#include "internal/views.h"
#include "internal/wide.h"
#include "logic/view.h"
#include "types.h"

/** The view from eye towards target, rolled so that up points up in the picture. Up may have any
    length, and is refused as parallel only within 2 FLT_EPSILON radians of the line of sight. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(eye) && is_finite(target) && is_finite(up))
                    ? fails(\result, PH_ERROR_NOT_FINITE) :
      eye == target ? fails(\result, PH_ERROR_EYE_AT_TARGET) :
      is_zero(up)   ? fails(\result, PH_ERROR_ZERO_UP) :
      is_nearly_parallel(up, view_z(eye, target, c))
                    ? fails(\result, PH_ERROR_UP_PARALLEL) :
                      ok_if_fits(\result, look_at_matrix(eye, view_z(eye, target, c), up));
    ensures rigid:         ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin: ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures target_ahead:  ok(\result) ==>
      moved(\result.value, target) == vec3(0, 0, forward_z(c) * length(view_z(eye, target, c)));
    ensures up_is_up:      ok(\result) ==>
      turned(\result.value, up).x == 0 && turned(\result.value, up).y > 0; */
static inline PH_IMPL_API ph_mat4_result ph_look_at(ph_vec3 eye, ph_vec3 target, ph_vec3 up,
                                                    ph_convention c) {
  if (!ph_impl_finite3(eye) || !ph_impl_finite3(target) || !ph_impl_finite3(up)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 origin = ph_impl_widen(eye);
  ph_impl_vec3 upward = ph_impl_widen(up);
  ph_impl_vec3 along_z = c.left_handed ? ph_impl_sub(ph_impl_widen(target), origin)
                                       : ph_impl_sub(origin, ph_impl_widen(target));
  ph_impl_vec3 along_x = ph_impl_quick_cross(upward, along_z);

  double distance_squared = ph_impl_length_squared(along_z);
  double up_squared = ph_impl_length_squared(upward);
  double least_sine = 2 * (double)FLT_EPSILON;
  if (distance_squared == 0) return ph_impl_mat4_failure(PH_ERROR_EYE_AT_TARGET);
  if (up_squared == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_UP);
  //@ ghost lemma_positive_product(up_squared, distance_squared);
  if (ph_impl_length_squared(along_x) <=
      least_sine * least_sine * (up_squared * distance_squared)) {
    return ph_impl_mat4_failure(PH_ERROR_UP_PARALLEL);
  }

  ph_impl_vec3 x = ph_impl_unit(along_x);
  ph_impl_vec3 z = ph_impl_unit(along_z);
  //@ ghost lemma_view_is_rigid(x, z, origin);
  //@ ghost lemma_up_is_up(upward, along_z, x);
  return ph_impl_dense_narrow(ph_impl_view(x, ph_impl_quick_cross(z, x), z, origin));
}

#endif
