/* Not API. Views that go round a model, and the angles that foreshorten its axes in a ratio. */
#ifndef PINHOLE_INTERNAL_TURNTABLE_H
#define PINHOLE_INTERNAL_TURNTABLE_H

#include "../convention.h"
#include "../logic/multiview.h"
#include "../logic/rotation.h"
#include "result.h"
#include "wide.h"

/* The view from a camera that has gone round from the front towards the right by the
   azimuth, and then up by the elevation. */
/*@ requires azimuth:   cos_azimuth * cos_azimuth + sin_azimuth * sin_azimuth == 1;
    requires elevation: cos_elevation * cos_elevation + sin_elevation * sin_elevation == 1;
    assigns \nothing;
    ensures value:    ok(\result) &&
      \result.value == turntable_matrix(cos_azimuth, sin_azimuth, cos_elevation, sin_elevation, c);
    ensures rotation: is_rotation(\result.value); */
static inline ph_mat4_result ph_impl_turntable(double cos_azimuth, double sin_azimuth,
                                               double cos_elevation, double sin_elevation,
                                               ph_convention c) {
  double front = -(double)ph_convention_forward_z(c);
  ph_impl_mat4 view_from_world = {
      {cos_azimuth, -sin_azimuth * sin_elevation, front * sin_azimuth * cos_elevation, 0},
      {0, cos_elevation, front * sin_elevation, 0},
      {-front * sin_azimuth, -front * cos_azimuth * sin_elevation, cos_azimuth * cos_elevation, 0},
      {0, 0, 0, 1}};
  //@ ghost lemma_rotation_fits(view_from_world);
  return ph_impl_mat4_narrow(view_from_world);
}

/* a + b - c, in the order that does not round away a tiny a or b. */
/*@ assigns \nothing;
    ensures value: \result == a + b - c; */
static inline double ph_impl_slack(double a, double b, double c) {
  return a > b ? (a - c) + b : (b - c) + a;
}

/* The square root of part / whole. */
/*@ requires positive: part > 0 && whole > 0;
    assigns \nothing;
    ensures root: \result > 0 && \result * \result * whole == part; */
static inline double ph_impl_root_of_share(double part, double whole) {
  return ph_impl_sqrt(part * ph_impl_reciprocal(whole));
}

/* The view that draws the axes with squared lengths in the ratio x : y : z.
   In any view, those of the three unit axes add up to 2. */
/*@ requires possible: is_triangle(vec3(x, y, z));
    assigns \nothing;
    ensures rotation:    ok(\result) && is_rotation(\result.value);
    ensures upright:     is_upright(\result.value);
    ensures three_sides: shows_front_right_and_top(\result.value, c);
    ensures in_ratio:
      scaled(foreshortening(\result.value), x + y + z) == vec3(2 * x, 2 * y, 2 * z); */
static inline ph_mat4_result ph_impl_axonometric(double x, double y, double z, ph_convention c) {
  double cos_azimuth = ph_impl_root_of_share(ph_impl_slack(x, y, z), 2 * y);
  double sin_azimuth = ph_impl_root_of_share(ph_impl_slack(y, z, x), 2 * y);
  double cos_elevation = ph_impl_root_of_share(2 * y, x + y + z);
  double sin_elevation = ph_impl_root_of_share(ph_impl_slack(z, x, y), x + y + z);
  return ph_impl_turntable(cos_azimuth, sin_azimuth, cos_elevation, sin_elevation, c);
}

#endif
