/* Off-axis cameras, after Kooima's "Generalized Perspective Projection": the picture is what an eye
   sees through a screen that stands anywhere in the world. From behind, the screen is seen as a
   window is: the same way up, with its right edge on the left. */
#ifndef PINHOLE_OFF_AXIS_H
#define PINHOLE_OFF_AXIS_H

#include "camera_types.h"
#include "convention.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "internal/window.h"
#include "logic/off_axis.h"
#include "view.h"

/* Not API. */
/*@ assigns \nothing;
    ensures value: as_vec3(\result) == normal(screen); */
static inline ph_impl_vec3 ph_impl_screen_normal(ph_screen screen) {
  return ph_impl_cross(ph_impl_lower_edge(screen), ph_impl_left_edge(screen));
}

/* Not API. */
/*@ assigns \nothing;
    ensures value: \result == clearance(screen, eye); */
static inline double ph_impl_clearance(ph_screen screen, ph_vec3 eye) {
  return ph_impl_dot(ph_impl_screen_normal(screen),
                     ph_impl_sub(ph_impl_widen(screen.lower_left), ph_impl_widen(eye)));
}

/* Not API. */
/*@ assigns \nothing;
    ensures value: \result == facing(screen, eye, c); */
static inline double ph_impl_facing(ph_screen screen, ph_vec3 eye, ph_convention c) {
  double forward = (double)ph_convention_forward_z(c);
  return ph_impl_clearance(screen, eye) > 0 ? forward : -forward;
}

/* Not API. */
/*@ assigns \nothing;
    ensures status: screen_status(\result, screen, eye); */
static inline ph_status ph_impl_screen_status(ph_screen screen, ph_vec3 eye) {
  if (!ph_impl_finite3(screen.lower_left) || !ph_impl_finite3(screen.lower_right) ||
      !ph_impl_finite3(screen.upper_left) || !ph_impl_finite3(eye)) {
    return PH_ERROR_NOT_FINITE;
  }
  if (ph_impl_length_squared(ph_impl_screen_normal(screen)) == 0) return PH_ERROR_COLLINEAR;
  if (ph_impl_clearance(screen, eye) == 0) return PH_ERROR_EYE_ON_PLANE;
  return PH_OK;
}

/* Not API. The view whose x is along across and whose z is along across x up, both reversed if
   facing is -1. */
/*@ requires spans: !is_zero(cross(as_vec3(across), as_vec3(up)));
    requires side:  is_sign(facing);
    assigns \nothing;
    ensures value: as_mat4(\result) ==
      square_on_view(as_vec3(across), as_vec3(up), facing, as_vec3(eye));
    ensures rigid: is_rigid(as_mat4(\result));
    ensures level: is_level(as_mat4(\result), as_vec3(across), as_vec3(up), facing);
    ensures sign:  1 / length(cross(as_vec3(across), as_vec3(up))) > 0; */
static inline ph_impl_mat4 ph_impl_square_on(ph_impl_vec3 across, ph_impl_vec3 up, double facing,
                                             ph_impl_vec3 eye) {
  ph_impl_vec3 normal = ph_impl_unit(ph_impl_cross(across, up));
  ph_impl_vec3 x = ph_impl_scale(ph_impl_unit(across), facing);
  ph_impl_vec3 z = ph_impl_scale(normal, facing);
  //@ ghost lemma_view_is_rigid(x, z, eye);
  //@ ghost lemma_screen_is_upright(across, up, normal);
  return ph_impl_view(x, ph_impl_cross(z, x), z, eye);
}

/* Not API. */
/*@ requires usable: is_usable(screen, eye);
    assigns \nothing;
    ensures value:    as_mat4(\result) == off_axis_view(screen, eye, c);
    ensures rigid:    is_rigid(as_mat4(\result));
    ensures level:
      is_level(as_mat4(\result), lower_edge(screen), left_edge(screen), facing(screen, eye, c));
    ensures distance: ahead(window_centre(as_mat4(\result), screen), c) == distance(screen, eye);
    ensures ahead:    distance(screen, eye) > 0; */
static inline ph_impl_mat4 ph_impl_off_axis_view(ph_screen screen, ph_vec3 eye, ph_convention c) {
  ph_impl_mat4 view = ph_impl_square_on(ph_impl_lower_edge(screen), ph_impl_left_edge(screen),
                                        ph_impl_facing(screen, eye, c), ph_impl_widen(eye));
  //@ ghost lemma_screen_is_ahead(screen, eye);
  return view;
}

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
static inline ph_mat4_result ph_off_axis_view(ph_screen screen, ph_vec3 eye, ph_convention c) {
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
static inline ph_mat4_result ph_off_axis_projection(ph_screen screen, ph_vec3 eye, float z_near,
                                                    float z_far, ph_convention c) {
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
static inline ph_float_result ph_off_axis_near(ph_screen screen, ph_vec3 eye, float offset,
                                               float minimum) {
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
static inline ph_float_result ph_off_axis_enclosing_fov(ph_screen screen, ph_vec3 eye, float aspect,
                                                        ph_convention c) {
  if (!ph_impl_finite(aspect)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status cause = ph_impl_screen_status(screen, eye);
  if (cause != PH_OK) return ph_impl_float_failure(cause);
  if (aspect <= 0) return ph_impl_float_failure(PH_ERROR_ASPECT);
  return ph_impl_enclose_screen(ph_impl_off_axis_view(screen, eye, c), screen, (double)aspect, c);
}

#endif
