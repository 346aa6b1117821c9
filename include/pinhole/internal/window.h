/* Not API. A screen as an off-axis view has it: a window, square on to the view axis.
   It has a centre, a lower edge that runs across, and a left edge that runs up and may lean. */
#ifndef PINHOLE_INTERNAL_WINDOW_H
#define PINHOLE_INTERNAL_WINDOW_H

#include "../camera_types.h"
#include "../convention.h"
#include "../logic/off_axis.h"
#include "../perspective.h"
#include "../projection.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == lower_edge(screen); */
static inline ph_impl_vec3 ph_impl_lower_edge(ph_screen screen) {
  return ph_impl_sub(ph_impl_widen(screen.lower_right), ph_impl_widen(screen.lower_left));
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == left_edge(screen); */
static inline ph_impl_vec3 ph_impl_left_edge(ph_screen screen) {
  return ph_impl_sub(ph_impl_widen(screen.upper_left), ph_impl_widen(screen.lower_left));
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == turned(as_mat4(m), as_vec3(v)); */
static inline ph_impl_vec3 ph_impl_turned(ph_impl_mat4 m, ph_impl_vec3 v) {
  ph_impl_vec3 turned = {m.x.x * v.x + m.y.x * v.y + m.z.x * v.z,
                         m.x.y * v.x + m.y.y * v.y + m.z.y * v.z,
                         m.x.z * v.x + m.y.z * v.y + m.z.z * v.z};
  return turned;
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == window_centre(as_mat4(view), screen); */
static inline ph_impl_vec3 ph_impl_window_centre(ph_impl_mat4 view, ph_screen screen) {
  ph_impl_vec3 a = ph_impl_widen(screen.lower_right);
  ph_impl_vec3 b = ph_impl_widen(screen.upper_left);
  ph_impl_vec3 middle = {(a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2};
  ph_impl_vec3 turned = ph_impl_turned(view, middle);
  ph_impl_vec3 centre = {turned.x + view.w.x, turned.y + view.w.y, turned.z + view.w.z};
  return centre;
}

/* The perspective through a window: that of an upright one, after a shear that sets it upright. */
/*@ requires square_on: is_level(as_vec3(across), as_vec3(up), facing) && is_sign(facing);
    requires ahead:     ahead(as_vec3(centre), c) > 0;
    requires depths:    is_finite(z_near) && is_far_distance(z_far);
    assigns \nothing;
    ensures status: is_well_formed(\result) && window_status(\result.status,
      leaning_frustum(as_vec3(centre), facing * across.x, as_vec3(up), z_near, z_far, c),
      z_near, z_far);
    ensures fills_picture: ok(\result) ==> \forall ph_vec2 at, ph_vec3 p;
      is_same(p, on_window(as_vec3(centre), as_vec3(across), as_vec3(up), at)) ==>
      is_drawn_at(clip(\result.value, p), facing * at.x, at.y, ahead(as_vec3(centre), c), c);
    ensures from_eye:      ok(\result) ==> projects_from_eye(\result.value);
    ensures w_is_distance: ok(\result) ==> divides_by_distance(\result.value, c);
    ensures near_to_far:   ok(\result) ==> frames_depth(\result.value, z_near, z_far, c); */
static inline ph_mat4_result ph_impl_through_window(ph_impl_vec3 centre, ph_impl_vec3 across,
                                                    ph_impl_vec3 up, double facing, float z_near,
                                                    float z_far, ph_convention c) {
  double distance = (double)ph_convention_forward_z(c) * centre.z;
  double per_width = 2 * ph_impl_reciprocal(facing * across.x);
  double per_height = 2 * ph_impl_reciprocal(up.y);
  double lean = up.x * ph_impl_reciprocal(up.y);
  ph_mat4_result result = ph_impl_perspective(
      distance * per_width, distance * per_height, (centre.x - lean * centre.y) * per_width,
      centre.y * per_height, (double)z_near, (double)z_far, c);
  if (result.status != PH_OK) return result;
  ph_float_result shear = ph_impl_float_narrow(-lean * (double)result.value.x.x);
  if (shear.status != PH_OK) return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  result.value.y.x = shear.value;
  return result;
}

/*@ requires square_on: is_level(as_mat4(view), lower_edge(screen), left_edge(screen), facing);
    requires ahead:     ahead(window_centre(as_mat4(view), screen), c) > 0;
    requires side:      is_sign(facing);
    requires depths:    is_finite(z_near) && is_far_distance(z_far);
    assigns \nothing;
    ensures status: is_well_formed(\result) && window_status(\result.status,
      screen_matrix(as_mat4(view), screen, facing, z_near, z_far, c), z_near, z_far);
    ensures fills_picture: ok(\result) ==>
      screen_fills_picture(\result.value, as_mat4(view), screen, facing, c);
    ensures from_eye:      ok(\result) ==> projects_from_eye(\result.value);
    ensures w_is_distance: ok(\result) ==> divides_by_distance(\result.value, c);
    ensures near_to_far:   ok(\result) ==> frames_depth(\result.value, z_near, z_far, c); */
static inline ph_mat4_result ph_impl_through_screen(ph_impl_mat4 view, ph_screen screen,
                                                    double facing, float z_near, float z_far,
                                                    ph_convention c) {
  ph_impl_vec3 across = ph_impl_turned(view, ph_impl_lower_edge(screen));
  ph_impl_vec3 up = ph_impl_turned(view, ph_impl_left_edge(screen));
  //@ ghost lemma_screen_is_window(view, screen);
  return ph_impl_through_window(ph_impl_window_centre(view, screen), across, up, facing, z_near,
                                z_far, c);
}

/* How far one coordinate of a parallelogram gets from zero, given its middle and its two edges. */
/*@ assigns \nothing;
    ensures value:  \result == extent(middle, across, up);
    ensures bounds: \forall ph_vec2 at; is_on_screen(at) ==>
      -\result <= middle + (at.x * across + at.y * up) / 2 <= \result; */
static inline double ph_impl_extent(double middle, double across, double up) {
  //@ ghost lemma_share_of_edge(across); lemma_share_of_edge(up);
  return ph_impl_abs(middle) + (ph_impl_abs(across) + ph_impl_abs(up)) / 2;
}

/* The least centred field of view that reaches x to each side and y up and down, at a distance. */
/*@ requires positive: distance > 0 && aspect > 0;
    assigns \nothing;
    ensures status:  fov_status(\result, enclosing_slope(x, y, distance, aspect));
    ensures reaches: ok(\result) ==> \let t = half_height(\result.value, distance);
      x <= aspect * t && y <= t && (x == aspect * t || y == t); */
static inline ph_float_result ph_impl_enclose(double x, double y, double distance, double aspect) {
  double y_for_x = x * ph_impl_reciprocal(aspect);
  return ph_impl_fov((y_for_x > y ? y_for_x : y) * ph_impl_reciprocal(distance));
}

/*@ requires ahead: ahead(window_centre(as_mat4(view), screen), c) > 0 && aspect > 0;
    assigns \nothing;
    ensures status:   fov_status(\result, enclosing_slope(as_mat4(view), screen, aspect, c));
    ensures encloses: ok(\result) ==> encloses(\result.value, aspect, as_mat4(view), screen, c);
    ensures touches:  ok(\result) ==> touches(\result.value, aspect, as_mat4(view), screen, c); */
static inline ph_float_result ph_impl_enclose_screen(ph_impl_mat4 view, ph_screen screen,
                                                     double aspect, ph_convention c) {
  ph_impl_vec3 centre = ph_impl_window_centre(view, screen);
  ph_impl_vec3 across = ph_impl_turned(view, ph_impl_lower_edge(screen));
  ph_impl_vec3 up = ph_impl_turned(view, ph_impl_left_edge(screen));
  return ph_impl_enclose(ph_impl_extent(centre.x, across.x, up.x),
                         ph_impl_extent(centre.y, across.y, up.y),
                         (double)ph_convention_forward_z(c) * centre.z, aspect);
}

#endif
