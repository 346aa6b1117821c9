/* Definitions for batch.h. */
#ifndef PINHOLE_LOGIC_BATCH_H
#define PINHOLE_LOGIC_BATCH_H

#include "culling.h"

/*@ // Where p lands and the reciprocal of its w, or zeros if it is not in front or lands too far.
    logic ph_vec4 landing(ph_mat4 m, ph_vec3 p) =
      \let q = image(m, point(p));
      \let landed = scaled(vec4(q.x, q.y, q.z, 1), 1 / q.w);
      \let size = magnitude(q.x) + magnitude(q.y) + magnitude(q.z) + 1;
      q.w > 0 && size < q.w * (FLT_MAX / 4) ? landed : vec4(0, 0, 0, 0);

    predicate clears(ph_plane plane, ph_sphere s) = height(plane, s.center) >= -s.radius;
    predicate clears(ph_frustum_planes f, ph_sphere s) =
      clears(f.left, s) && clears(f.right, s) && clears(f.bottom, s) && clears(f.top, s) &&
      clears(f.z_near, s) && clears(f.z_far, s);

    // The height of the box's highest corner: that of its centre, plus its reach along the normal.
    logic real top_height(ph_plane plane, ph_box b) =
      height(plane, scaled(sum(b.min, b.max), 0.5)) +
      dot(xyz(magnitudes(direction(plane.normal))), scaled(difference(b.max, b.min), 0.5));
    predicate clears(ph_frustum_planes f, ph_box b) =
      top_height(f.left, b) >= 0 && top_height(f.right, b) >= 0 && top_height(f.bottom, b) >= 0 &&
      top_height(f.top, b) >= 0 && top_height(f.z_near, b) >= 0 && top_height(f.z_far, b) >= 0;
*/

#endif
