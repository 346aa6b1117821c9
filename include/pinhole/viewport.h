/* From normalised coordinates, or from a window on the world, to an area of the device. */
#ifndef PINHOLE_VIEWPORT_H
#define PINHOLE_VIEWPORT_H

#include "convention.h"
#include "internal/device.h"
#include "internal/result.h"
#include "logic/viewport.h"
#include "projection.h"
#include "types.h"

/** device_from_normalised: puts the picture on an area of a device whose coordinates count from
    the given corner. Depth becomes what a depth buffer holds, 0..1, and stays reversed if it was. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(area)         ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(area)        ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin)       ? fails(\result, PH_ERROR_BAD_CHOICE) :
      !is_finite(centre(area)) ? fails(\result, PH_ERROR_OUT_OF_RANGE) : ok(\result);
    ensures affine:        ok(\result) ==> is_affine(\result.value);
    ensures left_to_right: ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.x, -1, 1, moved(\result.value, p).x, area.x, area.x + area.width);
    ensures away_from_origin: ok(\result) ==> \forall ph_vec3 p;
      \let first = origin == PH_ORIGIN_UPPER_LEFT ? top_y(c) : -top_y(c);
      corresponds(p.y, first, -first, moved(\result.value, p).y, area.y, area.y + area.height);
    ensures depth_0_to_1:  ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.z, least_depth(c), 1, moved(\result.value, p).z, 0, 1); */
