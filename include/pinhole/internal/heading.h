/* Not API. What the cameras that move share: a yaw and a pitch, and steps along their axes. */
#ifndef PINHOLE_INTERNAL_HEADING_H
#define PINHOLE_INTERNAL_HEADING_H

#include "../convention.h"
#include "../logic/moving.h"
#include "axes.h"
#include "boxes.h"
#include "lens.h"
#include "polar.h"
#include "views.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(orbit); */
static inline bool ph_impl_finite_orbit(ph_orbit orbit) {
  return ph_impl_finite3(orbit.target) && ph_impl_finite(orbit.distance) &&
         ph_impl_finite(orbit.yaw) && ph_impl_finite(orbit.pitch);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(camera); */
static inline bool ph_impl_finite_person(ph_first_person camera) {
  return ph_impl_finite3(camera.eye) && ph_impl_finite(camera.yaw) && ph_impl_finite(camera.pitch);
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_orbit_result ph_impl_orbit_failure(ph_status cause) {
  ph_orbit_result result = {{{0, 0, 0}, 0, 0, 0}, cause};
  return result;
}

/*@ requires finite: is_finite(orbit.yaw) && is_finite(orbit.pitch) && is_finite(as_vec3(target));
    assigns \nothing;
    ensures status: is_aimed(\result, orbit, as_vec3(target), distance); */
static inline ph_orbit_result ph_impl_aim(ph_orbit orbit, ph_impl_vec3 target, double distance) {
  ph_float_result away = ph_impl_float_narrow(distance);
  if (away.value < FLT_MIN) return ph_impl_orbit_failure(PH_ERROR_OUT_OF_RANGE);
  ph_orbit_result result = {{ph_impl_vec3_narrow(target).value, away.value,
                             ph_impl_float_narrow((double)orbit.yaw).value,
                             ph_impl_float_narrow((double)orbit.pitch).value},
                            PH_OK};
  return result;
}

/* A yaw that stays small keeps its digits, however long the camera spins. */
/*@ assigns \nothing;
    ensures same_way: is_wrapped(\result, yaw + turn); */
static inline float ph_impl_turned_yaw(float yaw, float turn) {
  double angle = (double)yaw + (double)turn;
  double cosine = ph_impl_cos(angle);
  return ph_impl_float_angle(cosine, ph_impl_sin(angle));
}

/*@ assigns \nothing;
    ensures value: \result == limited_pitch(pitch + turn); */
static inline float ph_impl_turned_pitch(float pitch, float turn) {
  double angle = (double)pitch + (double)turn;
  if (angle > (double)PH_IMPL_MOST_PITCH) return PH_IMPL_MOST_PITCH;
  if (angle < -(double)PH_IMPL_MOST_PITCH) return -PH_IMPL_MOST_PITCH;
  return ph_impl_float_narrow(angle).value;
}

/* The sense is 1 for an eye that goes round, and -1 for one that turns on the spot. */
/*@ requires a_sign: sense == 1 || sense == -1;
    assigns \nothing;
    ensures value: as_mat4(\result) ==
      heading(\cos(yaw), sense * \sin(yaw), \cos(pitch), sense * \sin(pitch), c);
    ensures angles: \cos(yaw) * \cos(yaw) + \sin(yaw) * \sin(yaw) == 1 &&
                    \cos(pitch) * \cos(pitch) + \sin(pitch) * \sin(pitch) == 1;
    ensures level:  pitch == 0 ==> \cos(pitch) == 1 && \sin(pitch) == 0; */
static inline ph_impl_axes ph_impl_heading(float yaw, float pitch, double sense, ph_convention c) {
  double c1 = ph_impl_cos((double)yaw);
  double s1 = sense * ph_impl_sin((double)yaw);
  double c2 = ph_impl_cos((double)pitch);
  double s2 = sense * ph_impl_sin((double)pitch);
  double front = -(double)ph_convention_forward_z(c);
  ph_impl_axes axes = {
      {c1, 0, -front * s1}, {-s1 * s2, c2, -front * c1 * s2}, {s1 * c2, s2, front * c1 * c2}};
  return axes;
}

/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, heading_view(as_mat4(axes), as_vec3(eye), c)); */
static inline ph_mat4_result ph_impl_heading_view(ph_impl_axes axes, ph_impl_vec3 eye,
                                                  ph_convention c) {
  ph_impl_vec3 z = ph_impl_scale(axes.z, -(double)ph_convention_forward_z(c));
  return ph_impl_mat4_narrow(ph_impl_view(axes.x, axes.y, z, eye));
}

/*@ assigns \nothing;
    ensures steps: takes_step(\result, from, as_mat4(axes), step); */
static inline ph_vec3 ph_impl_step(ph_vec3 from, ph_impl_axes axes, ph_vec3 step) {
  if (!ph_impl_finite3(step)) return from;
  ph_impl_vec3 offset =
      ph_impl_weighted_sum(axes.x, (double)step.x, axes.y, (double)step.y, axes.z, -(double)step.z);
  ph_vec3_result to = ph_impl_vec3_narrow(ph_impl_add(ph_impl_widen(from), offset));
  return to.status == PH_OK ? to.value : from;
}

/* A vector's length, and how far it has gone round from +z towards +x and then risen. */
typedef struct {
  double length;
  float yaw, pitch;
} ph_impl_bearing;

/*@ assigns \nothing;
    ensures length: is_root(\result.length, dot(v, v));
    ensures range:  -3.1415927 <= \result.yaw <= 3.1415927 &&
                    -1.57079635 <= \result.pitch <= 1.57079635;
    ensures same:   \let level = \cos(\result.pitch) * \result.length; as_vec3(v) ==
      vec3(\sin(\result.yaw) * level, \sin(\result.pitch) * \result.length,
           \cos(\result.yaw) * level); */
static inline ph_impl_bearing ph_impl_bearing_of(ph_impl_vec3 v) {
  ph_impl_polar round = ph_impl_to_polar(v.z, v.x);
  ph_impl_polar up = ph_impl_to_polar(round.length, v.y);
  ph_impl_bearing bearing = {up.length, ph_impl_float_angle(round.cosine, round.sine),
                             ph_impl_float_angle(up.cosine, up.sine)};
  return bearing;
}

/*@ assigns \nothing;
    ensures status: lens_status(\result, fov_y, aspect); */
static inline ph_status ph_impl_lens_status(float fov_y, float aspect) {
  if (!ph_impl_finite(fov_y) || !ph_impl_finite(aspect)) return PH_ERROR_NOT_FINITE;
  if (!ph_impl_is_fov(fov_y)) return PH_ERROR_FOV;
  if (aspect <= 0) return PH_ERROR_ASPECT;
  return PH_OK;
}

/* The least distance from the box's centre that has it between two opposite sides of a picture. */
/*@ assigns \nothing;
    ensures value:  \result == framing_distance(box, as_vec3(back), as_vec3(aside), zoom);
    ensures frames: \forall ph_vec3 p; in_box(p, box) ==>
      \let v = difference(p, centre(box)); \let ahead = \result - dot(as_vec3(back), v);
      -ahead <= dot(as_vec3(aside), v) * zoom <= ahead; */
static inline double ph_impl_framing_distance(ph_box box, ph_impl_vec3 back, ph_impl_vec3 aside,
                                              double zoom) {
  ph_impl_vec3 centre = ph_impl_box_centre(box);
  ph_impl_vec3 one = ph_impl_add(back, ph_impl_scale(aside, zoom));
  ph_impl_vec3 other = ph_impl_add(back, ph_impl_scale(aside, -zoom));
  return ph_impl_greater(ph_impl_greatest_dot(box, one) - ph_impl_dot(one, centre),
                         ph_impl_greatest_dot(box, other) - ph_impl_dot(other, centre));
}

#endif
