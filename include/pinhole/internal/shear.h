/* Not API. The matrix that all oblique projections share. */
#ifndef PINHOLE_INTERNAL_SHEAR_H
#define PINHOLE_INTERNAL_SHEAR_H

#include "../logic/oblique.h"
#include "result.h"
#include "wide.h"

/* The one oblique matrix: each point moves by this step for each unit of z0 - z. */
/*@ assigns \nothing;
    ensures status: ok_if_fits(\result, oblique_matrix(as_vec3(step), z0)); */
static inline ph_mat4_result ph_impl_oblique(ph_impl_vec3 step, double z0) {
  ph_impl_mat4 oblique = {{1, 0, 0, 0},
                          {0, 1, 0, 0},
                          {-step.x, -step.y, 1 - step.z, 0},
                          {step.x * z0, step.y * z0, step.z * z0, 1}};
  return ph_impl_mat4_narrow(oblique);
}

/* z_step is 1 to flatten, and 0 to keep depth. */
/*@ assigns \nothing;
    ensures status: oblique_status(\result, along, z0, z_step); */
static inline ph_mat4_result ph_impl_oblique_along(ph_vec3 along, float z0, double z_step) {
  if (!ph_impl_finite3(along) || !ph_impl_finite(z0)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 v = ph_impl_widen(along);
  if (ph_impl_length_squared(v) == 0) return ph_impl_mat4_failure(PH_ERROR_ZERO_VECTOR);
  if (v.z == 0) return ph_impl_mat4_failure(PH_ERROR_PARALLEL);
  double per_z = ph_impl_reciprocal(v.z);
  ph_impl_vec3 step = {v.x * per_z, v.y * per_z, z_step};
  return ph_impl_oblique(step, (double)z0);
}

#endif
