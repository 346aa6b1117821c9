/* More ways to say where a camera is and how it is turned. Each gives view_from_world. */
#ifndef PINHOLE_POSE_H
#define PINHOLE_POSE_H

#include "internal/axes.h"
#include "logic/pose.h"
#include "types.h"
#include "view.h"

/** The view from eye along forward, rolled so that up points up in the picture. Forward and up may
    have any lengths. Far from the origin it is more exact than looking at eye + forward. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(eye) && is_finite(forward) && is_finite(up))
                       ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(forward) ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      is_zero(up)      ? fails(\result, PH_ERROR_ZERO_UP) :
      is_nearly_parallel(up, forward)
                       ? fails(\result, PH_ERROR_UP_PARALLEL) :
                         ok_if_fits(\result, look_along_matrix(eye, forward, up, c));
    ensures rigid:            ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:    ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures forward_is_ahead: ok(\result) ==>
      turned(\result.value, forward) == vec3(0, 0, forward_z(c) * length(forward));
    ensures up_is_up:         ok(\result) ==>
      turned(\result.value, up).x == 0 && turned(\result.value, up).y > 0; */
static inline ph_mat4_result ph_look_along(ph_vec3 eye, ph_vec3 forward, ph_vec3 up,
                                           ph_convention c) {
  if (!ph_impl_finite3(eye)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_vec3 origin = {0, 0, 0};
  ph_mat4_result turn = ph_look_at(origin, forward, up, c);
  if (turn.status == PH_ERROR_EYE_AT_TARGET) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  if (turn.status != PH_OK) return ph_impl_mat4_failure(turn.status);
  ph_impl_axes axes = ph_impl_axes_of(ph_mat4_transpose(turn.value));
  return ph_impl_mat4_narrow(ph_impl_measure(axes, ph_impl_widen(eye)));
}

#endif
