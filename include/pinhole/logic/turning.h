/* Definitions and lemmas for turning.h and euler.h. */
#ifndef PINHOLE_LOGIC_TURNING_H
#define PINHOLE_LOGIC_TURNING_H

#include "../motion_types.h"
#include "quaternion.h"
#include "rotation.h"
#include "view.h"

/*@ predicate ok(ph_axis_angle_result r) = r.status == PH_OK;
    predicate fails(ph_axis_angle_result r, integer cause) =
      r.status == cause && r.value.axis == vec3(1, 0, 0) && r.value.angle == 0;
    logic ph_mat4 rotation_matrix(ph_axis_angle t) =
      rotation_matrix(t.axis, \cos(t.angle), \sin(t.angle));

    // What ph_quat_from_axis_angle gives for a unit axis.
    logic ph_vec4 quat_about(ph_vec3 axis, real angle) =
      \let v = scaled(axis, \sin(angle / 2)); vec4(v.x, v.y, v.z, \cos(angle / 2));
    // Of q and -q, which are one rotation, the one that turns by half a turn at most.
    logic ph_vec4 shorter_way(ph_vec4 q) = q.w < 0 ? scaled(q, -1) : q;
    predicate same_rotation(ph_vec4 a, ph_vec4 b) = a == b || a == scaled(b, -1);

    // The least turn that takes a's direction to b's is about their common normal.
    predicate turns_to(ph_vec4 q, ph_vec3 a, ph_vec3 b) =
      same_direction(sandwich(q, a), b) && sandwich(q, cross(a, b)) == cross(a, b);

    predicate is_euler_order(integer order) = PH_EULER_XYZ <= order <= PH_EULER_ZYX;
    logic ph_vec4 in_order(ph_vec4 x, ph_vec4 y, ph_vec4 z, integer order) =
      order == PH_EULER_XYZ ? hamilton(hamilton(x, y), z) :
      order == PH_EULER_XZY ? hamilton(hamilton(x, z), y) :
      order == PH_EULER_YXZ ? hamilton(hamilton(y, x), z) :
      order == PH_EULER_YZX ? hamilton(hamilton(y, z), x) :
      order == PH_EULER_ZXY ? hamilton(hamilton(z, x), y) : hamilton(hamilton(z, y), x);
    logic ph_vec4 euler_quat(ph_vec3 angles, integer order) =
      in_order(quat_about(vec3(1, 0, 0), angles.x), quat_about(vec3(0, 1, 0), angles.y),
               quat_about(vec3(0, 0, 1), angles.z), order);
*/

/*@ ghost
  /@ assigns \nothing;
     ensures \let u = as_vec3(a); \let v = as_vec3(b); \let m = rotation_matrix(as_vec3(k), c, s);
       \let arrival = sandwich(as_vec4(q), u); sandwich_matrix(as_vec4(q)) == m ==>
       dot(arrival, v) == dot(turned(m, u), v) && cross(arrival, v) == cross(turned(m, u), v) &&
       sandwich(as_vec4(q), cross(u, v)) == turned(m, cross(u, v)); @/
  void lemma_arrives_alike(ph_impl_vec4 q, ph_impl_vec3 k, double c, double s, ph_impl_vec3 a,
                           ph_impl_vec3 b) {}

  /@ requires turns_as(as_vec4(q), m, 1);
     assigns \nothing;
     ensures sandwich(as_vec4(q), v) == turned(m, v); @/
  void lemma_turns_alike(ph_impl_vec4 q, ph_mat4 m, ph_vec3 v) {}
*/

#endif
