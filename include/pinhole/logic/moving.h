/* Definitions for orbit.h and first_person.h. */
#ifndef PINHOLE_LOGIC_MOVING_H
#define PINHOLE_LOGIC_MOVING_H

#include "../camera_types.h"
#include "affine.h"
#include "perspective.h"
#include "shapes.h"
#include "view.h"

/* The float just short of a quarter turn, at which a camera is still not upside down. */
#define PH_IMPL_MOST_PITCH 1.57079625129699707F

/*@ // A camera's right, up and back as x, y and z, from the cosines and sines of how far it has gone
    // round to its right, and then risen.
    logic ph_mat4 heading(real c1, real s1, real c2, real s2, ph_convention c) =
      \let front = -forward_z(c);
      affine_matrix(vec3(c1, 0, -front * s1), vec3(-s1 * s2, c2, -front * c1 * s2),
                    vec3(s1 * c2, s2, front * c1 * c2), vec3(0, 0, 0));
    logic ph_mat4 heading_view(ph_mat4 axes, ph_vec3 eye, ph_convention c) =
      view_matrix(xyz(axes.x), xyz(axes.y), scaled(xyz(axes.z), -forward_z(c)), eye);

    // The angle is that far round, and within half a turn of zero.
    predicate is_wrapped(real angle, real goal) =
      \cos(angle) == \cos(goal) && \sin(angle) == \sin(goal) && -3.1415927 <= angle <= 3.1415927;
    logic real limited_pitch(real pitch) =
      pitch > PH_IMPL_MOST_PITCH ? (real)PH_IMPL_MOST_PITCH :
      pitch < -PH_IMPL_MOST_PITCH ? -(real)PH_IMPL_MOST_PITCH : pitch;
*/

/* An orbit. */
/*@ predicate is_finite(ph_orbit o) =
      is_finite(o.target) && is_finite(vec3(o.distance, o.yaw, o.pitch));
    predicate same_angles(ph_orbit a, ph_orbit b) = a.yaw == b.yaw && a.pitch == b.pitch;
    predicate is_same(ph_orbit a, ph_orbit b) =
      a.target == b.target && a.distance == b.distance && same_angles(a, b);
    predicate ok(ph_orbit_result r) = r.status == PH_OK;
    predicate fails(ph_orbit_result r, integer cause) = r.status == cause &&
      is_zero(r.value.target) && is_zero(vec3(r.value.distance, r.value.yaw, r.value.pitch));

    logic ph_mat4 heading(ph_orbit o, ph_convention c) =
      heading(\cos(o.yaw), \sin(o.yaw), \cos(o.pitch), \sin(o.pitch), c);
    logic ph_vec3 eye_of(ph_orbit o, ph_convention c) =
      sum(o.target, scaled(xyz(heading(o, c).z), o.distance));

    // How far p is to the right of the line of sight, above it, and ahead of the eye.
    logic ph_vec3 seen_by(ph_orbit o, ph_vec3 p, ph_convention c) =
      \let axes = heading(o, c); \let v = difference(p, o.target);
      vec3(dot(xyz(axes.x), v), dot(xyz(axes.y), v), o.distance - dot(xyz(axes.z), v));

    // Between the sides of a picture that has these zooms: one over the tangent of each half-angle.
    predicate is_framed(ph_vec3 seen, real zoom_x, real zoom_y) =
      -seen.z <= seen.x * zoom_x <= seen.z && -seen.z <= seen.y * zoom_y <= seen.z;

    predicate lens_status(integer status, real fov_y, real aspect) =
      !(is_finite(fov_y) && is_finite(aspect)) ? status == PH_ERROR_NOT_FINITE :
      !is_fov(fov_y)                           ? status == PH_ERROR_FOV :
      aspect <= 0                              ? status == PH_ERROR_ASPECT : status == PH_OK;

    // The least distance from the box's centre at which all of it is framed.
    logic real lead(ph_box box, ph_vec3 n) = greatest_dot(box, n) - dot(n, centre(box));
    logic real framing_distance(ph_box box, ph_vec3 back, ph_vec3 aside, real zoom) =
      greater(lead(box, sum(back, scaled(aside, zoom))), lead(box, sum(back, scaled(aside, -zoom))));
    logic real framing_distance(ph_box box, ph_mat4 axes, real zoom_x, real zoom_y) =
      greater(framing_distance(box, xyz(axes.z), xyz(axes.x), zoom_x),
              framing_distance(box, xyz(axes.z), xyz(axes.y), zoom_y));

    // The result is o with this target and distance, if a float can hold the distance.
    predicate is_aimed(ph_orbit_result r, ph_orbit o, ph_vec3 target, real distance) =
      distance < FLT_MIN || distance > FLT_MAX ? fails(r, PH_ERROR_OUT_OF_RANGE) :
      ok(r) && r.value.target == target && r.value.distance == distance && same_angles(r.value, o);
*/

/* A first-person camera. */
/*@ predicate is_finite(ph_first_person k) =
      is_finite(k.eye) && is_finite(k.yaw) && is_finite(k.pitch);
    predicate same_angles(ph_first_person a, ph_first_person b) =
      a.yaw == b.yaw && a.pitch == b.pitch;
    logic ph_mat4 heading(ph_first_person k, ph_convention c) =
      heading(\cos(k.yaw), -\sin(k.yaw), \cos(k.pitch), -\sin(k.pitch), c);
    logic ph_mat4 level_heading(ph_first_person k, ph_convention c) =
      heading(\cos(k.yaw), -\sin(k.yaw), 1, 0, c);
    logic ph_vec3 forward_of(ph_first_person k, ph_convention c) = scaled(xyz(heading(k, c).z), -1);

    // To the right, up and forward along these axes. A step that floats cannot take is not taken.
    logic ph_vec3 stepped(ph_vec3 from, ph_mat4 axes, ph_vec3 step) =
      sum(from, turned(axes, vec3(step.x, step.y, -step.z)));
    predicate takes_step(ph_vec3 to, ph_vec3 from, ph_mat4 axes, ph_vec3 step) =
      is_finite(step) && is_finite(stepped(from, axes, step)) ? to == stepped(from, axes, step)
                                                              : to == from;
*/

#endif
