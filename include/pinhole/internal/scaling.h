/* Not API. Taking the scale out of a matrix. */
#ifndef PINHOLE_INTERNAL_SCALING_H
#define PINHOLE_INTERNAL_SCALING_H

#include "../logic/compose.h"
#include "axes.h"

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_trs_result ph_impl_trs_failure(ph_status cause) {
  ph_trs_result result = {{{0, 0, 0}, {0, 0, 0, 1}, {1, 1, 1}}, cause};
  return result;
}

/*@ assigns \nothing;
    ensures value:   as_vec3(\result) == scale_of(m);
    ensures lengths: square(\result.x) == dot(xyz(m.x), xyz(m.x)) &&
      is_root(\result.y, dot(xyz(m.y), xyz(m.y))) && is_root(\result.z, dot(xyz(m.z), xyz(m.z))); */
static inline ph_impl_vec3 ph_impl_scale_of(ph_mat4 m) {
  ph_impl_axes a = ph_impl_axes_of(m);
  ph_impl_vec3 scale = {ph_impl_sqrt(ph_impl_length_squared(a.x)),
                        ph_impl_sqrt(ph_impl_length_squared(a.y)),
                        ph_impl_sqrt(ph_impl_length_squared(a.z))};
  if (ph_impl_volume(a.x, a.y, a.z) < 0) scale.x = -scale.x;
  return scale;
}

/* The axes, each times its factor. */
/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, affine_matrix(
      scaled(as_vec3(a.x), x), scaled(as_vec3(a.y), y), scaled(as_vec3(a.z), z), origin)); */
static inline ph_mat4_result ph_impl_stretch(ph_impl_axes a, double x, double y, double z,
                                             ph_vec3 origin) {
  ph_impl_axes stretched = {ph_impl_scale(a.x, x), ph_impl_scale(a.y, y), ph_impl_scale(a.z, z)};
  return ph_impl_mat4_narrow(ph_impl_place(stretched, ph_impl_widen(origin)));
}

#endif
