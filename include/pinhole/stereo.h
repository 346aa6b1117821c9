/* Stereo: two off-axis cameras that share a screen. They stay parallel and are not toed in, so the
   pictures differ only sideways when the eyes are level. */
#ifndef PINHOLE_STEREO_H
#define PINHOLE_STEREO_H

#include "camera_types.h"
#include "logic/stereo.h"
#include "off_axis.h"

/* Not API. */
/*@ assigns \nothing;
    ensures status: \result.status == cause &&
      is_identity(\result.left) && is_identity(\result.right); */
static inline ph_stereo_result ph_impl_stereo_failure(ph_status cause) {
  ph_mat4 identity = ph_mat4_identity();
  ph_stereo_result result = {{identity, identity}, {identity, identity}, cause};
  return result;
}

/* Not API. */
typedef struct {
  ph_camera value;
  ph_status status;
} ph_impl_camera_result;

/* Not API. */
/*@ assigns \nothing;
    ensures status: eye_status(\result.status, screen, eye, z_near, z_far, c);
    ensures camera: \result.status == PH_OK ==>
      looks_through(\result.value, screen, eye, z_near, z_far, c);
    ensures screen: \result.status == PH_OK ==>
      draws_screen_in_place(\result.value, screen, facing(screen, eye, c), c); */
static inline ph_impl_camera_result ph_impl_eye_camera(ph_screen screen, ph_vec3 eye, float z_near,
                                                       float z_far, ph_convention c) {
  ph_mat4_result projection = ph_off_axis_projection(screen, eye, z_near, z_far, c);
  ph_mat4_result view = ph_off_axis_view(screen, eye, c);
  ph_impl_camera_result camera = {{view.value, projection.value},
                                  projection.status != PH_OK ? projection.status : view.status};
  return camera;
}

/** The cameras of two eyes that look through one screen, each as ph_off_axis_view and
    ph_off_axis_projection give it. The screen between the eyes is PH_ERROR_WRONG_SIDE. */
/*@ assigns \nothing;
    ensures status:
      !eye_status(PH_OK, screen, left_eye, z_near, z_far, c)
        ? eye_status(\result.status, screen, left_eye, z_near, z_far, c) :
      !eye_status(PH_OK, screen, right_eye, z_near, z_far, c)
        ? eye_status(\result.status, screen, right_eye, z_near, z_far, c) :
      facing(screen, left_eye, c) != facing(screen, right_eye, c)
        ? \result.status == PH_ERROR_WRONG_SIDE : \result.status == PH_OK;
    ensures identities_if_refused: \result.status != PH_OK ==>
      is_identity(\result.left) && is_identity(\result.right);
    ensures left_eye_looks_through_screen: \result.status == PH_OK ==>
      looks_through(\result.left, screen, left_eye, z_near, z_far, c);
    ensures right_eye_looks_through_screen: \result.status == PH_OK ==>
      looks_through(\result.right, screen, right_eye, z_near, z_far, c);
    ensures screen_has_no_parallax: \result.status == PH_OK ==>
      facing(screen, left_eye, c) == facing(screen, right_eye, c) &&
      draws_screen_in_place(\result.left, screen, facing(screen, left_eye, c), c) &&
      draws_screen_in_place(\result.right, screen, facing(screen, right_eye, c), c); */
static inline ph_stereo_result ph_stereo_pair(ph_screen screen, ph_vec3 left_eye, ph_vec3 right_eye,
                                              float z_near, float z_far, ph_convention c) {
  ph_impl_camera_result left = ph_impl_eye_camera(screen, left_eye, z_near, z_far, c);
  if (left.status != PH_OK) return ph_impl_stereo_failure(left.status);
  ph_impl_camera_result right = ph_impl_eye_camera(screen, right_eye, z_near, z_far, c);
  if (right.status != PH_OK) return ph_impl_stereo_failure(right.status);
  if (ph_impl_facing(screen, left_eye, c) != ph_impl_facing(screen, right_eye, c)) {
    return ph_impl_stereo_failure(PH_ERROR_WRONG_SIDE);
  }
  ph_stereo_result pair = {left.value, right.value, PH_OK};
  return pair;
}

#endif
