/* 3x3 matrices, for rotations, normals and tangent frames. Those that return no status are plain
   IEEE arithmetic. */
#ifndef PINHOLE_MAT3_H
#define PINHOLE_MAT3_H

#include "affine.h"
#include "logic/compose.h"
#include "motion_types.h"
#include "transform.h"

/** The matrix that moves nothing. */
/*@ assigns \nothing;
    ensures value: as_mat4(\result) == identity; */
static inline PH_IMPL_API ph_mat3 ph_mat3_identity(void) {
  ph_mat3 identity = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  return identity;
}

/** The upper left of m: what it does to directions. */
/*@ assigns \nothing;
    ensures turns_as_m: \forall ph_vec3 v; turned(as_mat4(\result), v) == turned(m, v);
    ensures value:      \result.x == xyz(m.x) && \result.y == xyz(m.y) && \result.z == xyz(m.z); */
static inline PH_IMPL_API ph_mat3 ph_mat3_from_mat4(ph_mat4 m) {
  ph_mat3 corner = {{m.x.x, m.x.y, m.x.z}, {m.y.x, m.y.y, m.y.z}, {m.z.x, m.z.y, m.z.z}};
  return corner;
}

/** m as an affine matrix with no translation. */
/*@ assigns \nothing;
    ensures value: \result == as_mat4(m); */
static inline PH_IMPL_API ph_mat4 ph_mat4_from_mat3(ph_mat3 m) {
  ph_mat4 affine = {
      {m.x.x, m.x.y, m.x.z, 0}, {m.y.x, m.y.y, m.y.z, 0}, {m.z.x, m.z.y, m.z.z, 0}, {0, 0, 0, 1}};
  return affine;
}

/** m times the column v. */
/*@ assigns \nothing;
    ensures value: \result == turned(as_mat4(m), v); */
static inline PH_IMPL_API ph_vec3 ph_mat3_apply(ph_mat3 m, ph_vec3 v) {
  return ph_mat4_apply_direction(ph_mat4_from_mat3(m), v);
}

/** The product a * b, which applies b first. */
/*@ assigns \nothing;
    ensures value: as_mat4(\result) == product(as_mat4(a), as_mat4(b)); */
static inline PH_IMPL_API ph_mat3 ph_mat3_mul(ph_mat3 a, ph_mat3 b) {
  ph_mat3 product = {ph_mat3_apply(a, b.x), ph_mat3_apply(a, b.y), ph_mat3_apply(a, b.z)};
  return product;
}

/** Rows for columns. */
/*@ assigns \nothing;
    ensures value: as_mat4(\result) == transposed(as_mat4(m)); */
static inline PH_IMPL_API ph_mat3 ph_mat3_transpose(ph_mat3 m) {
  ph_mat3 transposed = {{m.x.x, m.y.x, m.z.x}, {m.x.y, m.y.y, m.z.y}, {m.x.z, m.y.z, m.z.z}};
  return transposed;
}

/** The determinant, as a double, which no matrix of floats can make overflow or underflow. */
/*@ assigns \nothing;
    ensures value: \result == determinant(as_mat4(m)); */
static inline PH_IMPL_API double ph_mat3_determinant(ph_mat3 m) {
  return ph_impl_volume(ph_impl_widen(m.x), ph_impl_widen(m.y), ph_impl_widen(m.z));
}

/** The inverse. As for ph_mat4_inverse, scale does not make a matrix singular. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(as_mat4(m))                 ? fails(\result, PH_ERROR_NOT_FINITE) :
      flattens(as_mat4(m))                   ? fails(\result, PH_ERROR_SINGULAR) :
      !is_finite(affine_inverse(as_mat4(m))) ? fails(\result, PH_ERROR_OUT_OF_RANGE) : ok(\result);
    ensures right_inverse: ok(\result) ==> product(as_mat4(m), as_mat4(\result.value)) == identity;
    ensures left_inverse:  ok(\result) ==> product(as_mat4(\result.value), as_mat4(m)) == identity; */
static inline PH_IMPL_API ph_mat3_result ph_mat3_inverse(ph_mat3 m) {
  ph_mat4_result inverse = ph_mat4_inverse_affine(ph_mat4_from_mat3(m));
  ph_mat3_result result = {ph_mat3_from_mat4(inverse.value), inverse.status};
  return result;
}

#endif
