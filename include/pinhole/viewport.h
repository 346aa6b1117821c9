/* From normalised coordinates to the device. */
#ifndef PINHOLE_VIEWPORT_H
#define PINHOLE_VIEWPORT_H

#include "convention.h"
#include "internal/result.h"
#include "logic/projection.h"
#include "types.h"

/** device_from_normalised: puts the picture on an area of a device whose coordinates count from
    the given corner. Depth becomes what a depth buffer holds, 0..1, and stays reversed if it was. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(vec4(area.x, area.y, area.width, area.height))
                                          ? fails(\result, PH_ERROR_NOT_FINITE) :
      area.width == 0 || area.height == 0 ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_finite(centre(area))            ? fails(\result, PH_ERROR_OUT_OF_RANGE) : ok(\result);
    ensures affine:        ok(\result) ==> is_affine(\result.value);
    ensures left_to_right: ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.x, -1, 1, moved(\result.value, p).x, area.x, area.x + area.width);
    ensures away_from_origin: ok(\result) ==> \forall ph_vec3 p;
      \let first = origin == PH_ORIGIN_UPPER_LEFT ? top_y(c) : -top_y(c);
      corresponds(p.y, first, -first, moved(\result.value, p).y, area.y, area.y + area.height);
    ensures depth_0_to_1:  ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.z, least_depth(c), 1, moved(\result.value, p).z, 0, 1); */
static inline ph_mat4_result ph_viewport(ph_rect area, ph_origin origin, ph_convention c) {
  ph_vec4 numbers = {area.x, area.y, area.width, area.height};
  if (!ph_impl_finite4(numbers)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (area.width == 0 || area.height == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_EXTENT);

  double half_width = (double)area.width / 2;
  double half_height = (double)area.height / 2;
  bool flips = (origin == PH_ORIGIN_UPPER_LEFT) != c.y_down;
  double depth_scale = c.zero_to_one ? 1.0 : 0.5;
  ph_impl_mat4 device_from_normalised = {
      {half_width, 0, 0, 0},
      {0, flips ? -half_height : half_height, 0, 0},
      {0, 0, depth_scale, 0},
      {(double)area.x + half_width, (double)area.y + half_height, 1 - depth_scale, 1}};
  return ph_impl_mat4_narrow(device_from_normalised);
}

#endif
