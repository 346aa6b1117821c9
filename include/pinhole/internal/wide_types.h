/* Not API. The double-precision twins of the public types. */
#ifndef PINHOLE_INTERNAL_WIDE_TYPES_H
#define PINHOLE_INTERNAL_WIDE_TYPES_H

typedef struct {
  double x, y, z;
} ph_impl_vec3;

typedef struct {
  double x, y, z, w;
} ph_impl_vec4;

typedef struct {
  ph_impl_vec4 x, y, z, w;
} ph_impl_mat4;

#endif
