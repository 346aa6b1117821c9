/* Not API. Fields of view, and the gate of a physical camera. */
#ifndef PINHOLE_INTERNAL_LENS_H
#define PINHOLE_INTERNAL_LENS_H

#include "../camera_types.h"
#include "../logic/opencv.h"
#include "../logic/perspective.h"
#include "../logic/physical.h"
#include "frustum.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_fov(angle); */
static inline bool ph_impl_is_fov(float angle) { return angle > 0 && (double)angle < PH_IMPL_PI; }

/* The field of view that reaches this far to each side for each unit ahead. It is checked
   after rounding, so that ph_perspective takes whatever this gives. */
/*@ assigns \nothing;
    ensures status:  fov_status(\result, slope);
    ensures reaches: ok(\result) ==> \tan(\result.value / 2) == slope; */
static inline ph_float_result ph_impl_fov(double slope) {
  ph_float_result fov = ph_impl_float_narrow(2 * ph_impl_atan(slope));
  if (!ph_impl_is_fov(fov.value)) return ph_impl_float_failure(PH_ERROR_OUT_OF_RANGE);
  return fov;
}

/* ph_frustum for a window that has not been rounded to float. */
/*@ requires window: l != r && b != t;
    requires depths: is_finite(z_near) && is_far_distance(z_far);
    assigns \nothing;
    ensures status: frustum_status(\result, l, r, b, t, z_near, z_far, c);
    ensures clips:  ok(\result) ==> clips_to_frustum(\result.value, l, r, b, t, z_near, z_far, c);
    ensures window: ok(\result) ==> frames_window(\result.value, l, r, b, t, z_near, c);
    ensures depth:  ok(\result) ==> frames_depth(\result.value, z_near, z_far, c);
    ensures order:  ok(\result) ==> keeps_depth_order(\result.value, z_near, z_far, c); */
static inline ph_mat4_result ph_impl_framing(double l, double r, double b, double t, float z_near,
                                             float z_far, ph_convention c) {
  return ph_impl_frustum(l, r, b, t, (double)z_near, (double)z_far, c);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_acute(angle); */
static inline bool ph_impl_is_acute(float angle) {
  return 2 * ph_impl_abs((double)angle) < PH_IMPL_PI;
}

/*@ requires acute: is_acute(angle);
    assigns \nothing;
    ensures value: \result == signed_tan(angle); */
static inline double ph_impl_signed_tan(float angle) {
  if (angle > 0) return ph_impl_tan((double)angle);
  if (angle < 0) return -ph_impl_tan(-(double)angle);
  return 0;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_gate_fit(fit); */
static inline bool ph_impl_is_gate_fit(ph_gate_fit fit) {
  return fit == PH_GATE_FILL || fit == PH_GATE_OVERSCAN || fit == PH_GATE_VERTICAL ||
         fit == PH_GATE_HORIZONTAL || fit == PH_GATE_NONE;
}

/* The picture's width and height on the sensor's plane. */
/*@ requires has_size(camera) && aspect > 0;
    assigns \nothing;
    ensures value:    as_vec3(\result) == gate(camera, aspect);
    ensures positive: \result.x > 0 && \result.y > 0; */
static inline ph_impl_vec3 ph_impl_gate(ph_physical_camera camera, double aspect) {
  ph_gate_fit fit = camera.gate_fit;
  ph_impl_vec3 gate = {(double)camera.sensor_size.x, (double)camera.sensor_size.y, 0};
  if (fit == PH_GATE_NONE) return gate;
  double width_at_full_height = aspect * gate.y;
  bool picture_is_wider = gate.x < width_at_full_height;
  if (fit == PH_GATE_HORIZONTAL ||
      (fit != PH_GATE_VERTICAL && (fit == PH_GATE_FILL ? picture_is_wider : !picture_is_wider))) {
    gate.y = gate.x * ph_impl_reciprocal(aspect);
  } else {
    gate.x = width_at_full_height;
  }
  return gate;
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_intrinsics_result ph_impl_intrinsics_failure(ph_status cause) {
  ph_intrinsics_result result = {{0, 0, 0, 0, 0, 0, 0}, cause};
  return result;
}

#endif
