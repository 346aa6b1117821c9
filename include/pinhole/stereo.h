/* Stereo: two off-axis cameras that share a screen. */
#ifndef PINHOLE_STEREO_H
#define PINHOLE_STEREO_H

#include "camera_types.h"
#include "off_axis.h"

static inline ph_stereo_result ph_impl_stereo_failure(ph_status cause) {
  ph_mat4 identity = ph_mat4_identity();
  ph_stereo_result result = {{identity, identity}, {identity, identity}, cause};
  return result;
}

/** The cameras of two eyes that look through one screen. */
static inline ph_stereo_result ph_stereo_pair(ph_screen screen, ph_vec3 left_eye, ph_vec3 right_eye,
                                              float z_near, float z_far, ph_convention c) {
  ph_mat4_result left = ph_off_axis_projection(screen, left_eye, z_near, z_far, c);
  if (left.status != PH_OK) return ph_impl_stereo_failure(left.status);
  ph_mat4_result right = ph_off_axis_projection(screen, right_eye, z_near, z_far, c);
  if (right.status != PH_OK) return ph_impl_stereo_failure(right.status);
  ph_mat4_result left_view = ph_off_axis_view(screen, left_eye, c);
  if (left_view.status != PH_OK) return ph_impl_stereo_failure(left_view.status);
  ph_mat4_result right_view = ph_off_axis_view(screen, right_eye, c);
  if (right_view.status != PH_OK) return ph_impl_stereo_failure(right_view.status);
  ph_stereo_result pair = {{left_view.value, left.value}, {right_view.value, right.value}, PH_OK};
  return pair;
}

#endif
