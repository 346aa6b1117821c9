/* Off-axis cameras, after Kooima's "Generalized Perspective Projection": the picture is what an eye
   sees through a screen that stands anywhere in the world. From behind, the screen is seen as a
   window is: the same way up, with its right edge on the left. In floats, an eye that is within
   rounding of the screen's plane is on it. */
#ifndef PINHOLE_OFF_AXIS_H
#define PINHOLE_OFF_AXIS_H

#include "camera_types.h"
#include "convention.h"
#include "internal/result.h"
#include "internal/screen.h"
#include "internal/wide.h"
#include "internal/window.h"
#include "logic/off_axis.h"
#include "view.h"

/** The view from the eye, square on to the screen's plane, with x along the screen's lower edge. */
/*@ assigns \nothing;
    ensures status: !is_usable(screen, eye) ? refuses(\result, screen, eye) :
                                              ok_if_fits(\result, off_axis_view(screen, eye, c));
    ensures rigid:               ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:       ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures screen_is_level_and_square_on: ok(\result) ==>
      is_level(\result.value, lower_edge(screen), left_edge(screen), facing(screen, eye, c));
    ensures screen_is_ahead_at_its_distance: ok(\result) ==>
      ahead(window_centre(\result.value, screen), c) == distance(screen, eye) > 0; */
static inline PH_IMPL_API ph_mat4_result ph_off_axis_view(ph_screen screen, ph_vec3 eye,
                                                          ph_convention c) {
  ph_status cause = ph_impl_screen_status(screen, eye);
  if (cause != PH_OK) return ph_impl_mat4_failure(cause);
  return ph_impl_mat4_narrow(ph_impl_off_axis_view(screen, eye, c));
}

/** The perspective that, after ph_off_axis_view, makes the screen fill the picture. z_near and
    z_far are distances from the eye along the screen's normal. z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status:
      is_well_formed(\result) && off_axis_status(\result.status, screen, eye, z_near, z_far, c);
    ensures screen_fills_picture: ok(\result) ==> screen_fills_picture(
      \result.value, off_axis_view(screen, eye, c), screen, facing(screen, eye, c), c);
    ensures projects_from_eye:    ok(\result) ==> projects_from_eye(\result.value);
    ensures w_is_distance:        ok(\result) ==> divides_by_distance(\result.value, c);
    ensures near_to_far:          ok(\result) ==> frames_depth(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_off_axis_projection(ph_screen screen, ph_vec3 eye,
                                                                float z_near, float z_far,
                                                                ph_convention c) {
  if (!ph_impl_finite(z_near) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_status cause = ph_impl_screen_status(screen, eye);
  if (cause != PH_OK) return ph_impl_mat4_failure(cause);
  return ph_impl_through_screen(ph_impl_off_axis_view(screen, eye, c), screen,
                                ph_impl_facing(screen, eye, c), z_near, z_far, c);
}

/** The z_near that puts the near plane on the screen, so that nothing before it is drawn. A
    positive offset moves it further from the eye. It is never less than the minimum. */
/*@ assigns \nothing;
    ensures status: \let wanted = distance(screen, eye) + offset;
      !(is_finite(offset) && is_finite(minimum)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_usable(screen, eye)                    ? refuses(\result, screen, eye) :
      minimum <= 0                               ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      ok_if_fits(\result, wanted < minimum ? minimum : wanted);
    ensures at_least_the_minimum: ok(\result) ==> \result.value >= minimum > 0;
    ensures else_at_the_screen:   ok(\result) && distance(screen, eye) + offset >= minimum ==>
      \result.value == distance(screen, eye) + offset; */
static inline PH_IMPL_API ph_float_result ph_off_axis_near(ph_screen screen, ph_vec3 eye,
                                                           float offset, float minimum) {
  if (!ph_impl_finite(offset) || !ph_impl_finite(minimum)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  ph_status cause = ph_impl_screen_status(screen, eye);
  if (cause != PH_OK) return ph_impl_float_failure(cause);
  if (minimum <= 0) return ph_impl_float_failure(PH_ERROR_NOT_POSITIVE);
  double area = ph_impl_sqrt(ph_impl_length_squared(ph_impl_screen_normal(screen)));
  double distance = ph_impl_abs(ph_impl_clearance(screen, eye)) * ph_impl_reciprocal(area);
  double wanted = distance + (double)offset;
  return ph_impl_float_narrow(wanted < (double)minimum ? (double)minimum : wanted);
}

/** The least fov_y with which ph_perspective, after ph_off_axis_view, sees the whole screen. It is
    for code that knows only centred cameras, such as an engine's culling. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(aspect)      ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_usable(screen, eye) ? refuses(\result, screen, eye) :
      aspect <= 0             ? fails(\result, PH_ERROR_ASPECT) :
      fov_status(\result, enclosing_slope(off_axis_view(screen, eye, c), screen, aspect, c));
    ensures encloses_the_screen: ok(\result) ==>
      encloses(\result.value, aspect, off_axis_view(screen, eye, c), screen, c);
    ensures touches_a_corner:    ok(\result) ==>
      touches(\result.value, aspect, off_axis_view(screen, eye, c), screen, c); */
static inline PH_IMPL_API ph_float_result ph_off_axis_enclosing_fov(ph_screen screen, ph_vec3 eye,
                                                                    float aspect, ph_convention c) {
  if (!ph_impl_finite(aspect)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status cause = ph_impl_screen_status(screen, eye);
  if (cause != PH_OK) return ph_impl_float_failure(cause);
  if (aspect <= 0) return ph_impl_float_failure(PH_ERROR_ASPECT);
  return ph_impl_enclose_screen(ph_impl_off_axis_view(screen, eye, c), screen, (double)aspect, c);
}

#endif
