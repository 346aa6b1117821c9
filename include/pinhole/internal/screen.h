/* Not API. A screen and an eye in the world, and the view that has the screen square on. */
#ifndef PINHOLE_INTERNAL_SCREEN_H
#define PINHOLE_INTERNAL_SCREEN_H

#include "../camera_types.h"
#include "../convention.h"
#include "../logic/off_axis.h"
#include "axes.h"
#include "result.h"
#include "rounding.h"
#include "views.h"
#include "wide.h"
#include "window.h"

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == normal(screen); */
static inline ph_impl_vec3 ph_impl_screen_normal(ph_screen screen) {
  return ph_impl_exact_normal(screen.lower_left, screen.lower_right, screen.upper_left);
}

/* Zero if rounding the four points to floats could explain it. */
/*@ assigns \nothing;
    ensures value: \result == clearance(screen, eye); */
static inline double ph_impl_clearance(ph_screen screen, ph_vec3 eye) {
  ph_impl_vec3 normal = ph_impl_screen_normal(screen);
  ph_impl_vec3 corner = ph_impl_widen(screen.lower_left);
  double size = ph_impl_unsigned_dot(normal, corner) +
                ph_impl_unsigned_dot(normal, ph_impl_widen(screen.lower_right)) +
                ph_impl_unsigned_dot(normal, ph_impl_widen(screen.upper_left)) +
                ph_impl_unsigned_dot(normal, ph_impl_widen(eye));
  double clearance = ph_impl_dot(normal, ph_impl_sub(corner, ph_impl_widen(eye)));
  return ph_impl_unless_rounding(clearance, size / 2);
}

/*@ assigns \nothing;
    ensures value: \result == facing(screen, eye, c); */
static inline double ph_impl_facing(ph_screen screen, ph_vec3 eye, ph_convention c) {
  double forward = (double)ph_convention_forward_z(c);
  return ph_impl_clearance(screen, eye) > 0 ? forward : -forward;
}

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

/* The view whose x is along across and whose z is along across x up, both reversed if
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

#endif
