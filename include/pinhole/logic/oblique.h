/* Definitions for oblique.h. */
#ifndef PINHOLE_LOGIC_OBLIQUE_H
#define PINHOLE_LOGIC_OBLIQUE_H

#include "geometry.h"

/*@ // Each point moves by this step for each unit of z0 - z.
    logic ph_mat4 oblique_matrix(ph_vec3 step, real z0) =
      mat4(identity.x, identity.y, vec4(-step.x, -step.y, 1 - step.z, 0), point(scaled(step, z0)));

    predicate oblique_status(ph_mat4_result result, ph_vec3 along, real z0, real z_step) =
      !(is_finite(along) && is_finite(z0)) ? fails(result, PH_ERROR_NOT_FINITE) :
      is_zero(along)                       ? fails(result, PH_ERROR_ZERO_VECTOR) :
      along.z == 0                         ? fails(result, PH_ERROR_PARALLEL) :
      ok_if_fits(result, oblique_matrix(
        vec3(along.x * (1 / along.z), along.y * (1 / along.z), z_step), z0));

    predicate receding_status(ph_mat4_result result, real angle, real scale, real distance,
                              ph_convention c) =
      \let step = scaled(vec3(\cos(angle), \sin(angle), 0), -forward_z(c) * scale);
      !is_finite(vec3(angle, scale, distance)) ? fails(result, PH_ERROR_NOT_FINITE) :
      ok_if_fits(result, oblique_matrix(step, forward_z(c) * distance));

    predicate fixes_view_plane(ph_mat4 m, real z0) =
      \forall ph_vec3 p; p.z == z0 ==> moved(m, p) == p;
    predicate keeps_depth(ph_mat4 m) = is_affine(m) && \forall ph_vec3 p; moved(m, p).z == p.z;

    // A unit step away from the camera is drawn this long, at this angle from the picture's x axis.
    predicate recedes(ph_mat4 m, real angle, real scale, ph_convention c) =
      \let drawn = turned(m, vec3(0, 0, forward_z(c)));
      drawn.x == scale * \cos(angle) && drawn.y == scale * \sin(angle) &&
      square(drawn.x) + square(drawn.y) == square(scale);
*/

#endif
