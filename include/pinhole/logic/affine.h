/* Definitions and lemmas for affine.h. */
#ifndef PINHOLE_LOGIC_AFFINE_H
#define PINHOLE_LOGIC_AFFINE_H

#include "plane.h"

/*@ // The matrix with these axes and this origin.
    logic ph_mat4 affine_matrix(ph_vec3 x, ph_vec3 y, ph_vec3 z, ph_vec3 origin) =
      mat4(direction(x), direction(y), direction(z), point(origin));

    // The bottom row is 0 0 0 1, but for rounding in the 1.
    predicate is_nearly_affine(ph_mat4 m) =
      m.x.w == 0 && m.y.w == 0 && m.z.w == 0 && magnitude(m.w.w - 1) <= 16 * FLT_EPSILON;

    predicate is_nearly(real x, real goal) = magnitude(x - goal) <= 1. / 4096;
    predicate is_nearly_orthonormal(ph_vec3 x, ph_vec3 y, ph_vec3 z) =
      is_nearly(dot(x, x), 1) && is_nearly(dot(y, y), 1) && is_nearly(dot(z, z), 1) &&
      is_nearly(dot(x, y), 0) && is_nearly(dot(y, z), 0) && is_nearly(dot(z, x), 0);
    predicate has_nearly_orthonormal_rows(ph_mat4 m) = \let rows = transposed(m);
      is_nearly_orthonormal(xyz(rows.x), xyz(rows.y), xyz(rows.z));

    // The axes span no more volume than rounding their entries could explain.
    logic real unsigned_dot(ph_vec3 a, ph_vec3 b) =
      magnitude(a.x * b.x) + magnitude(a.y * b.y) + magnitude(a.z * b.z);
    predicate is_nearly_flat(ph_vec3 x, ph_vec3 y, ph_vec3 z) =
      volume(x, y, z) == 0 || magnitude(volume(x, y, z)) <= 8 * FLT_EPSILON *
      (unsigned_dot(x, cross(y, z)) + unsigned_dot(y, cross(z, x)) + unsigned_dot(z, cross(x, y)));
    predicate flattens(ph_mat4 m) = is_nearly_flat(xyz(m.x), xyz(m.y), xyz(m.z));

    logic ph_mat4 normal_matrix(ph_mat4 m) =
      \let x = xyz(m.x); \let y = xyz(m.y); \let z = xyz(m.z); \let s = 1 / volume(x, y, z);
      affine_matrix(scaled(cross(y, z), s), scaled(cross(z, x), s), scaled(cross(x, y), s),
                    vec3(0, 0, 0));

    // Measures each point from the origin, along these three vectors.
    logic ph_mat4 measuring_matrix(ph_vec3 x, ph_vec3 y, ph_vec3 z, ph_vec3 origin) =
      affine_matrix(vec3(x.x, y.x, z.x), vec3(x.y, y.y, z.y), vec3(x.z, y.z, z.z),
                    vec3(-dot(x, origin), -dot(y, origin), -dot(z, origin)));
    logic ph_mat4 rigid_inverse(ph_mat4 m) =
      measuring_matrix(xyz(m.x), xyz(m.y), xyz(m.z), xyz(m.w));
    logic ph_mat4 affine_inverse(ph_mat4 m) = \let n = normal_matrix(m);
      measuring_matrix(xyz(n.x), xyz(n.y), xyz(n.z), xyz(m.w));

    logic ph_plane moved(ph_mat4 m, ph_plane plane) =
      \let normal = turned(normal_matrix(m), plane.normal);
      plane_of(normal, plane.d - dot(normal, xyz(m.w)));
*/

#endif
