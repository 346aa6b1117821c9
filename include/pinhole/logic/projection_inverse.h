/* Definitions for projection_inverse.h. */
#ifndef PINHOLE_LOGIC_PROJECTION_INVERSE_H
#define PINHOLE_LOGIC_PROJECTION_INVERSE_H

#include "geometry.h"

/*@ // The eye is at the origin and looks along z, and the picture's rows run along x.
    predicate has_perspective_form(ph_mat4 m) =
      m.w.x == 0 && m.w.y == 0 && m.w.w == 0 && m.x.w == 0 && m.y.w == 0 && m.x.y == 0;

    // Each axis is only scaled and moved.
    predicate has_ortho_form(ph_mat4 m) = is_affine(m) &&
      m.x.y == 0 && m.x.z == 0 && m.y.x == 0 && m.y.z == 0 && m.z.x == 0 && m.z.y == 0;

    // The point that the perspective m takes to q, found one coordinate at a time.
    logic ph_vec4 perspective_source(ph_mat4 m, ph_vec4 q) =
      \let z = q.w * (1 / m.z.w);
      \let y = (q.y - m.z.y * z) * (1 / m.y.y);
      \let x = (q.x - m.z.x * z - m.y.x * y) * (1 / m.x.x);
      vec4(x, y, z, (q.z - m.z.z * z - m.y.z * y - m.x.z * x) * (1 / m.w.z));
    logic ph_mat4 perspective_inverse(ph_mat4 m) =
      mat4(perspective_source(m, identity.x), perspective_source(m, identity.y),
           perspective_source(m, identity.z), perspective_source(m, identity.w));

    logic ph_mat4 ortho_inverse(ph_mat4 m) = \let s = vec3(1 / m.x.x, 1 / m.y.y, 1 / m.z.z);
      mat4(vec4(s.x, 0, 0, 0), vec4(0, s.y, 0, 0), vec4(0, 0, s.z, 0),
           vec4(-m.w.x * s.x, -m.w.y * s.y, -m.w.z * s.z, 1));
*/

#endif
