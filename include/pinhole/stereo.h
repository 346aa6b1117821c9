/* Stereo: two off-axis cameras that share a screen. They stay parallel and are not toed in, so the
   pictures differ only sideways when the eyes are level. */
#ifndef PINHOLE_STEREO_H
#define PINHOLE_STEREO_H

#include "camera_types.h"
#include "internal/eyes.h"
#include "logic/stereo.h"
#include "off_axis.h"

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
static inline PH_IMPL_API ph_stereo_result ph_stereo_pair(ph_screen screen, ph_vec3 left_eye,
                                                          ph_vec3 right_eye, float z_near,
                                                          float z_far, ph_convention c) {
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
