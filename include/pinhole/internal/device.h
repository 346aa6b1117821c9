/* Not API. Between normalised coordinates and an area of a device. */
#ifndef PINHOLE_INTERNAL_DEVICE_H
#define PINHOLE_INTERNAL_DEVICE_H

#include "../convention.h"
#include "../logic/viewport.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(area); */
static inline bool ph_impl_finite_rect(ph_rect area) {
  ph_vec4 numbers = {area.x, area.y, area.width, area.height};
  return ph_impl_finite4(numbers);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_origin(origin); */
static inline bool ph_impl_is_origin(ph_origin origin) {
  return origin == PH_ORIGIN_LOWER_LEFT || origin == PH_ORIGIN_UPPER_LEFT;
}

/*@ assigns \nothing;
    ensures value: \result == device_up(origin); */
static inline double ph_impl_device_up(ph_origin origin) {
  return origin == PH_ORIGIN_UPPER_LEFT ? -1.0 : 1.0;
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == centre(area); */
static inline ph_impl_vec3 ph_impl_centre(ph_rect area) {
  ph_impl_vec3 centre = {(double)area.x + (double)area.width / 2,
                         (double)area.y + (double)area.height / 2, 0};
  return centre;
}

/* Each axis of the device is that of normalised space, times its scale, plus its offset. */
typedef struct {
  ph_impl_vec3 scale, offset;
} ph_impl_device;

/*@ assigns \nothing;
    ensures offset: as_vec3(\result.offset) == on_device(vec3(0, 0, 0), area, origin, c);
    ensures scale:  as_vec3(\result.scale) == difference(on_device(vec3(1, 1, 1), area, origin, c),
                                                         on_device(vec3(0, 0, 0), area, origin, c)); */
static inline ph_impl_device ph_impl_device_of(ph_rect area, ph_origin origin, ph_convention c) {
  double y_sign = ph_impl_device_up(origin) * (double)ph_convention_top_y(c);
  ph_impl_device device = {
      {(double)area.width / 2, y_sign * (double)area.height / 2, c.zero_to_one ? 1.0 : 0.5},
      ph_impl_centre(area)};
  device.offset.z = 1 - device.scale.z;
  return device;
}

/*@ requires has_area: !has_no_area(area);
    assigns \nothing;
    ensures value: as_vec3(\result) == on_device(as_vec3(n), area, origin, c);
    ensures undone: normalised(as_vec3(\result), area, origin, c) == as_vec3(n); */
static inline ph_impl_vec3 ph_impl_on_device(ph_impl_vec3 n, ph_rect area, ph_origin origin,
                                             ph_convention c) {
  ph_impl_device device = ph_impl_device_of(area, origin, c);
  ph_impl_vec3 p = {n.x * device.scale.x + device.offset.x, n.y * device.scale.y + device.offset.y,
                    n.z * device.scale.z + device.offset.z};
  return p;
}

/*@ requires has_area: !has_no_area(area);
    assigns \nothing;
    ensures value: as_vec3(\result) == normalised(p, area, origin, c); */
static inline ph_impl_vec3 ph_impl_normalised(ph_vec3 p, ph_rect area, ph_origin origin,
                                              ph_convention c) {
  ph_impl_device device = ph_impl_device_of(area, origin, c);
  ph_impl_vec3 off_centre = ph_impl_sub(ph_impl_widen(p), device.offset);
  ph_impl_vec3 n = {off_centre.x * ph_impl_reciprocal(device.scale.x),
                    off_centre.y * ph_impl_reciprocal(device.scale.y),
                    off_centre.z * ph_impl_reciprocal(device.scale.z)};
  return n;
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_rect_result ph_impl_rect_failure(ph_status cause) {
  ph_rect_result result = {{0, 0, 0, 0}, cause};
  return result;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, vec4(x, y, width, height)); */
static inline ph_rect_result ph_impl_rect_narrow(double x, double y, double width, double height) {
  ph_rect r = {(float)x, (float)y, (float)width, (float)height};
  if (!ph_impl_finite(r.x) || !ph_impl_finite(r.y) || !ph_impl_finite(r.width) ||
      !ph_impl_finite(r.height)) {
    return ph_impl_rect_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_rect_result result = {r, PH_OK};
  return result;
}

#endif
