/* Between the world and the device. */
#ifndef PINHOLE_PROJECT_H
#define PINHOLE_PROJECT_H

#include "convention.h"
#include "internal/axes.h"
#include "internal/planes.h"
#include "types.h"

static inline ph_status ph_impl_check_screen(ph_mat4 m, ph_vec3 p, ph_rect area) {
  ph_vec4 numbers = {area.x, area.y, area.width, area.height};
  if (!ph_impl_finite_mat4(m) || !ph_impl_finite3(p) || !ph_impl_finite4(numbers)) {
    return PH_ERROR_NOT_FINITE;
  }
  return area.width == 0 || area.height == 0 ? PH_ERROR_ZERO_EXTENT : PH_OK;
}

static inline double ph_impl_row_times(ph_mat4 m, ph_impl_plane row, ph_impl_vec3 p) {
  return ph_impl_height(ph_impl_preimage(m, row), p);
}

static inline ph_vec3_result ph_project(ph_mat4 clip_from_world, ph_vec3 p, ph_rect area,
                                        ph_origin origin, ph_convention c) {
  ph_status status = ph_impl_check_screen(clip_from_world, p, area);
  if (status != PH_OK) return ph_impl_vec3_failure(status);
  ph_impl_plane x = {{1, 0, 0}, 0}, y = {{0, 1, 0}, 0}, z = {{0, 0, 1}, 0}, w = {{0, 0, 0}, 1};
  ph_impl_vec3 q = ph_impl_widen(p);
  double clip_w = ph_impl_row_times(clip_from_world, w, q);
  if (clip_w <= 0) return ph_impl_vec3_failure(PH_ERROR_BEHIND_EYE);
  double flip = (origin == PH_ORIGIN_UPPER_LEFT) != c.y_down ? -1.0 : 1.0;
  double depth = ph_impl_row_times(clip_from_world, z, q) / clip_w;
  ph_impl_vec3 device = {(double)area.x + (1 + ph_impl_row_times(clip_from_world, x, q) / clip_w) *
                                              (double)area.width / 2,
                         (double)area.y +
                             (1 + flip * ph_impl_row_times(clip_from_world, y, q) / clip_w) *
                                 (double)area.height / 2,
                         c.zero_to_one ? depth : (depth + 1) / 2};
  return ph_impl_vec3_narrow(device);
}

static inline ph_vec3_result ph_unproject(ph_mat4 clip_from_world, ph_vec3 device, ph_rect area,
                                          ph_origin origin, ph_convention c) {
  ph_status status = ph_impl_check_screen(clip_from_world, device, area);
  if (status != PH_OK) return ph_impl_vec3_failure(status);
  double flip = (origin == PH_ORIGIN_UPPER_LEFT) != c.y_down ? -1.0 : 1.0;
  ph_impl_plane x = {{1, 0, 0}, 1 - 2 * ((double)device.x - (double)area.x) / (double)area.width};
  ph_impl_plane y = {{0, flip, 0},
                     1 - 2 * ((double)device.y - (double)area.y) / (double)area.height};
  ph_impl_plane z = {{0, 0, 1}, c.zero_to_one ? -(double)device.z : 1 - 2 * (double)device.z};
  ph_impl_plane w = {{0, 0, 0}, 1};
  x = ph_impl_preimage(clip_from_world, x);
  y = ph_impl_preimage(clip_from_world, y);
  z = ph_impl_preimage(clip_from_world, z);
  if (ph_impl_volume(x.normal, y.normal, z.normal) == 0) {
    return ph_impl_vec3_failure(PH_ERROR_AT_INFINITY);
  }
  ph_impl_vec3 p = ph_impl_meeting_point(x, y, z);
  if (ph_impl_row_times(clip_from_world, w, p) <= 0)
    return ph_impl_vec3_failure(PH_ERROR_BEHIND_EYE);
  return ph_impl_vec3_narrow(p);
}

static inline ph_ray_result ph_pick_ray(ph_mat4 clip_from_world, ph_vec2 device, ph_rect area,
                                        ph_origin origin, ph_convention c) {
  ph_vec3 on_near = {device.x, device.y, c.reversed_z ? 1.0F : 0.0F};
  ph_vec3_result start = ph_unproject(clip_from_world, on_near, area, origin, c);
  ph_ray_result result = {{start.value, {0, 0, 0}}, start.status};
  if (start.status != PH_OK) return result;
  double flip = (origin == PH_ORIGIN_UPPER_LEFT) != c.y_down ? -1.0 : 1.0;
  ph_impl_plane x = {{1, 0, 0}, 1 - 2 * ((double)device.x - (double)area.x) / (double)area.width};
  ph_impl_plane y = {{0, flip, 0},
                     1 - 2 * ((double)device.y - (double)area.y) / (double)area.height};
  ph_impl_plane z = {{0, 0, 1}, -(double)ph_convention_near_depth(c)};
  ph_impl_vec3 along = ph_impl_cross(ph_impl_preimage(clip_from_world, x).normal,
                                     ph_impl_preimage(clip_from_world, y).normal);
  bool deepens = ph_impl_dot(along, ph_impl_preimage(clip_from_world, z).normal) > 0;
  along = ph_impl_scale(along, deepens != c.reversed_z ? 1.0 : -1.0);
  result.value.direction = ph_impl_vec3_narrow(ph_impl_unit(along)).value;
  return result;
}

#endif
