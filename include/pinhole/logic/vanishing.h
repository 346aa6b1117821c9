/* Definitions for vanishing.h. */
#ifndef PINHOLE_LOGIC_VANISHING_H
#define PINHOLE_LOGIC_VANISHING_H

#include "multiview.h"
#include "view.h"

/*@ // In any perspective w is the distance ahead, so a direction has a vanishing point unless it is
    // parallel to the view plane. This counts the world's axes that have one.
    logic integer vanishing_axes(ph_mat4 view) =
      (view.x.z != 0 ? 1 : 0) + (view.y.z != 0 ? 1 : 0) + (view.z.z != 0 ? 1 : 0);

    // The result is the view from the eye towards the target, with y up.
    predicate upright_view_status(ph_mat4_result result, ph_vec3 eye, ph_vec3 target,
                                  ph_convention c) =
      is_nearly_parallel(vec3(0, 1, 0), view_z(eye, target, c))
        ? fails(result, PH_ERROR_UP_PARALLEL)
        : ok_if_fits(result, look_at_matrix(eye, view_z(eye, target, c), vec3(0, 1, 0)));

    // The point of view space lies straight ahead, or straight above or below such a point.
    predicate is_on_centre_line(ph_vec3 p, ph_convention c) = p.x == 0 && ahead(p, c) > 0;
*/

#endif
