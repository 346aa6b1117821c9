/* A camera that goes round a target. It is two angles and a distance, so it cannot drift out of
   true, and its pitch stops at straight up and down, so it never flips. A move that is not finite,
   or that floats cannot hold, is not made. */
#ifndef PINHOLE_ORBIT_H
#define PINHOLE_ORBIT_H

#include "camera_types.h"
#include "internal/heading.h"
#include "logic/moving.h"

/** The view from the orbit's eye to its target, with no roll. It holds straight up and down too. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(orbit)   ? fails(\result, PH_ERROR_NOT_FINITE) :
      orbit.distance <= 0 ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      ok_if_fits(\result, heading_view(heading(orbit, c), eye_of(orbit, c), c));
    ensures rigid:         ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin: ok(\result) ==> moved(\result.value, eye_of(orbit, c)) == vec3(0, 0, 0);
    ensures target_ahead:  ok(\result) ==>
      moved(\result.value, orbit.target) == vec3(0, 0, forward_z(c) * orbit.distance);
    ensures no_roll:       ok(\result) ==>
      \result.value.y.x == 0 && \result.value.y.y == \cos(orbit.pitch);
    ensures places_each_point: ok(\result) ==> \forall ph_vec3 p; \let q = moved(\result.value, p);
      vec3(q.x, q.y, ahead(q, c)) == seen_by(orbit, p, c); */
