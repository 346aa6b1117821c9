/* Definitions for mat3.h and compose.h. */
#ifndef PINHOLE_LOGIC_COMPOSE_H
#define PINHOLE_LOGIC_COMPOSE_H

#include "../motion_types.h"
#include "quaternion.h"

/*@ logic ph_mat4 as_mat4(ph_mat3 m) = affine_matrix(m.x, m.y, m.z, vec3(0, 0, 0));
    predicate ok(ph_mat3_result r) = r.status == PH_OK;
    predicate fails(ph_mat3_result r, integer cause) =
      r.status == cause && as_mat4(r.value) == identity;

    predicate is_finite(ph_trs t) =
      is_finite(t.translation) && is_finite(numbers(t.rotation)) && is_finite(t.scale);
    predicate ok(ph_trs_result r) = r.status == PH_OK;
    predicate fails(ph_trs_result r, integer cause) = r.status == cause &&
      is_zero(r.value.translation) && numbers(r.value.rotation) == vec4(0, 0, 0, 1) &&
      r.value.scale == vec3(1, 1, 1);
    logic ph_mat4 trs_matrix(ph_trs t) = \let r = sandwich_matrix(unit_quat(numbers(t.rotation)));
      affine_matrix(scaled(xyz(r.x), t.scale.x), scaled(xyz(r.y), t.scale.y),
                    scaled(xyz(r.z), t.scale.z), t.translation);

    // The lengths of the axes, the first negative in a mirror; and the axes divided by them.
    logic ph_vec3 scale_of(ph_mat4 m) = \let x = length(xyz(m.x));
      vec3(volume(xyz(m.x), xyz(m.y), xyz(m.z)) < 0 ? -x : x, length(xyz(m.y)), length(xyz(m.z)));
    logic ph_mat4 unscaled(ph_mat4 m, ph_vec3 s) =
      affine_matrix(scaled(xyz(m.x), 1 / s.x), scaled(xyz(m.y), 1 / s.y),
                    scaled(xyz(m.z), 1 / s.z), vec3(0, 0, 0));
    predicate is_nearly_a_rotation(ph_mat4 m) = is_finite(m) && has_nearly_orthonormal_rows(m) &&
      volume(xyz(m.x), xyz(m.y), xyz(m.z)) > 0;
*/

#endif
