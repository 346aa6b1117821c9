/* Matrix algebra, in plain IEEE arithmetic. */
#ifndef PINHOLE_MATRIX_H
#define PINHOLE_MATRIX_H

#include "logic/algebra.h"
#include "types.h"

/** The matrix that moves nothing. */
/*@ assigns \nothing;
    ensures value:         \result == identity;
    ensures moves_nothing: \forall ph_vec4 v; image(\result, v) == v; */
static inline PH_IMPL_API ph_mat4 ph_mat4_identity(void) {
  ph_mat4 identity = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
  return identity;
}

/** m times the column v. */
/*@ assigns \nothing;
    ensures value: \result == image(m, v); */
static inline PH_IMPL_API ph_vec4 ph_mat4_apply(ph_mat4 m, ph_vec4 v) {
  ph_vec4 image = {m.x.x * v.x + m.y.x * v.y + m.z.x * v.z + m.w.x * v.w,
                   m.x.y * v.x + m.y.y * v.y + m.z.y * v.z + m.w.y * v.w,
                   m.x.z * v.x + m.y.z * v.y + m.z.z * v.z + m.w.z * v.w,
                   m.x.w * v.x + m.y.w * v.y + m.z.w * v.z + m.w.w * v.w};
  return image;
}

/** The product a * b, which applies b first: c_from_a = ph_mat4_mul(c_from_b, b_from_a). */
/*@ assigns \nothing;
    ensures value:    \result == product(a, b);
    ensures composes: \forall ph_vec4 v; image(\result, v) == image(a, image(b, v)); */
static inline PH_IMPL_API ph_mat4 ph_mat4_mul(ph_mat4 a, ph_mat4 b) {
  ph_mat4 product = {ph_mat4_apply(a, b.x), ph_mat4_apply(a, b.y), ph_mat4_apply(a, b.z),
                     ph_mat4_apply(a, b.w)};
  return product;
}

/** Rows for columns. */
/*@ assigns \nothing;
    ensures value:   \result == transposed(m);
    ensures adjoint: \forall ph_vec4 u, v; dot(image(\result, u), v) == dot(u, image(m, v)); */
static inline PH_IMPL_API ph_mat4 ph_mat4_transpose(ph_mat4 m) {
  ph_mat4 transposed = {{m.x.x, m.y.x, m.z.x, m.w.x},
                        {m.x.y, m.y.y, m.z.y, m.w.y},
                        {m.x.z, m.y.z, m.z.z, m.w.z},
                        {m.x.w, m.y.w, m.z.w, m.w.w}};
  return transposed;
}

/** The matrix of 16 floats in OpenGL's order, column by column. For rows, transpose the result. */
/*@ requires sixteen: \valid_read(floats + (0 .. 15));
    assigns \nothing;
    ensures column_by_column: is_stored(\result, floats); */
static inline PH_IMPL_API ph_mat4 ph_mat4_from_floats(const float *floats) {
  ph_mat4 m = {{floats[0], floats[1], floats[2], floats[3]},
               {floats[4], floats[5], floats[6], floats[7]},
               {floats[8], floats[9], floats[10], floats[11]},
               {floats[12], floats[13], floats[14], floats[15]}};
  return m;
}

/** Writes 16 floats in OpenGL's order, column by column. */
/*@ requires sixteen: \valid(floats + (0 .. 15));
    assigns floats[0 .. 15];
    ensures column_by_column: is_stored(m, floats); */
static inline void ph_mat4_to_floats(ph_mat4 m, float *floats) {
  floats[0] = m.x.x;
  floats[1] = m.x.y;
  floats[2] = m.x.z;
  floats[3] = m.x.w;
  floats[4] = m.y.x;
  floats[5] = m.y.y;
  floats[6] = m.y.z;
  floats[7] = m.y.w;
  floats[8] = m.z.x;
  floats[9] = m.z.y;
  floats[10] = m.z.z;
  floats[11] = m.z.w;
  floats[12] = m.w.x;
  floats[13] = m.w.y;
  floats[14] = m.w.z;
  floats[15] = m.w.w;
}

#endif
