/* The oblique near plane, after Lengyel: what lies before a mirror or a portal is clipped away by
   the projection itself. */
#ifndef PINHOLE_OBLIQUE_NEAR_H
#define PINHOLE_OBLIQUE_NEAR_H

#include "convention.h"
#include "internal/cofactors.h"
#include "internal/near_plane.h"
#include "internal/planes.h"
#include "internal/result.h"
#include "logic/oblique_near.h"
#include "matrix.h"
#include "types.h"

/** The projection with its near plane moved onto this plane of view space, whichever way the normal
    points. It may be any invertible projection, perspective or parallel, and a clip_from_world with
    a plane of the world will do too. The far plane tilts, but no more is cut than the plane cuts.
    If nothing of the old volume is beyond the plane, the status is PH_ERROR_DOMAIN. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(clip_from_view) && is_finite(plane)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(plane.normal)                            ? fails(\result, PH_ERROR_ZERO_NORMAL) :
      determinant(clip_from_view) == 0                 ? fails(\result, PH_ERROR_SINGULAR) :
      oblique_near_status(\result, clip_from_view, plane,
                          plane_in_clip_space(clip_from_view, plane), c);
    ensures keeps_x_y_and_w:           ok(\result) ==>
      differs_only_in_depth(\result.value, clip_from_view);
    ensures plane_lands_on_near_depth: ok(\result) ==> has_near_plane(\result.value, plane, c);
    ensures cuts_all_before_the_plane: ok(\result) ==>
      cuts_all_before(\result.value, plane, side_beyond(clip_from_view, plane, c), c);
    ensures cuts_nothing_beyond_it:    ok(\result) ==>
      keeps_all_beyond(\result.value, clip_from_view, plane,
                       side_beyond(clip_from_view, plane, c), c);
    ensures out_of_domain_only_if_nothing_is_beyond: \result.status == PH_ERROR_DOMAIN ==>
      sees_nothing_beyond(clip_from_view, plane, side_beyond(clip_from_view, plane, c), c); */
static inline PH_IMPL_API ph_mat4_result ph_oblique_near(ph_mat4 clip_from_view, ph_plane plane,
                                                         ph_convention c) {
  if (!ph_impl_finite_mat4(clip_from_view) || !ph_impl_finite_plane(plane)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (plane.normal.x == 0 && plane.normal.y == 0 && plane.normal.z == 0) {
    return ph_impl_mat4_failure(PH_ERROR_ZERO_NORMAL);
  }
  if (ph_impl_wide_determinant(clip_from_view) == 0) return ph_impl_mat4_failure(PH_ERROR_SINGULAR);
  return ph_impl_oblique_near(clip_from_view, plane,
                              ph_impl_plane_in_clip_space(clip_from_view, plane), c);
}

#endif
