/* The vocabulary of the contracts: conventions, motions and planes. */
#ifndef PINHOLE_LOGIC_GEOMETRY_H
#define PINHOLE_LOGIC_GEOMETRY_H

#include "algebra.h"

/* What a convention means. */
/*@ logic real forward_z(ph_convention c) = c.left_handed ? 1. : -1.;
    logic real top_y(ph_convention c) = c.y_down ? -1. : 1.;
    logic real least_depth(ph_convention c) = c.zero_to_one ? 0. : -1.;
    logic real near_depth(ph_convention c) = c.reversed_z ? 1. : least_depth(c);
    logic real far_depth(ph_convention c) = c.reversed_z ? least_depth(c) : 1.;

    // How far a point of view space lies in front of the eye.
    logic real ahead(ph_vec3 p, ph_convention c) = forward_z(c) * p.z;
*/

/* Intervals, whose ends may come in either order. */
/*@ predicate between(real x, real a, real b) = a <= x <= b || b <= x <= a;

    // x lies as far along a..b as y does along c..d. So ends go to ends, and inside to inside.
    predicate corresponds(real x, real a, real b, real y, real c, real d) =
      (x - a) * (d - c) == (y - c) * (b - a);
*/

/* Motions. */
/*@ logic ph_vec3 moved(ph_mat4 m, ph_vec3 p) = xyz(image(m, point(p)));
    logic ph_vec3 turned(ph_mat4 m, ph_vec3 v) = xyz(image(m, direction(v)));
    predicate fixes(ph_mat4 m, ph_vec3 v) = turned(m, v) == v;
    predicate same_direction(ph_vec3 a, ph_vec3 b) = is_zero(cross(a, b)) && dot(a, b) > 0;

    predicate is_orthonormal(ph_vec3 x, ph_vec3 y, ph_vec3 z) =
      dot(x, x) == 1 && dot(y, y) == 1 && dot(z, z) == 1 &&
      dot(x, y) == 0 && dot(y, z) == 0 && dot(z, x) == 0;

    predicate is_affine(ph_mat4 m) = m.x.w == 0 && m.y.w == 0 && m.z.w == 0 && m.w.w == 1;

    // It keeps all distances: the rows of its linear part are orthonormal.
    predicate is_isometry(ph_mat4 m) = \let rows = transposed(m);
      is_affine(m) && is_orthonormal(xyz(rows.x), xyz(rows.y), xyz(rows.z));
    predicate is_rigid(ph_mat4 m) = is_isometry(m) && determinant(m) == 1;
    predicate is_rotation(ph_mat4 m) = is_rigid(m) && is_zero(xyz(m.w));
*/

/* Planes. A height is the signed distance times the length of the normal. */
/*@ logic real height(ph_plane plane, ph_vec4 p) = dot(plane.normal, xyz(p)) + plane.d * p.w;
    predicate fixes_plane(ph_mat4 m, ph_plane plane) =
      \forall ph_vec4 p; height(plane, p) == 0 ==> image(m, p) == p;
*/

#endif
