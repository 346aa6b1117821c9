/* Axonometric views, which show three sides of a model at once, with y up. Each is a
   view_from_world rotation about the origin, to go with ph_ortho. */
#ifndef PINHOLE_AXONOMETRIC_H
#define PINHOLE_AXONOMETRIC_H

#include "internal/result.h"
#include "internal/turntable.h"
#include "internal/wide.h"
#include "logic/multiview.h"
#include "multiview.h"
#include "types.h"

/** The view of the front, right and top that draws the x, y and z axes with lengths in this ratio.
    There is one only if the square of each is less than the sum of the other two squares. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(ratio)                            ? fails(\result, PH_ERROR_NOT_FINITE) :
      ratio.x <= 0 || ratio.y <= 0 || ratio.z <= 0 ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      !is_triangle(squares(ratio))                 ? fails(\result, PH_ERROR_DOMAIN) : ok(\result);
    ensures rotation:          ok(\result) ==> is_rotation(\result.value);
    ensures upright:           ok(\result) ==> is_upright(\result.value);
    ensures shows_three_sides: ok(\result) ==> shows_front_right_and_top(\result.value, c);
    ensures axes_in_ratio:     ok(\result) ==>
      scaled(foreshortening(\result.value), dot(ratio, ratio)) == scaled(squares(ratio), 2); */
static inline PH_IMPL_API ph_mat4_result ph_axonometric_view(ph_vec3 ratio, ph_convention c) {
  if (!ph_impl_finite3(ratio)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (ratio.x <= 0 || ratio.y <= 0 || ratio.z <= 0) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_POSITIVE);
  }
  double x = (double)ratio.x * (double)ratio.x;
  double y = (double)ratio.y * (double)ratio.y;
  double z = (double)ratio.z * (double)ratio.z;
  if (ph_impl_slack(x, y, z) <= 0 || ph_impl_slack(y, z, x) <= 0 || ph_impl_slack(z, x, y) <= 0) {
    return ph_impl_mat4_failure(PH_ERROR_DOMAIN);
  }
  return ph_impl_axonometric(x, y, z, c);
}

/** The isometric view: all three axes are drawn equally long. */
/*@ assigns \nothing;
    ensures rotation:          is_rotation(\result);
    ensures upright:           is_upright(\result);
    ensures shows_three_sides: shows_front_right_and_top(\result, c);
    ensures three_axes_alike:  \let f = foreshortening(\result); f.x == f.y == f.z; */
static inline PH_IMPL_API ph_mat4 ph_isometric_view(ph_convention c) {
  return ph_impl_axonometric(1, 1, 1, c).value;
}

/** The dimetric view of ISO 5456-3: x and y are drawn equally long, and z half as long. */
/*@ assigns \nothing;
    ensures rotation:          is_rotation(\result);
    ensures upright:           is_upright(\result);
    ensures shows_three_sides: shows_front_right_and_top(\result, c);
    ensures two_axes_alike:    \let f = foreshortening(\result); f.x == f.y && f.y != f.z;
    ensures depth_is_halved:   \let f = foreshortening(\result); f.x == 4 * f.z; */
static inline PH_IMPL_API ph_mat4 ph_dimetric_view(ph_convention c) {
  return ph_impl_axonometric(4, 4, 1, c).value;
}

/** A trimetric view: x, y and z are drawn in the ratio 7 : 8 : 6. For other ratios there is
    ph_axonometric_view. */
/*@ assigns \nothing;
    ensures rotation:          is_rotation(\result);
    ensures upright:           is_upright(\result);
    ensures shows_three_sides: shows_front_right_and_top(\result, c);
    ensures no_axes_alike:     \let f = foreshortening(\result); f.z < f.x < f.y;
    ensures axes_in_ratio:     \let f = foreshortening(\result);
      f.x / 49 == f.y / 64 == f.z / 36; */
static inline PH_IMPL_API ph_mat4 ph_trimetric_view(ph_convention c) {
  return ph_impl_axonometric(49, 64, 36, c).value;
}

/** The view from a camera that has gone round from the front towards the right by the azimuth, and
    then up by the elevation. 45 and 30 degrees give the 2 : 1 tiles of pixel art. */
/*@ assigns \nothing;
    ensures status:
      is_finite(azimuth) && is_finite(elevation) ? ok(\result)
                                                 : fails(\result, PH_ERROR_NOT_FINITE);
    ensures rotation:             ok(\result) ==> is_rotation(\result.value);
    ensures seen_from_the_angles: ok(\result) ==>
      turned(\result.value, vec3(\sin(azimuth) * \cos(elevation), \sin(elevation),
                                 backward(c).z * \cos(azimuth) * \cos(elevation))) == backward(c);
    ensures no_roll:              ok(\result) ==>
      \result.value.y.x == 0 && \result.value.y.y == \cos(elevation); */
static inline PH_IMPL_API ph_mat4_result ph_turntable_view(float azimuth, float elevation,
                                                           ph_convention c) {
  if (!ph_impl_finite(azimuth) || !ph_impl_finite(elevation)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  double cos_azimuth = ph_impl_cos((double)azimuth);
  double sin_azimuth = ph_impl_sin((double)azimuth);
  double cos_elevation = ph_impl_cos((double)elevation);
  double sin_elevation = ph_impl_sin((double)elevation);
  return ph_impl_turntable(cos_azimuth, sin_azimuth, cos_elevation, sin_elevation, c);
}

#endif