static inline PH_IMPL_API ph_mat4_result ph_viewport(ph_rect area, ph_origin origin,
                                                     ph_convention c) {
  if (!ph_impl_finite_rect(area)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (area.width == 0 || area.height == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_EXTENT);
  if (!ph_impl_is_origin(origin)) return ph_impl_mat4_failure(PH_ERROR_BAD_CHOICE);

  ph_impl_device device = ph_impl_device_of(area, origin, c);
  ph_impl_mat4 device_from_normalised = {{device.scale.x, 0, 0, 0},
                                         {0, device.scale.y, 0, 0},
                                         {0, 0, device.scale.z, 0},
                                         {device.offset.x, device.offset.y, device.offset.z, 1}};
  return ph_impl_mat4_narrow(device_from_normalised);
}

/** device_from_world for a flat drawing whose y runs up: puts a window on the drawing onto an area
    of a device whose coordinates count from the given corner, right way up. z is kept. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(window) && is_finite(area))  ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(window) || has_no_area(area) ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin)                       ? fails(\result, PH_ERROR_BAD_CHOICE) :
      \let m = window_matrix(window, area, origin);
      vanishes(m.x.x) || vanishes(m.y.y)       ? fails(\result, PH_ERROR_OUT_OF_RANGE) :
                                                 ok_if_fits(\result, m);
    ensures affine:        is_affine(\result.value);
    ensures left_to_right: ok(\result) ==> \forall ph_vec3 p;
      corresponds(p.x, window.x, window.x + window.width,
                  moved(\result.value, p).x, area.x, area.x + area.width);
    ensures right_way_up:  ok(\result) ==> \forall ph_vec3 p;
      \let bottom = origin == PH_ORIGIN_UPPER_LEFT ? area.y + area.height : area.y;
      \let top = origin == PH_ORIGIN_UPPER_LEFT ? area.y : area.y + area.height;
      corresponds(p.y, window.y, window.y + window.height, moved(\result.value, p).y, bottom, top);
    ensures keeps_z:       \forall ph_vec3 p; moved(\result.value, p).z == p.z; */
static inline PH_IMPL_API ph_mat4_result ph_window_to_viewport(ph_rect window, ph_rect area,
                                                               ph_origin origin) {
  if (!ph_impl_finite_rect(window) || !ph_impl_finite_rect(area)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (window.width == 0 || window.height == 0 || area.width == 0 || area.height == 0) {
    return ph_impl_mat4_failure(PH_ERROR_ZERO_EXTENT);
  }
  if (!ph_impl_is_origin(origin)) return ph_impl_mat4_failure(PH_ERROR_BAD_CHOICE);

  double x_scale = (double)area.width * ph_impl_reciprocal((double)window.width);
  double y_scale =
      ph_impl_device_up(origin) * (double)area.height * ph_impl_reciprocal((double)window.height);
  if (!ph_impl_survives(x_scale) || !ph_impl_survives(y_scale)) {
    return ph_impl_mat4_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_impl_vec3 from = ph_impl_centre(window);
  ph_impl_vec3 to = ph_impl_centre(area);
  ph_impl_mat4 device_from_world = {{x_scale, 0, 0, 0},
                                    {0, y_scale, 0, 0},
                                    {0, 0, 1, 0},
                                    {to.x - x_scale * from.x, to.y - y_scale * from.y, 0, 1}};
  return ph_impl_mat4_narrow(device_from_world);
}

/** The part of whole that a rectangle in 0..1 stands for: {0.5, 0, 0.5, 1} is the right half. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(part) && is_finite(whole)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      ok_if_fits(\result, vec4(whole.x + part.x * whole.width, whole.y + part.y * whole.height,
                               part.width * whole.width, part.height * whole.height));
    ensures corners_to_corners: ok(\result) ==> \let r = \result.value;
      corresponds(part.x, 0, 1, r.x, whole.x, whole.x + whole.width) &&
      corresponds(part.y, 0, 1, r.y, whole.y, whole.y + whole.height) &&
      corresponds(part.x + part.width, 0, 1, r.x + r.width, whole.x, whole.x + whole.width) &&
      corresponds(part.y + part.height, 0, 1, r.y + r.height, whole.y, whole.y + whole.height); */
static inline PH_IMPL_API ph_rect_result ph_rect_from_unit(ph_rect part, ph_rect whole) {
  if (!ph_impl_finite_rect(part) || !ph_impl_finite_rect(whole)) {
    return ph_impl_rect_failure(PH_ERROR_NOT_FINITE);
  }
  double width = (double)whole.width;
  double height = (double)whole.height;
  return ph_impl_rect_narrow((double)whole.x + (double)part.x * width,
                             (double)whole.y + (double)part.y * height, (double)part.width * width,
                             (double)part.height * height);
}

/** A part of whole as a rectangle in 0..1: the inverse of ph_rect_from_unit. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(part) && is_finite(whole)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(whole)                     ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      \let x = 1 / whole.width; \let y = 1 / whole.height;
      ok_if_fits(\result, vec4((part.x - whole.x) * x, (part.y - whole.y) * y,
                               part.width * x, part.height * y));
    ensures corners_to_corners: ok(\result) ==> \let r = \result.value;
      corresponds(r.x, 0, 1, part.x, whole.x, whole.x + whole.width) &&
      corresponds(r.y, 0, 1, part.y, whole.y, whole.y + whole.height) &&
      corresponds(r.x + r.width, 0, 1, part.x + part.width, whole.x, whole.x + whole.width) &&
      corresponds(r.y + r.height, 0, 1, part.y + part.height, whole.y, whole.y + whole.height); */
static inline PH_IMPL_API ph_rect_result ph_rect_to_unit(ph_rect part, ph_rect whole) {
  if (!ph_impl_finite_rect(part) || !ph_impl_finite_rect(whole)) {
    return ph_impl_rect_failure(PH_ERROR_NOT_FINITE);
  }
  if (whole.width == 0 || whole.height == 0) return ph_impl_rect_failure(PH_ERROR_ZERO_EXTENT);
  double per_width = ph_impl_reciprocal((double)whole.width);
  double per_height = ph_impl_reciprocal((double)whole.height);
  return ph_impl_rect_narrow(((double)part.x - (double)whole.x) * per_width,
                             ((double)part.y - (double)whole.y) * per_height,
                             (double)part.width * per_width, (double)part.height * per_height);
}

/** The same area, counted from the other origin of a device of this height. */
/*@ assigns \nothing;
    ensures same_columns_and_size:
      \result.x == area.x && \result.width == area.width && \result.height == area.height;
    ensures same_rows: \result.y + \result.height == device_height - area.y; */
static inline PH_IMPL_API ph_rect ph_rect_flip_origin(ph_rect area, float device_height) {
  ph_rect flipped = {area.x, device_height - area.y - area.height, area.width, area.height};
  return flipped;
}

#endif
