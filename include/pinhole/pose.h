/* More ways to say where a camera, or any other thing, is and how it is turned. */
#ifndef PINHOLE_POSE_H
#define PINHOLE_POSE_H

#include "internal/axes.h"
#include "internal/quaternions.h"
#include "internal/views.h"
#include "logic/pose.h"
#include "quaternion.h"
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
      is_nearly_parallel(up, view_z(vec3(0, 0, 0), forward, c))
                       ? fails(\result, PH_ERROR_UP_PARALLEL) :
                         ok_if_fits(\result, look_along_matrix(eye, forward, up, c));
    ensures rigid:            ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:    ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures forward_is_ahead: ok(\result) ==>
      turned(\result.value, forward) == vec3(0, 0, forward_z(c) * length(forward));
    ensures up_is_up:         ok(\result) ==>
      turned(\result.value, up).x == 0 && turned(\result.value, up).y > 0; */
static inline PH_IMPL_API ph_mat4_result ph_look_along(ph_vec3 eye, ph_vec3 forward, ph_vec3 up,
                                                       ph_convention c) {
  if (!ph_impl_finite3(eye)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_vec3 origin = {0, 0, 0};
  ph_mat4_result turn = ph_look_at(origin, forward, up, c);
  if (turn.status == PH_ERROR_EYE_AT_TARGET) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  if (turn.status != PH_OK) return ph_impl_mat4_failure(turn.status);
  ph_impl_axes axes = ph_impl_axes_of(ph_mat4_transpose(turn.value));
  return ph_impl_mat4_narrow(ph_impl_measure(axes, ph_impl_widen(eye)));
}

/** The view from an eye, a centre of interest and a tilt: ph_look_at, with the camera then leant
    about its line of sight. A positive tilt leans it to its right, so up leans left in the picture. */
/*@ assigns \nothing;
    ensures status: \let upright = look_at_matrix(eye, view_z(eye, target, c), up);
      !(is_finite(eye) && is_finite(target) && is_finite(up) && is_finite(tilt))
                          ? fails(\result, PH_ERROR_NOT_FINITE) :
      eye == target       ? fails(\result, PH_ERROR_EYE_AT_TARGET) :
      is_zero(up)         ? fails(\result, PH_ERROR_ZERO_UP) :
      is_nearly_parallel(up, view_z(eye, target, c))
                          ? fails(\result, PH_ERROR_UP_PARALLEL) :
      !is_finite(upright) ? fails(\result, PH_ERROR_OUT_OF_RANGE) :
                            ok_if_fits(\result, leant(upright, \cos(tilt), \sin(tilt)));
    ensures rigid:         ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin: ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures target_ahead:  ok(\result) ==>
      moved(\result.value, target) == vec3(0, 0, forward_z(c) * length(view_z(eye, target, c)));
    ensures up_leans_left_by_tilt: ok(\result) ==> \let seen = turned(\result.value, up);
      dot(seen, vec3(\cos(tilt), \sin(tilt), 0)) == 0 &&
      dot(seen, vec3(-\sin(tilt), \cos(tilt), 0)) > 0; */
static inline PH_IMPL_API ph_mat4_result ph_look_at_tilted(ph_vec3 eye, ph_vec3 target, ph_vec3 up,
                                                           float tilt, ph_convention c) {
  if (!ph_impl_finite(tilt)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_mat4_result upright = ph_look_at(eye, target, up, c);
  if (upright.status != PH_OK) return upright;
  double cosine = ph_impl_cos((double)tilt);
  return ph_impl_mat4_narrow(ph_impl_lean(upright.value, cosine, ph_impl_sin((double)tilt)));
}

/** world_from_model for a thing that is turned by orientation and then moved to position. The
    quaternion may have any nonzero length. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(position) && is_finite(numbers(orientation)))
                                         ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(orientation)) ? fails(\result, PH_ERROR_ZERO_VECTOR) : ok(\result);
    ensures rigid:            is_rigid(\result.value);
    ensures turns_then_moves: ok(\result) ==> \forall ph_vec3 p;
      moved(\result.value, p) == sum(sandwich(unit_quat(numbers(orientation)), p), position); */
static inline PH_IMPL_API ph_mat4_result ph_mat4_from_pose(ph_vec3 position, ph_quat orientation) {
  if (!ph_impl_finite3(position)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_mat4_result turn = ph_mat4_from_quat(orientation);
  if (turn.status != PH_OK) return turn;
  return ph_impl_mat4_narrow(ph_impl_place(ph_impl_axes_of(turn.value), ph_impl_widen(position)));
}

/** The view of a camera with this pose, as a headset reports it: orientation turns the axes of view
    space into the world. It is the same in every convention. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(position) && is_finite(numbers(orientation)))
                                         ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero_quat(numbers(orientation)) ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      ok_if_fits(\result, rigid_inverse(pose_matrix(position, orientation)));
    ensures rigid:           ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:   ok(\result) ==> moved(\result.value, position) == vec3(0, 0, 0);
    ensures undoes_the_pose: ok(\result) ==>
      product(\result.value, pose_matrix(position, orientation)) == identity; */
static inline PH_IMPL_API ph_mat4_result ph_view_from_pose(ph_vec3 position, ph_quat orientation) {
  if (!ph_impl_finite3(position) || !ph_impl_finite_quat(orientation)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (ph_impl_is_zero_quat(orientation)) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_axes axes = ph_impl_quat_axes(ph_impl_unit_quat(ph_impl_widen_quat(orientation)));
  return ph_impl_mat4_narrow(ph_impl_measure(axes, ph_impl_widen(position)));
}

#endif
