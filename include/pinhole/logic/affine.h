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

    // Each entry of one's three axes is within the error of the other's.
    predicate is_within(ph_vec3 a, ph_vec3 b, real error) =
      -error <= a.x - b.x <= error && -error <= a.y - b.y <= error && -error <= a.z - b.z <= error;
    predicate is_within(ph_mat4 a, ph_mat4 b, real error) = is_within(xyz(a.x), xyz(b.x), error) &&
      is_within(xyz(a.y), xyz(b.y), error) && is_within(xyz(a.z), xyz(b.z), error);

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

/*@ ghost
  /@ requires a * a + b * b + c * c + 2 * (d * d + e * e + f * f) == 0;
     assigns \nothing;
     ensures a == 0 && b == 0 && c == 0 && d == 0 && e == 0 && f == 0; @/
  void lemma_squares_vanish(double a, double b, double c, double d, double e, double f) {}

  // The rows and the columns miss being orthonormal by the same sum of squares.
  /@ assigns \nothing;
     ensures is_isometry(m) ==> is_orthonormal(xyz(m.x), xyz(m.y), xyz(m.z)); @/
  void lemma_columns_orthonormal(ph_mat4 m) {
    if (m.x.x * m.x.x + m.y.x * m.y.x + m.z.x * m.z.x == 1 &&
        m.x.y * m.x.y + m.y.y * m.y.y + m.z.y * m.z.y == 1 &&
        m.x.z * m.x.z + m.y.z * m.y.z + m.z.z * m.z.z == 1 &&
        m.x.x * m.x.y + m.y.x * m.y.y + m.z.x * m.z.y == 0 &&
        m.x.y * m.x.z + m.y.y * m.y.z + m.z.y * m.z.z == 0 &&
        m.x.z * m.x.x + m.y.z * m.y.x + m.z.z * m.z.x == 0) {
      lemma_squares_vanish(m.x.x * m.x.x + m.x.y * m.x.y + m.x.z * m.x.z - 1,
                           m.y.x * m.y.x + m.y.y * m.y.y + m.y.z * m.y.z - 1,
                           m.z.x * m.z.x + m.z.y * m.z.y + m.z.z * m.z.z - 1,
                           m.x.x * m.y.x + m.x.y * m.y.y + m.x.z * m.y.z,
                           m.y.x * m.z.x + m.y.y * m.z.y + m.y.z * m.z.z,
                           m.z.x * m.x.x + m.z.y * m.x.y + m.z.z * m.x.z);
    }
  }

  /@ requires is_isometry(m) && moved(m, p) == seen;
     assigns \nothing;
     ensures has_nearly_orthonormal_rows(m) && moved(rigid_inverse(m), seen) == p; @/
  void lemma_rigid_inverse_goes_back(ph_mat4 m, ph_vec3 p, ph_vec3 seen) {
    lemma_columns_orthonormal(m);
  }
*/

#endif
