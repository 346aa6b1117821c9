/* Not API. The parts of the cameras for cube maps, jitter and cascades. */
#ifndef PINHOLE_INTERNAL_PASSES_H
#define PINHOLE_INTERNAL_PASSES_H

#include "../arithmetic.h"
#include "../box.h"
#include "../logic/passes.h"
#include "../transform.h"
#include "device.h"
#include "views.h"

/*@ assigns \nothing;
    ensures exactly: \result <==> is_cube_face(face); */
static inline bool ph_impl_is_cube_face(ph_cube_face face) {
  return face == PH_CUBE_POSITIVE_X || face == PH_CUBE_NEGATIVE_X || face == PH_CUBE_POSITIVE_Y ||
         face == PH_CUBE_NEGATIVE_Y || face == PH_CUBE_POSITIVE_Z || face == PH_CUBE_NEGATIVE_Z;
}

/* The directions in which a face's s and t run, and the one that it faces. */
/*@ assigns \nothing;
    ensures table: \forall ph_vec3 v; on_cube_face(v, face) ==
      vec3(dot(as_vec3(\result.x), v), dot(as_vec3(\result.y), v), dot(as_vec3(\result.z), v));
    ensures axes:  \let m = transposed(as_mat4(\result));
      xyz(m.x) == on_cube_face(vec3(1, 0, 0), face) && xyz(m.y) == on_cube_face(vec3(0, 1, 0), face) &&
      xyz(m.z) == on_cube_face(vec3(0, 0, 1), face); */
static inline ph_impl_axes ph_impl_cube_axes(ph_cube_face face) {
  ph_impl_axes positive_x = {{0, 0, -1}, {0, -1, 0}, {1, 0, 0}};
  ph_impl_axes negative_x = {{0, 0, 1}, {0, -1, 0}, {-1, 0, 0}};
  ph_impl_axes positive_y = {{1, 0, 0}, {0, 0, 1}, {0, 1, 0}};
  ph_impl_axes negative_y = {{1, 0, 0}, {0, 0, -1}, {0, -1, 0}};
  ph_impl_axes positive_z = {{1, 0, 0}, {0, -1, 0}, {0, 0, 1}};
  ph_impl_axes negative_z = {{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
  if (face == PH_CUBE_POSITIVE_X) return positive_x;
  if (face == PH_CUBE_NEGATIVE_X) return negative_x;
  if (face == PH_CUBE_POSITIVE_Y) return positive_y;
  if (face == PH_CUBE_NEGATIVE_Y) return negative_y;
  if (face == PH_CUBE_POSITIVE_Z) return positive_z;
  return negative_z;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == vec4(q.x + x * q.w, q.y + y * q.w, q.z, q.w); */
static inline ph_impl_vec4 ph_impl_shifted(ph_vec4 q, double x, double y) {
  ph_impl_vec4 wide = ph_impl_widen4(q);
  ph_impl_vec4 shifted = {wide.x + x * wide.w, wide.y + y * wide.w, wide.z, wide.w};
  return shifted;
}

/*@ assigns \nothing;
    ensures least_box: \result.min == least(m, q) && \result.max == greatest(m, q); */
static inline ph_box ph_impl_box_round(ph_mat4 m, ph_quad q) {
  ph_vec3 a = ph_mat4_apply_point(m, q.lower_left);
  ph_vec3 b = ph_mat4_apply_point(m, q.lower_right);
  ph_vec3 c = ph_mat4_apply_point(m, q.upper_left);
  ph_vec3 d = ph_mat4_apply_point(m, q.upper_right);
  ph_box box = {ph_vec3_min(ph_vec3_min(a, b), ph_vec3_min(c, d)),
                ph_vec3_max(ph_vec3_max(a, b), ph_vec3_max(c, d))};
  return box;
}

#endif
