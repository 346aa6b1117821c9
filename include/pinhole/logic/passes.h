/* Definitions for cube_map.h, jitter.h and cascades.h. */
#ifndef PINHOLE_LOGIC_PASSES_H
#define PINHOLE_LOGIC_PASSES_H

#include "../camera_types.h"
#include "depth.h"
#include "view.h"
#include "viewport.h"

/*@ predicate is_cube_face(integer face) = PH_CUBE_POSITIVE_X <= face <= PH_CUBE_NEGATIVE_Z;

    // The table that OpenGL, Vulkan, Direct3D, Metal and WebGPU share: a direction's s, which runs
    // along a row, its t, which runs from the first row to the last, and its major axis.
    logic ph_vec3 on_cube_face(ph_vec3 v, integer face) =
      face == PH_CUBE_POSITIVE_X ? vec3(-v.z, -v.y, v.x) :
      face == PH_CUBE_NEGATIVE_X ? vec3(v.z, -v.y, -v.x) :
      face == PH_CUBE_POSITIVE_Y ? vec3(v.x, v.z, v.y) :
      face == PH_CUBE_NEGATIVE_Y ? vec3(v.x, -v.z, -v.y) :
      face == PH_CUBE_POSITIVE_Z ? vec3(v.x, -v.y, v.z) : vec3(-v.x, -v.y, -v.z);

    // Each point of clip space moves by x and y times its w.
    logic ph_mat4 shifted(ph_mat4 m, real x, real y) =
      product(mat4(identity.x, identity.y, identity.z, vec4(x, y, 0, 1)), m);

    // The digits of i, mirrored about the point: the first 5 in base 2, and 3 in base 3.
    logic real halton2(integer i) =
      (16 * (i % 2) + 8 * (i / 2 % 2) + 4 * (i / 4 % 2) + 2 * (i / 8 % 2) + i / 16) / 32.;
    logic real halton3(integer i) = (9 * (i % 3) + 3 * (i / 3 % 3) + i / 9) / 27.;

    predicate holds(ph_box box, ph_mat4 m, ph_quad q) =
      in_box(moved(m, q.lower_left), box) && in_box(moved(m, q.lower_right), box) &&
      in_box(moved(m, q.upper_left), box) && in_box(moved(m, q.upper_right), box);
    logic ph_vec3 least(ph_mat4 m, ph_quad q) =
      least(least(moved(m, q.lower_left), moved(m, q.lower_right)),
            least(moved(m, q.upper_left), moved(m, q.upper_right)));
    logic ph_vec3 greatest(ph_mat4 m, ph_quad q) =
      greatest(greatest(moved(m, q.lower_left), moved(m, q.lower_right)),
               greatest(moved(m, q.upper_left), moved(m, q.upper_right)));
*/

#endif
