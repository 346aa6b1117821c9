/* Operators for C++, which pinhole.h does not include. Each only calls the function of that
   meaning, so it has that function's contract. * between two vectors is coordinate by coordinate. */
#ifndef PINHOLE_OPERATORS_HPP
#define PINHOLE_OPERATORS_HPP

#include "pinhole.h"

#define PH_IMPL_BINARY(sign, Left, Right, function)                                                \
  static inline PH_IMPL_API Left operator sign(Left a, Right b) { return function(a, b); }         \
  static inline Left &operator sign##=(Left &a, Right b) { return a = function(a, b); }

#define PH_IMPL_LINEAR(Type)                                                                       \
  PH_IMPL_BINARY(+, Type, Type, Type##_add)                                                        \
  PH_IMPL_BINARY(-, Type, Type, Type##_sub)                                                        \
  PH_IMPL_BINARY(*, Type, Type, Type##_mul)                                                        \
  PH_IMPL_BINARY(*, Type, float, Type##_scale)                                                     \
  static inline PH_IMPL_API Type operator*(float s, Type a) { return Type##_scale(a, s); }         \
  static inline PH_IMPL_API Type operator-(Type a) { return Type##_scale(a, -1); }

#define PH_IMPL_VECTOR(Type, ...)                                                                  \
  PH_IMPL_LINEAR(Type)                                                                             \
  PH_IMPL_BINARY(/, Type, Type, Type##_div)                                                        \
  static inline PH_IMPL_API Type operator/(Type a, float s) { return a / Type{__VA_ARGS__}; }      \
  static inline Type &operator/=(Type &a, float s) { return a = a / s; }

#define PH_IMPL_EQUALITY(Type, equal)                                                              \
  static inline PH_IMPL_API bool operator==(Type a, Type b) { return equal; }                      \
  static inline PH_IMPL_API bool operator!=(Type a, Type b) { return !(a == b); }

PH_IMPL_VECTOR(ph_vec2, s, s)
PH_IMPL_VECTOR(ph_vec3, s, s, s)
PH_IMPL_VECTOR(ph_vec4, s, s, s, s)
PH_IMPL_LINEAR(ph_quat)
PH_IMPL_BINARY(*, ph_mat3, ph_mat3, ph_mat3_mul)
PH_IMPL_BINARY(*, ph_mat4, ph_mat4, ph_mat4_mul)

static inline PH_IMPL_API ph_vec3 operator*(ph_quat q, ph_vec3 v) { return ph_quat_apply(q, v); }
static inline PH_IMPL_API ph_vec3 operator*(ph_mat3 m, ph_vec3 v) { return ph_mat3_apply(m, v); }
static inline PH_IMPL_API ph_vec4 operator*(ph_mat4 m, ph_vec4 v) { return ph_mat4_apply(m, v); }

PH_IMPL_EQUALITY(ph_vec2, a.x == b.x && a.y == b.y)
PH_IMPL_EQUALITY(ph_vec3, a.x == b.x && a.y == b.y && a.z == b.z)
PH_IMPL_EQUALITY(ph_vec4, a.x == b.x && a.y == b.y && a.z == b.z && a.w == b.w)
PH_IMPL_EQUALITY(ph_quat, a.x == b.x && a.y == b.y && a.z == b.z && a.w == b.w)
PH_IMPL_EQUALITY(ph_mat3, a.x == b.x && a.y == b.y && a.z == b.z)
PH_IMPL_EQUALITY(ph_mat4, a.x == b.x && a.y == b.y && a.z == b.z && a.w == b.w)

#undef PH_IMPL_BINARY
#undef PH_IMPL_LINEAR
#undef PH_IMPL_VECTOR
#undef PH_IMPL_EQUALITY

#endif
