/* Off-axis cameras, after Kooima's "Generalized Perspective Projection": the picture is what an eye
   sees through a screen that stands anywhere in the world. From behind, the screen is seen as a
   window is: the same way up, with its right edge on the left. */
#ifndef PINHOLE_OFF_AXIS_H
#define PINHOLE_OFF_AXIS_H

#include "camera_types.h"
#include "convention.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "projection.h"
#include "view.h"

static inline ph_status ph_impl_screen_status(ph_screen screen, ph_vec3 eye) {
  if (!ph_impl_finite3(screen.lower_left) || !ph_impl_finite3(screen.lower_right) ||
      !ph_impl_finite3(screen.upper_left) || !ph_impl_finite3(eye)) {
    return PH_ERROR_NOT_FINITE;
  }
  ph_impl_vec3 corner = ph_impl_widen(screen.lower_left);
  ph_impl_vec3 across = ph_impl_sub(ph_impl_widen(screen.lower_right), corner);
  ph_impl_vec3 up = ph_impl_sub(ph_impl_widen(screen.upper_left), corner);
  ph_impl_vec3 normal = ph_impl_cross(across, up);
  if (ph_impl_length_squared(normal) == 0) return PH_ERROR_COLLINEAR;
  if (ph_impl_dot(normal, ph_impl_sub(corner, ph_impl_widen(eye))) == 0)
    return PH_ERROR_EYE_ON_PLANE;
  return PH_OK;
}

typedef struct {
  ph_impl_vec3 x, y, z, corner, across, up;
} ph_impl_screen_frame;

static inline ph_impl_screen_frame ph_impl_frame_screen(ph_screen screen, ph_vec3 eye,
                                                        ph_convention c) {
  ph_impl_screen_frame f;
  ph_impl_vec3 corner = ph_impl_widen(screen.lower_left);
  f.across = ph_impl_sub(ph_impl_widen(screen.lower_right), corner);
  f.up = ph_impl_sub(ph_impl_widen(screen.upper_left), corner);
  f.corner = ph_impl_sub(corner, ph_impl_widen(eye));
  if ((double)ph_convention_forward_z(c) * ph_impl_dot(ph_impl_cross(f.across, f.up), f.corner) <
      0) {
    f.across = ph_impl_scale(f.across, -1);
    f.corner = ph_impl_sub(f.corner, f.across);
  }
  f.x = ph_impl_unit(f.across);
  f.z = ph_impl_unit(ph_impl_cross(f.across, f.up));
  f.y = ph_impl_cross(f.z, f.x);
  return f;
}

/** The view from the eye, square on to the screen's plane, with x along its lower edge. */
static inline ph_mat4_result ph_off_axis_view(ph_screen screen, ph_vec3 eye, ph_convention c) {
  ph_status status = ph_impl_screen_status(screen, eye);
  if (status != PH_OK) return ph_impl_mat4_failure(status);
  ph_impl_screen_frame f = ph_impl_frame_screen(screen, eye, c);
  return ph_impl_mat4_narrow(ph_impl_view(f.x, f.y, f.z, ph_impl_widen(eye)));
}

/** The perspective that goes with ph_off_axis_view: the screen fills the picture. */
static inline ph_mat4_result ph_off_axis_projection(ph_screen screen, ph_vec3 eye, float z_near,
                                                    float z_far, ph_convention c) {
  if (!ph_impl_finite(z_near) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_status status = ph_impl_screen_status(screen, eye);
  if (status != PH_OK) return ph_impl_mat4_failure(status);
  if (z_near <= 0) return ph_impl_mat4_failure(PH_ERROR_DEPTH_RANGE);
  ph_impl_screen_frame f = ph_impl_frame_screen(screen, eye, c);
  double s = (double)z_near / ph_impl_abs(ph_impl_dot(f.z, f.corner));
  double height = ph_impl_dot(f.y, f.up);
  double lean = ph_impl_dot(f.x, f.up) / height;
  double b = ph_impl_dot(f.y, f.corner);
  double l = ph_impl_dot(f.x, f.corner) - lean * b;
  ph_mat4_result r = ph_impl_frustum(l * s, (l + ph_impl_dot(f.x, f.across)) * s, b * s,
                                     (b + height) * s, (double)z_near, (double)z_far, c);
  if (r.status != PH_OK) return r;
  ph_float_result skew = ph_impl_float_narrow(-lean * (double)r.value.x.x);
  if (skew.status != PH_OK) return ph_impl_mat4_failure(skew.status);
  r.value.y.x = skew.value;
  return r;
}

#endif
