/* Not API. One eye of a stereo pair. */
#ifndef PINHOLE_INTERNAL_EYES_H
#define PINHOLE_INTERNAL_EYES_H

#include "../camera_types.h"
#include "../logic/stereo.h"
#include "../off_axis.h"

/*@ assigns \nothing;
    ensures status: \result.status == cause &&
      is_identity(\result.left) && is_identity(\result.right); */
static inline ph_stereo_result ph_impl_stereo_failure(ph_status cause) {
  ph_mat4 identity = ph_mat4_identity();
  ph_stereo_result result = {{identity, identity}, {identity, identity}, cause};
  return result;
}

typedef struct {
  ph_camera value;
  ph_status status;
} ph_impl_camera_result;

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

#endif
