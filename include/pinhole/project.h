/* Between the world and the device. A point of the device is x and y as ph_viewport gives them,
   so a pixel's centre is at half a unit, and a z of 0..1 as a depth buffer holds it. */
#ifndef PINHOLE_PROJECT_H
#define PINHOLE_PROJECT_H

#include "internal/device.h"
#include "internal/planes.h"
#include "internal/sight.h"
#include "logic/viewport.h"
#include "types.h"

/** The perspective divide: from clip coordinates to normalised ones. w may be negative. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(q) ? fails(\result, PH_ERROR_NOT_FINITE) :
      q.w == 0      ? fails(\result, PH_ERROR_AT_INFINITY) : ok_if_fits(\result, divided(q));
    ensures same_point: ok(\result) ==> scaled(point(\result.value), q.w) == q; */
static inline PH_IMPL_API ph_vec3_result ph_perspective_divide(ph_vec4 q) {
  if (!ph_impl_finite4(q)) return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  if (q.w == 0) return ph_impl_vec3_failure(PH_ERROR_AT_INFINITY);
  return ph_impl_vec3_narrow(ph_impl_divide(ph_impl_widen4(q)));
}

/** Where a point appears on the device. It may be outside the area, or beyond the near or far
    plane, but one behind the eye is refused: it would appear in the wrong place. */
/*@ assigns \nothing;
    ensures status:
      \let q = clip(clip_from_world, p);
      !are_finite(clip_from_world, p, area) ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(area)                     ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin)                    ? fails(\result, PH_ERROR_BAD_CHOICE) :
      q.w <= 0                              ? fails(\result, PH_ERROR_BEHIND_EYE) :
      ok_if_fits(\result, on_device(divided(q), area, origin, c));
    ensures point_appears_there: ok(\result) ==>
      appears_at(clip_from_world, p, \result.value, area, origin, c); */
static inline PH_IMPL_API ph_vec3_result ph_project(ph_mat4 clip_from_world, ph_vec3 p,
                                                    ph_rect area, ph_origin origin,
                                                    ph_convention c) {
  ph_status bad_input = ph_impl_sight_status(clip_from_world, p, area, origin);
  if (bad_input != PH_OK) return ph_impl_vec3_failure(bad_input);
  return ph_impl_project(clip_from_world, ph_impl_widen(p), area, origin, c);
}

/** The point of the world that appears at a point of the device. It takes the same matrix as
    ph_project, not the inverse. The depth of an infinite far plane is PH_ERROR_AT_INFINITY, and one
    beyond that is PH_ERROR_BEHIND_EYE. */
/*@ assigns \nothing;
    ensures status:
      !are_finite(clip_from_world, device, area) ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(area)                          ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin)                         ? fails(\result, PH_ERROR_BAD_CHOICE) :
      unproject_status(\result.status, clip_from_world, normalised(device, area, origin, c));
    ensures zero_on_failure: !ok(\result) ==> is_zero(\result.value);
    ensures appears_there:   ok(\result) ==>
      appears_at(clip_from_world, \result.value, device, area, origin, c);
    ensures undoes_project:  \forall ph_vec3 p;
      are_finite(clip_from_world, device, area) && !has_no_area(area) && is_origin(origin) &&
      determinant(clip_from_world) != 0 && is_finite(p) &&
      appears_at(clip_from_world, p, device, area, origin, c) ==>
      ok(\result) && \result.value == p; */
static inline PH_IMPL_API ph_vec3_result ph_unproject(ph_mat4 clip_from_world, ph_vec3 device,
                                                      ph_rect area, ph_origin origin,
                                                      ph_convention c) {
  ph_status bad_input = ph_impl_sight_status(clip_from_world, device, area, origin);
  if (bad_input != PH_OK) return ph_impl_vec3_failure(bad_input);
  return ph_impl_unproject(clip_from_world, ph_impl_normalised(device, area, origin, c));
}

/** The ray of all that appears at a point of the device. It starts on the near plane, and its
    direction has length 1. The far plane plays no part, so it may be anywhere, or at infinity. */
/*@ assigns \nothing;
    ensures status:
      \let start = on_near_plane(device, c);
      !are_finite(clip_from_world, start, area) ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(area)                         ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin)                        ? fails(\result, PH_ERROR_BAD_CHOICE) :
      unproject_status(\result.status, clip_from_world, normalised(start, area, origin, c));
    ensures zero_on_failure:      !ok(\result) ==> fails(\result, \result.status);
    ensures starts_on_near_plane: ok(\result) ==>
      appears_at(clip_from_world, \result.value.origin, on_near_plane(device, c), area, origin, c);
    ensures stays_under_the_point_and_heads_for_the_far_plane: ok(\result) ==>
      leads_in(clip_from_world, \result.value.direction,
               normalised(on_near_plane(device, c), area, origin, c), c);
    ensures unit_direction:       ok(\result) ==>
      dot(\result.value.direction, \result.value.direction) == 1; */
static inline PH_IMPL_API ph_ray_result ph_pick_ray(ph_mat4 clip_from_world, ph_vec2 device,
                                                    ph_rect area, ph_origin origin,
                                                    ph_convention c) {
  ph_vec3 start = {device.x, device.y, c.reversed_z ? 1.0F : 0.0F};
  ph_status bad_input = ph_impl_sight_status(clip_from_world, start, area, origin);
  if (bad_input != PH_OK) return ph_impl_ray_failure(bad_input);
  return ph_impl_ray_from(clip_from_world, ph_impl_normalised(start, area, origin, c), c);
}

#endif
