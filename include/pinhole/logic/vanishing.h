/* Definitions and lemmas for vanishing.h. */
#ifndef PINHOLE_LOGIC_VANISHING_H
#define PINHOLE_LOGIC_VANISHING_H

#include "multiview.h"
#include "view.h"

/*@ // In any perspective w is the distance ahead, so a direction has a vanishing point unless it is
    // parallel to the view plane. This counts the world's axes that have one.
    logic integer vanishing_axes(ph_mat4 view) =
      (view.x.z != 0 ? 1 : 0) + (view.y.z != 0 ? 1 : 0) + (view.z.z != 0 ? 1 : 0);

    logic ph_vec3 level_view_z(ph_vec3 eye, ph_vec3 target, ph_convention c) =
      view_z(eye, vec3(target.x, eye.y, target.z), c);

    // The result is the view from the eye towards the target, with y up.
    predicate upright_view_status(ph_mat4_result result, ph_vec3 eye, ph_vec3 target,
                                  ph_convention c) =
      is_nearly_parallel(vec3(0, 1, 0), view_z(eye, target, c))
        ? fails(result, PH_ERROR_UP_PARALLEL)
        : ok_if_fits(result, look_at_matrix(eye, view_z(eye, target, c), vec3(0, 1, 0)));
*/

/*@ ghost
  /@ requires is_axis(as_vec3(axis)) && is_finite(p);
     assigns \nothing;
     ensures is_finite(dot(as_vec3(axis), p)); @/
  void lemma_coordinate_fits(ph_impl_vec3 axis, ph_vec3 p) {}

  /@ requires unit:  \let back = xyz(transposed(view).z); dot(back, back) == 1;
     requires along: is_zero(cross(xyz(transposed(view).z), vec3(x, y, z))) && x != 0 && z != 0;
     assigns \nothing;
     ensures view.x.z != 0 && view.z.z != 0 && (view.y.z == 0 <==> y == 0); @/
  void lemma_axes_in_sight(ph_mat4 view, double x, double y, double z) {}

  // Under any perspective, ph_vanishing_point finds one for as many axes as the view promises.
  /@ requires w_is_distance: transposed(clip_from_view).w == vec4(0, 0, forward_z(c), 0);
     assigns \nothing;
     ensures counts_vanishing_points: \let m = product(clip_from_view, view);
       vanishing_axes(view) == (image(m, identity.x).w != 0 ? 1 : 0) +
         (image(m, identity.y).w != 0 ? 1 : 0) + (image(m, identity.z).w != 0 ? 1 : 0); @/
  void theorem_axes_vanish(ph_mat4 clip_from_view, ph_mat4 view, ph_convention c) {}
*/

#endif