static inline PH_IMPL_API ph_mat4_result ph_orbit_view(ph_orbit orbit, ph_convention c) {
  if (!ph_impl_finite_orbit(orbit)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (orbit.distance <= 0) return ph_impl_mat4_failure(PH_ERROR_NOT_POSITIVE);
  ph_impl_axes axes = ph_impl_heading(orbit.yaw, orbit.pitch, 1, c);
  ph_impl_vec3 offset = ph_impl_scale(axes.z, (double)orbit.distance);
  return ph_impl_heading_view(axes, ph_impl_add(ph_impl_widen(orbit.target), offset), c);
}

/** Where the orbit's eye is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(orbit) ? fails(\result, PH_ERROR_NOT_FINITE) : ok_if_fits(\result, eye_of(orbit, c));
    ensures at_its_distance: ok(\result) ==>
      distance_squared(\result.value, orbit.target) == square(orbit.distance); */
static inline PH_IMPL_API ph_vec3_result ph_orbit_eye(ph_orbit orbit, ph_convention c) {
  if (!ph_impl_finite_orbit(orbit)) return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  ph_impl_axes axes = ph_impl_heading(orbit.yaw, orbit.pitch, 1, c);
  ph_impl_vec3 offset = ph_impl_scale(axes.z, (double)orbit.distance);
  return ph_impl_vec3_narrow(ph_impl_add(ph_impl_widen(orbit.target), offset));
}

/** The orbit that has this eye and this target. Straight above or below, its yaw is zero. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(eye) && is_finite(target)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      eye == target                          ? fails(\result, PH_ERROR_EYE_AT_TARGET) :
                                               ok(\result) || fails(\result, PH_ERROR_OUT_OF_RANGE);
    ensures has_that_eye_and_target: ok(\result) ==>
      eye_of(\result.value, c) == eye && \result.value.target == target;
    ensures at_its_distance: ok(\result) ==>
      \result.value.distance > 0 && square(\result.value.distance) == distance_squared(eye, target);
    ensures not_past_a_pole: -1.57079635 <= \result.value.pitch <= 1.57079635; */
static inline PH_IMPL_API ph_orbit_result ph_orbit_from_eye(ph_vec3 eye, ph_vec3 target,
                                                            ph_convention c) {
  if (!ph_impl_finite3(eye) || !ph_impl_finite3(target)) {
    return ph_impl_orbit_failure(PH_ERROR_NOT_FINITE);
  }
  if (eye.x == target.x && eye.y == target.y && eye.z == target.z) {
    return ph_impl_orbit_failure(PH_ERROR_EYE_AT_TARGET);
  }
  ph_impl_vec3 back = ph_impl_sub(ph_impl_widen(eye), ph_impl_widen(target));
  back.z = back.z * -(double)ph_convention_forward_z(c);
  ph_impl_bearing bearing = ph_impl_bearing_of(back);
  ph_orbit turned = {target, 1, bearing.yaw, bearing.pitch};
  return ph_impl_aim(turned, ph_impl_widen(target), bearing.length);
}

/** Takes the eye round the target by these angles, to its right and up. For a drag that holds the
    model, pass the pointer's movement to the left and down. */
/*@ assigns \nothing;
    ensures goes_round_and_stops_at_the_poles: is_finite(right) && is_finite(up)
      ? is_wrapped(\result.yaw, orbit.yaw + right) && \result.pitch == limited_pitch(orbit.pitch + up)
      : same_angles(\result, orbit);
    ensures keeps_target_and_distance:
      \result.target == orbit.target && \result.distance == orbit.distance; */
static inline PH_IMPL_API ph_orbit ph_orbit_turn(ph_orbit orbit, float right, float up) {
  if (!ph_impl_finite(right) || !ph_impl_finite(up)) return orbit;
  ph_orbit turned = {orbit.target, orbit.distance, ph_impl_turned_yaw(orbit.yaw, right),
                     ph_impl_turned_pitch(orbit.pitch, up)};
  return turned;
}

/** Slides the eye and the target to the picture's right and up, by these lengths of the world.
    ph_orbit_pixel_size gives the length for which the target follows a pointer. */
/*@ assigns \nothing;
    ensures slides_across_the_picture:
      takes_step(\result.target, orbit.target, heading(orbit, c), vec3(right, up, 0));
    ensures by_those_lengths: \result.target != orbit.target ==>
      seen_by(orbit, \result.target, c) == vec3(right, up, orbit.distance);
    ensures keeps_angles_and_distance:
      same_angles(\result, orbit) && \result.distance == orbit.distance; */
static inline PH_IMPL_API ph_orbit ph_orbit_pan(ph_orbit orbit, float right, float up,
                                                ph_convention c) {
  ph_vec3 step = {right, up, 0};
  ph_orbit panned = orbit;
  panned.target = ph_impl_step(orbit.target, ph_impl_heading(orbit.yaw, orbit.pitch, 1, c), step);
  return panned;
}

/** The length that one pixel spans at the target, in a picture that is height pixels high. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(orbit) && is_finite(fov_y) && is_finite(height))
                     ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_fov(fov_y) ? fails(\result, PH_ERROR_FOV) :
      height <= 0    ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      ok_if_fits(\result, 2 * half_height(fov_y, orbit.distance) * (1 / height));
    ensures pixels_span_the_view: ok(\result) ==>
      \result.value * height == 2 * half_height(fov_y, orbit.distance); */
static inline PH_IMPL_API ph_float_result ph_orbit_pixel_size(ph_orbit orbit, float fov_y,
                                                              float height) {
  if (!ph_impl_finite_orbit(orbit) || !ph_impl_finite(fov_y) || !ph_impl_finite(height)) {
    return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  }
  if (!ph_impl_is_fov(fov_y)) return ph_impl_float_failure(PH_ERROR_FOV);
  if (height <= 0) return ph_impl_float_failure(PH_ERROR_NOT_POSITIVE);
  double half_height = (double)orbit.distance * ph_impl_tan((double)fov_y / 2);
  return ph_impl_float_narrow(2 * half_height * ph_impl_reciprocal((double)height));
}

/** Moves the eye towards a point, which keeps its place in the picture, until it is factor times
    as far: 0.5 is twice as near. For a plain zoom, the point is the orbit's target. */
/*@ assigns \nothing;
    ensures scales_about_the_point:
      \let target = mix(towards, orbit.target, factor); \let distance = orbit.distance * factor;
      is_finite(factor) && is_finite(towards) && is_finite(target) && FLT_MIN <= distance <= FLT_MAX
        ? \result.target == target && \result.distance == distance && same_angles(\result, orbit)
        : is_same(\result, orbit);
    ensures the_point_keeps_its_place: !is_same(\result, orbit) ==> \forall ph_convention c;
      seen_by(\result, towards, c) == scaled(seen_by(orbit, towards, c), factor); */
static inline PH_IMPL_API ph_orbit ph_orbit_zoom(ph_orbit orbit, float factor, ph_vec3 towards) {
  if (!ph_impl_finite(factor) || !ph_impl_finite3(towards)) return orbit;
  ph_impl_vec3 point = ph_impl_widen(towards);
  ph_impl_vec3 offset =
      ph_impl_scale(ph_impl_sub(ph_impl_widen(orbit.target), point), (double)factor);
  ph_vec3_result target = ph_impl_vec3_narrow(ph_impl_add(point, offset));
  ph_float_result distance = ph_impl_float_narrow((double)orbit.distance * (double)factor);
  if (target.status != PH_OK || distance.value < FLT_MIN) return orbit;
  ph_orbit zoomed = {target.value, distance.value, orbit.yaw, orbit.pitch};
  return zoomed;
}

/** The orbit about a sphere's centre in which the sphere just fits the picture of ph_perspective.
    It keeps the angles, and the sphere still fits after any turn. */
/*@ assigns \nothing;
    ensures status: \let zoom = 1 / \tan(fov_y / 2) * greater(1, 1 / aspect);
      !(is_finite(orbit) && is_finite(sphere.center) && is_finite(sphere.radius))
                         ? fails(\result, PH_ERROR_NOT_FINITE) :
      !lens_status(PH_OK, fov_y, aspect)
                         ? lens_status(\result.status, fov_y, aspect) && fails(\result, \result.status) :
      sphere.radius <= 0 ? fails(\result, PH_ERROR_NOT_POSITIVE) :
      is_aimed(\result, orbit, sphere.center, sphere.radius * \sqrt(1 + zoom * zoom));
    ensures touches_the_nearer_sides: ok(\result) ==>
      \let zoom = 1 / \tan(fov_y / 2) * greater(1, 1 / aspect);
      square(\result.value.distance) == square(sphere.radius) * (1 + zoom * zoom); */
static inline PH_IMPL_API ph_orbit_result ph_orbit_fit_sphere(ph_orbit orbit, ph_sphere sphere,
                                                              float fov_y, float aspect) {
  if (!ph_impl_finite_orbit(orbit) || !ph_impl_finite3(sphere.center) ||
      !ph_impl_finite(sphere.radius)) {
    return ph_impl_orbit_failure(PH_ERROR_NOT_FINITE);
  }
  ph_status bad_lens = ph_impl_lens_status(fov_y, aspect);
  if (bad_lens != PH_OK) return ph_impl_orbit_failure(bad_lens);
  if (sphere.radius <= 0) return ph_impl_orbit_failure(PH_ERROR_NOT_POSITIVE);
  double zoom = ph_impl_reciprocal(ph_impl_tan((double)fov_y / 2)) *
                ph_impl_greater(1, ph_impl_reciprocal((double)aspect));
  double distance = (double)sphere.radius * ph_impl_sqrt(1 + zoom * zoom);
  return ph_impl_aim(orbit, ph_impl_widen(sphere.center), distance);
}

/** The orbit about a box's centre in which the box just fits the picture of ph_perspective, from
    the angles that the orbit has. An empty box is PH_ERROR_DOMAIN. */
/*@ assigns \nothing;
    ensures status: \let zoom_y = 1 / \tan(fov_y / 2); \let zoom_x = zoom_y * (1 / aspect);
      !(is_finite(orbit) && is_finite(box)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !lens_status(PH_OK, fov_y, aspect)
                    ? lens_status(\result.status, fov_y, aspect) && fails(\result, \result.status) :
      is_empty(box) ? fails(\result, PH_ERROR_DOMAIN) :
      is_aimed(\result, orbit, centre(box), framing_distance(box, heading(orbit, c), zoom_x, zoom_y));
    ensures the_whole_box_is_in_the_picture: ok(\result) ==> \forall ph_vec3 p; in_box(p, box) ==>
      \let zoom_y = 1 / \tan(fov_y / 2);
      is_framed(seen_by(\result.value, p, c), zoom_y * (1 / aspect), zoom_y); */
static inline PH_IMPL_API ph_orbit_result ph_orbit_fit_box(ph_orbit orbit, ph_box box, float fov_y,
                                                           float aspect, ph_convention c) {
  if (!ph_impl_finite_orbit(orbit) || !ph_impl_finite_box(box)) {
    return ph_impl_orbit_failure(PH_ERROR_NOT_FINITE);
  }
  ph_status bad_lens = ph_impl_lens_status(fov_y, aspect);
  if (bad_lens != PH_OK) return ph_impl_orbit_failure(bad_lens);
  if (ph_impl_is_empty(box)) return ph_impl_orbit_failure(PH_ERROR_DOMAIN);
  double zoom_y = ph_impl_reciprocal(ph_impl_tan((double)fov_y / 2));
  double zoom_x = zoom_y * ph_impl_reciprocal((double)aspect);
  ph_impl_axes axes = ph_impl_heading(orbit.yaw, orbit.pitch, 1, c);
  double distance = ph_impl_greater(ph_impl_framing_distance(box, axes.z, axes.x, zoom_x),
                                    ph_impl_framing_distance(box, axes.z, axes.y, zoom_y));
  return ph_impl_aim(orbit, ph_impl_box_centre(box), distance);
}

#endif
