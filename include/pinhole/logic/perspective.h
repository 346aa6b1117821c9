/* Definitions and a theorem for perspective.h and physical.h. */
#ifndef PINHOLE_LOGIC_PERSPECTIVE_H
#define PINHOLE_LOGIC_PERSPECTIVE_H

#include "../internal/libm.h"
#include "projection.h"

/*@ predicate is_fov(real angle) = 0 < angle < PH_IMPL_PI;

    // The result is the angle that reaches this far to each side for each unit ahead.
    predicate fov_status(ph_float_result result, real slope) = \let fov = 2 * \atan(slope);
      is_fov(fov) ? ok(result) && result.value == fov : fails(result, PH_ERROR_OUT_OF_RANGE);

    // The tangent of an angle to either side of the view axis.
    logic real signed_tan(real angle) = angle > 0 ? \tan(angle) : angle < 0 ? -\tan(-angle) : 0.;
    predicate is_acute(real angle) = -PH_IMPL_PI < 2 * angle < PH_IMPL_PI;

    // The picture is the window l..r, b..t on the near plane, and w is the distance ahead.
    predicate frames_window(ph_mat4 m, real l, real r, real b, real t, real z_near,
                            ph_convention c) =
      divides_by_distance(m, c) && frames_x(m, l, r, z_near, c) && frames_y(m, b, t, z_near, c);

    predicate clips_to_frustum(ph_mat4 m, real l, real r, real b, real t, real z_near, real z_far,
                               ph_convention c) = \forall ph_vec3 p;
      in_clip_volume(clip(m, p), c) <==> in_frustum(p, l, r, b, t, z_near, z_far, c);

    // Points on one ray from the eye are drawn at one place.
    predicate projects_from_eye(ph_mat4 m) = m.w.x == 0 && m.w.y == 0 && m.w.w == 0;

    // The homogeneous point q is p, or lies on the line from the origin through p.
    predicate is_in_line_with_eye(ph_vec4 q, ph_vec3 p) = is_zero(cross(xyz(q), p));

    logic ph_mat4 pinhole_matrix(real distance, ph_convention c) =
      mat4(identity.x, identity.y, vec4(0, 0, 1, forward_z(c) * (1 / distance)), vec4(0, 0, 0, 0));

    logic ph_mat4 warp_matrix(real z_near, real z_far, ph_convention c) =
      mat4(identity.x, identity.y,
           vec4(0, 0, 1 + z_far * (1 / z_near), forward_z(c) * (1 / z_near)),
           vec4(0, 0, -forward_z(c) * z_far, 0));
*/

/*@ ghost
  // ph_frustum is ph_ortho times ph_perspective_warp, but for a factor that the divide removes.
  /@ requires l != r && b != t && z_near > 0 && z_near != z_far && is_finite(z_far);
     assigns \nothing;
     ensures frustum_is_normalisation_times_warp: frustum_matrix(l, r, b, t, z_near, z_far, c) ==
       scaled(product(ortho_matrix(l, r, b, t, z_near, z_far, c), warp_matrix(z_near, z_far, c)),
              z_near); @/
  void theorem_frustum_is_ortho_times_warp(float l, float r, float b, float t, float z_near,
                                           float z_far, ph_convention c) {}
*/

#endif
