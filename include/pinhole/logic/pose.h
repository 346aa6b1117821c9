/* Definitions and lemmas for pose.h. */
#ifndef PINHOLE_LOGIC_POSE_H
#define PINHOLE_LOGIC_POSE_H

#include "affine.h"
#include "quaternion.h"
#include "view.h"

/*@ // The view that turns the world as m does, from this eye.
    logic ph_mat4 seen_from(ph_vec3 eye, ph_mat4 m) = \let rows = transposed(m);
      measuring_matrix(xyz(rows.x), xyz(rows.y), xyz(rows.z), eye);

    logic ph_mat4 look_along_matrix(ph_vec3 eye, ph_vec3 forward, ph_vec3 up, ph_convention c) =
      seen_from(eye, look_at_matrix(vec3(0, 0, 0), view_z(vec3(0, 0, 0), forward, c), up));

    // The same view after the camera has leant to its right, by an angle of this cosine and sine.
    logic ph_mat4 leant(ph_mat4 view, real c, real s) =
      product(mat4(vec4(c, s, 0, 0), vec4(-s, c, 0, 0), identity.z, identity.w), view);

    logic ph_mat4 pose_matrix(ph_vec3 position, ph_quat orientation) =
      \let m = sandwich_matrix(unit_quat(numbers(orientation)));
      affine_matrix(xyz(m.x), xyz(m.y), xyz(m.z), position);
*/

#endif
