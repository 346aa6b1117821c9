/* A camera that looks about and walks. It is a point and two angles, so it cannot drift out of true,
   and its pitch stops at straight up and down, so it never flips. A move that is not finite, or
   that floats cannot hold, is not made. */
#ifndef PINHOLE_FIRST_PERSON_H
#define PINHOLE_FIRST_PERSON_H

#include "camera_types.h"
#include "internal/heading.h"
#include "logic/moving.h"

/** The view from the camera, with no roll. It holds straight up and down too. */
/*@ assigns \nothing;
    ensures status: !is_finite(camera) ? fails(\result, PH_ERROR_NOT_FINITE) :
      ok_if_fits(\result, heading_view(heading(camera, c), camera.eye, c));
    ensures rigid:            ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:    ok(\result) ==> moved(\result.value, camera.eye) == vec3(0, 0, 0);
    ensures forward_is_ahead: ok(\result) ==>
      turned(\result.value, forward_of(camera, c)) == vec3(0, 0, forward_z(c));
    ensures no_roll:          ok(\result) ==>
      \result.value.y.x == 0 && \result.value.y.y == \cos(camera.pitch); */
static inline PH_IMPL_API ph_mat4_result ph_first_person_view(ph_first_person camera,
                                                              ph_convention c) {
  if (!ph_impl_finite_person(camera)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  return ph_impl_heading_view(ph_impl_heading(camera.yaw, camera.pitch, -1, c),
                              ph_impl_widen(camera.eye), c);
}

/** The direction in which the camera looks, with length 1. */
/*@ assigns \nothing;
    ensures status: !is_finite(camera) ? fails(\result, PH_ERROR_NOT_FINITE) :
                                         ok_if_fits(\result, forward_of(camera, c));
    ensures unit_length: ok(\result) ==> dot(\result.value, \result.value) == 1;
    ensures yaw_turns_right_and_pitch_up: ok(\result) ==> \let level = \cos(camera.pitch);
      \result.value == vec3(\sin(camera.yaw) * level, \sin(camera.pitch),
                            forward_z(c) * \cos(camera.yaw) * level); */
static inline PH_IMPL_API ph_vec3_result ph_first_person_forward(ph_first_person camera,
                                                                 ph_convention c) {
  if (!ph_impl_finite_person(camera)) return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  return ph_impl_vec3_narrow(ph_impl_scale(ph_impl_heading(camera.yaw, camera.pitch, -1, c).z, -1));
}

/** Turns the camera to its right and up by these angles. */
/*@ assigns \nothing;
    ensures turns_and_stops_at_the_poles: is_finite(right) && is_finite(up)
      ? is_wrapped(\result.yaw, camera.yaw + right) &&
        \result.pitch == limited_pitch(camera.pitch + up)
      : same_angles(\result, camera);
    ensures keeps_the_eye: \result.eye == camera.eye; */
static inline PH_IMPL_API ph_first_person ph_first_person_look(ph_first_person camera, float right,
                                                               float up) {
  if (!ph_impl_finite(right) || !ph_impl_finite(up)) return camera;
  ph_first_person turned = {camera.eye, ph_impl_turned_yaw(camera.yaw, right),
                            ph_impl_turned_pitch(camera.pitch, up)};
  return turned;
}

/** Turns the camera to face a target. One that is at the eye changes nothing. */
/*@ assigns \nothing;
    ensures faces_the_target: \let v = difference(target, camera.eye);
      is_finite(target) && !is_zero(v)
        ? is_zero(cross(forward_of(\result, c), v)) && dot(forward_of(\result, c), v) >= 0
        : same_angles(\result, camera);
    ensures keeps_the_eye: \result.eye == camera.eye; */
static inline PH_IMPL_API ph_first_person ph_first_person_face(ph_first_person camera,
                                                               ph_vec3 target, ph_convention c) {
  ph_impl_vec3 ahead = ph_impl_sub(ph_impl_widen(target), ph_impl_widen(camera.eye));
  if (!ph_impl_finite3(target) || ph_impl_length_squared(ahead) == 0) return camera;
  ahead.z = ahead.z * (double)ph_convention_forward_z(c);
  ph_impl_bearing bearing = ph_impl_bearing_of(ahead);
  ph_first_person turned = {camera.eye, bearing.yaw, bearing.pitch};
  return turned;
}

/** Steps to the camera's right by step.x, straight up by step.y, and forward by step.z over level
    ground, whatever the pitch. */
/*@ assigns \nothing;
    ensures steps_over_level_ground:
      takes_step(\result.eye, camera.eye, level_heading(camera, c), step);
    ensures as_far_as_the_step: \result.eye != camera.eye ==>
      distance_squared(\result.eye, camera.eye) == dot(step, step) &&
      \result.eye.y == camera.eye.y + step.y;
    ensures keeps_angles: same_angles(\result, camera); */
static inline PH_IMPL_API ph_first_person ph_first_person_walk(ph_first_person camera, ph_vec3 step,
                                                               ph_convention c) {
  ph_impl_axes axes = ph_impl_heading(camera.yaw, 0, -1, c);
  ph_first_person moved = {ph_impl_step(camera.eye, axes, step), camera.yaw, camera.pitch};
  return moved;
}

/** Steps to the picture's right by step.x, to its top by step.y, and along the line of sight by
    step.z. */
/*@ assigns \nothing;
    ensures steps_along_its_own_axes: takes_step(\result.eye, camera.eye, heading(camera, c), step);
    ensures as_far_as_the_step: \result.eye != camera.eye ==>
      distance_squared(\result.eye, camera.eye) == dot(step, step);
    ensures keeps_angles: same_angles(\result, camera); */
static inline PH_IMPL_API ph_first_person ph_first_person_fly(ph_first_person camera, ph_vec3 step,
                                                              ph_convention c) {
  ph_impl_axes axes = ph_impl_heading(camera.yaw, camera.pitch, -1, c);
  ph_first_person moved = {ph_impl_step(camera.eye, axes, step), camera.yaw, camera.pitch};
  return moved;
}

#endif
