/* Definitions for planar.h. */
#ifndef PINHOLE_LOGIC_PLANAR_H
#define PINHOLE_LOGIC_PLANAR_H

#include "plane.h"

/*@ logic ph_plane ground_plane = plane_of(vec3(0, 1, 0), 0);

    // 0 on the plane, and 1 at the light's height.
    logic real relative_height(ph_plane plane, ph_vec4 p, ph_vec4 light) =
      height(plane, p) * (1 / height(plane, light));

    // The matrix that moves each point by step for each unit of its height.
    logic ph_mat4 slide_matrix(ph_plane plane, ph_vec4 step) =
      mat4(sum(identity.x, scaled(step, plane.normal.x)),
           sum(identity.y, scaled(step, plane.normal.y)),
           sum(identity.z, scaled(step, plane.normal.z)),
           sum(identity.w, scaled(step, plane.d)));

    logic ph_mat4 shadow_matrix(ph_plane plane, ph_vec4 light) =
      slide_matrix(plane, scaled(light, -(1 / height(plane, light))));
    logic ph_mat4 reflection_matrix(ph_plane plane) = \let n = plane.normal;
      slide_matrix(plane, direction(scaled(n, -2 * (1 / dot(n, n)))));
*/

#endif
