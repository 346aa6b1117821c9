/* The six views of a cube map. */
#ifndef PINHOLE_CUBE_MAP_H
#define PINHOLE_CUBE_MAP_H

#include "camera_types.h"
#include "convention.h"
#include "internal/passes.h"
#include "logic/passes.h"

/** The view that draws a face as a lookup by direction expects it, under a square perspective of a
    quarter turn. The origin is where the texture's first row is in the picture: lower left in
    OpenGL, and upper left elsewhere. A right-handed view from the upper left has to mirror, as has
    a left-handed one from the lower left, so those swap which faces are front. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(eye)                          ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_cube_face(face) || !is_origin(origin) ? fails(\result, PH_ERROR_BAD_CHOICE) : ok(\result);
    ensures each_direction_is_drawn_where_a_lookup_finds_it: ok(\result) ==> \forall ph_vec3 p;
      \let v = on_cube_face(difference(p, eye), face);
      moved(\result.value, p) == vec3(v.x, device_up(origin) * v.y, forward_z(c) * v.z);
    ensures keeps_distances: is_isometry(\result.value); */
static inline PH_IMPL_API ph_mat4_result ph_cube_map_view(ph_vec3 eye, ph_cube_face face,
                                                          ph_origin origin, ph_convention c) {
  if (!ph_impl_finite3(eye)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  if (!ph_impl_is_cube_face(face) || !ph_impl_is_origin(origin))
    return ph_impl_mat4_failure(PH_ERROR_BAD_CHOICE);
  ph_impl_axes axes = ph_impl_cube_axes(face);
  ph_impl_vec3 y = ph_impl_scale(axes.y, ph_impl_device_up(origin));
  ph_impl_vec3 z = ph_impl_scale(axes.z, (double)ph_convention_forward_z(c));
  return ph_impl_mat4_narrow(ph_impl_view(axes.x, y, z, ph_impl_widen(eye)));
}

#endif
