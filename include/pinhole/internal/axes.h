/* Not API. The upper 3x3 of an affine matrix, as three axes in double precision. */
#ifndef PINHOLE_INTERNAL_AXES_H
#define PINHOLE_INTERNAL_AXES_H

#include <float.h>

#include "../logic/affine.h"
#include "planes.h"
#include "wide.h"

typedef struct {
  ph_impl_vec3 x, y, z;
} ph_impl_axes;

/*@ logic ph_mat4 as_mat4(ph_impl_axes a) =
      affine_matrix(as_vec3(a.x), as_vec3(a.y), as_vec3(a.z), vec3(0, 0, 0)); */

/*@ assigns \nothing;
    ensures same: as_vec3(\result) == xyz(v); */
static inline ph_impl_vec3 ph_impl_xyz(ph_vec4 v) {
  ph_impl_vec3 wide = {(double)v.x, (double)v.y, (double)v.z};
  return wide;
}

/*@ assigns \nothing;
    ensures same: as_mat4(\result) == affine_matrix(xyz(m.x), xyz(m.y), xyz(m.z), vec3(0, 0, 0)); */
static inline ph_impl_axes ph_impl_axes_of(ph_mat4 m) {
  ph_impl_axes axes = {ph_impl_xyz(m.x), ph_impl_xyz(m.y), ph_impl_xyz(m.z)};
  return axes;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_nearly_affine(m); */
static inline bool ph_impl_is_affine(ph_mat4 m) {
  return m.x.w == 0 && m.y.w == 0 && m.z.w == 0 &&
         ph_impl_abs((double)m.w.w - 1) <= 16 * (double)FLT_EPSILON;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_nearly(dot(a, b), goal); */
static inline bool ph_impl_dot_is(ph_impl_vec3 a, ph_impl_vec3 b, double goal) {
  return ph_impl_abs(ph_impl_dot(a, b) - goal) <= 1.0 / 4096;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> has_nearly_orthonormal_rows(m); */
static inline bool ph_impl_has_orthonormal_rows(ph_mat4 m) {
  ph_impl_axes rows = ph_impl_axes_of(ph_mat4_transpose(m));
  return ph_impl_dot_is(rows.x, rows.x, 1) && ph_impl_dot_is(rows.y, rows.y, 1) &&
         ph_impl_dot_is(rows.z, rows.z, 1) && ph_impl_dot_is(rows.x, rows.y, 0) &&
         ph_impl_dot_is(rows.y, rows.z, 0) && ph_impl_dot_is(rows.z, rows.x, 0);
}

/*@ assigns \nothing;
    ensures value: \result == unsigned_dot(as_vec3(a), as_vec3(b)); */
static inline double ph_impl_unsigned_dot(ph_impl_vec3 a, ph_impl_vec3 b) {
  return ph_impl_abs(a.x * b.x) + ph_impl_abs(a.y * b.y) + ph_impl_abs(a.z * b.z);
}

/* Rounding an entry moves the volume by that much of the entry times its cofactor. */
/*@ assigns \nothing;
    ensures exactly: \result <==> flattens(as_mat4(a)); */
static inline bool ph_impl_is_flat(ph_impl_axes a) {
  double volume = ph_impl_volume(a.x, a.y, a.z);
  double sensitivity = ph_impl_unsigned_dot(a.x, ph_impl_cross(a.y, a.z)) +
                       ph_impl_unsigned_dot(a.y, ph_impl_cross(a.z, a.x)) +
                       ph_impl_unsigned_dot(a.z, ph_impl_cross(a.x, a.y));
  return volume == 0 || ph_impl_abs(volume) <= 8 * (double)FLT_EPSILON * sensitivity;
}

/* The vectors whose dot product is 1 with their own axis, and 0 with the other two. */
/*@ requires solid: volume(as_vec3(a.x), as_vec3(a.y), as_vec3(a.z)) != 0;
    assigns \nothing;
    ensures value: as_mat4(\result) == normal_matrix(as_mat4(a)); */
static inline ph_impl_axes ph_impl_dual_axes(ph_impl_axes a) {
  double scale = ph_impl_reciprocal(ph_impl_volume(a.x, a.y, a.z));
  ph_impl_axes dual = {ph_impl_scale(ph_impl_cross(a.y, a.z), scale),
                       ph_impl_scale(ph_impl_cross(a.z, a.x), scale),
                       ph_impl_scale(ph_impl_cross(a.x, a.y), scale)};
  return dual;
}

/* The matrix with these axes and this origin. */
/*@ assigns \nothing;
    ensures value: as_mat4(\result) ==
      affine_matrix(as_vec3(a.x), as_vec3(a.y), as_vec3(a.z), as_vec3(origin)); */
static inline ph_impl_mat4 ph_impl_place(ph_impl_axes a, ph_impl_vec3 origin) {
  ph_impl_mat4 m = {{a.x.x, a.x.y, a.x.z, 0},
                    {a.y.x, a.y.y, a.y.z, 0},
                    {a.z.x, a.z.y, a.z.z, 0},
                    {origin.x, origin.y, origin.z, 1}};
  return m;
}

/* The matrix that measures each point from the origin, along these axes. */
/*@ assigns \nothing;
    ensures value: as_mat4(\result) ==
      measuring_matrix(as_vec3(a.x), as_vec3(a.y), as_vec3(a.z), as_vec3(origin)); */
static inline ph_impl_mat4 ph_impl_measure(ph_impl_axes a, ph_impl_vec3 origin) {
  ph_impl_axes transposed = {{a.x.x, a.y.x, a.z.x}, {a.x.y, a.y.y, a.z.y}, {a.x.z, a.y.z, a.z.z}};
  ph_impl_vec3 back = {-ph_impl_dot(a.x, origin), -ph_impl_dot(a.y, origin),
                       -ph_impl_dot(a.z, origin)};
  return ph_impl_place(transposed, back);
}

#endif
