/* The physical camera: a focal length, a sensor, a lens shift and a gate fit. */
#ifndef PINHOLE_PHYSICAL_H
#define PINHOLE_PHYSICAL_H

#include "camera_types.h"
#include "internal/lens.h"
#include "internal/result.h"
#include "internal/wide.h"
#include "logic/physical.h"
#include "perspective.h"
#include "projection.h"

/** The field of view across a sensor of this width or height. Both lengths have the same unit. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(focal_length) && is_finite(sensor_size)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      focal_length <= 0 || sensor_size <= 0                ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      fov_status(\result, sensor_size / 2 * (1 / focal_length));
    ensures spans_the_sensor: ok(\result) ==>
      2 * half_height(\result.value, focal_length) == sensor_size; */
static inline PH_IMPL_API ph_float_result ph_fov_from_focal_length(float focal_length,
                                                                   float sensor_size) {
  if (!ph_impl_finite(focal_length) || !ph_impl_finite(sensor_size)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  if (focal_length <= 0 || sensor_size <= 0) return ph_impl_float_failure(PH_ERROR_NOT_POSITIVE);
  return ph_impl_fov((double)sensor_size / 2 * ph_impl_reciprocal((double)focal_length));
}

/** The focal length that gives this field of view across a sensor of this width or height. */
/*@ assigns \nothing;
    ensures status: \let focal_length = sensor_size / 2 * (1 / \tan(fov / 2));
      !(is_finite(fov) && is_finite(sensor_size)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_fov(fov)                                ? fails(\result, PH_ERROR_FOV) :
      sensor_size <= 0                            ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      vanishes(focal_length)                      ? fails(\result, PH_ERROR_OUT_OF_RANGE) :
                                                    ok_if_fits(\result, focal_length);
    ensures spans_the_sensor: ok(\result) ==> 2 * half_height(fov, \result.value) == sensor_size; */
static inline PH_IMPL_API ph_float_result ph_focal_length_from_fov(float fov, float sensor_size) {
  if (!ph_impl_finite(fov) || !ph_impl_finite(sensor_size)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  if (!ph_impl_is_fov(fov)) return ph_impl_float_failure(PH_ERROR_FOV);
  if (sensor_size <= 0) return ph_impl_float_failure(PH_ERROR_NOT_POSITIVE);
  double focal_length = (double)sensor_size / 2 * ph_impl_reciprocal(ph_impl_tan((double)fov / 2));
  if (!ph_impl_survives(focal_length)) return ph_impl_float_failure(PH_ERROR_OUT_OF_RANGE);
  return ph_impl_float_narrow(focal_length);
}

/** The perspective of a physical camera, for a picture that is aspect times as wide as it is high.
    z_near and z_far are in the world's units, and z_far may be INFINITY. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(camera) && is_finite(aspect) && is_finite(z_near) && is_far_distance(z_far))
                                    ? fails(\result, PH_ERROR_NOT_FINITE) :
      !has_size(camera)             ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      !is_gate_fit(camera.gate_fit) ? fails(\result, PH_ERROR_BAD_CHOICE) :
      aspect <= 0                   ? fails(\result, PH_ERROR_ASPECT) :
      physical_status(\result, camera, gate(camera, aspect), z_near, z_far, c);
    ensures sensor_is_centred:      ok(\result) ==>
      \let q = clip(\result.value, on_sensor(camera, 0, 0, c)); q.x == 0 && q.y == 0;
    ensures edges_land_as_fit_says: ok(\result) ==>
      fits_as_asked(sensor_corner(\result.value, camera, c), camera.gate_fit);
    ensures not_stretched:          ok(\result) && camera.gate_fit != PH_GATE_NONE ==>
      \let corner = sensor_corner(\result.value, camera, c);
      \let picture = gate(camera, aspect);
      picture.x == aspect * picture.y &&
      aspect * corner.x * camera.sensor_size.y == corner.y * camera.sensor_size.x;
    ensures projects_from_eye:      ok(\result) ==> projects_from_eye(\result.value);
    ensures w_is_distance:          ok(\result) ==> divides_by_distance(\result.value, c);
    ensures near_to_far:            ok(\result) ==> frames_depth(\result.value, z_near, z_far, c); */
static inline PH_IMPL_API ph_mat4_result ph_physical_projection(ph_physical_camera camera,
                                                                float aspect, float z_near,
                                                                float z_far, ph_convention c) {
  ph_vec4 sensor = {camera.sensor_size.x, camera.sensor_size.y, camera.lens_shift.x,
                    camera.lens_shift.y};
  ph_vec3 lens = {camera.focal_length, aspect, z_near};
  if (!ph_impl_finite4(sensor) || !ph_impl_finite3(lens) || !ph_impl_is_far_distance(z_far)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (camera.focal_length <= 0 || camera.sensor_size.x <= 0 || camera.sensor_size.y <= 0) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_POSITIVE);
  }
  if (!ph_impl_is_gate_fit(camera.gate_fit)) return ph_impl_mat4_failure(PH_ERROR_BAD_CHOICE);
  if (aspect <= 0) return ph_impl_mat4_failure(PH_ERROR_ASPECT);

  ph_impl_vec3 gate = ph_impl_gate(camera, (double)aspect);
  double per_width = 2 * ph_impl_reciprocal(gate.x);
  double per_height = 2 * ph_impl_reciprocal(gate.y);
  double focal_length = (double)camera.focal_length;
  double x = (double)camera.lens_shift.x * (double)camera.sensor_size.x;
  double y = (double)camera.lens_shift.y * (double)camera.sensor_size.y;
  return ph_impl_perspective(focal_length * per_width, focal_length * per_height, x * per_width,
                             y * per_height, (double)z_near, (double)z_far, c);
}

#endif
