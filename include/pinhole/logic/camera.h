/* Definitions and lemmas for camera.h. */
#ifndef PINHOLE_LOGIC_CAMERA_H
#define PINHOLE_LOGIC_CAMERA_H

#include "../camera_types.h"
#include "../motion_types.h"
#include "culling.h"
#include "inverse.h"
#include "view.h"
#include "viewport.h"

/*@ predicate camera_status(integer status, ph_camera k) =
      !(is_finite(k.view_from_world) && is_finite(k.clip_from_view))
                                            ? status == PH_ERROR_NOT_FINITE :
      !is_nearly_affine(k.view_from_world)  ? status == PH_ERROR_WRONG_FORM :
      flattens(k.view_from_world)           ? status == PH_ERROR_SINGULAR : status == PH_OK;
    predicate is_usable(ph_camera k) = camera_status(PH_OK, k);
    logic ph_vec3 in_view(ph_camera k, ph_vec3 p) = moved(k.view_from_world, p);

    // That of ph_unproject in view space, unless the point then fits no float in the world.
    predicate sight_status(integer status, ph_mat4 m, ph_vec3 device, ph_rect area, integer origin,
                           ph_convention c) =
      !are_finite(m, device, area) ? status == PH_ERROR_NOT_FINITE :
      has_no_area(area)            ? status == PH_ERROR_ZERO_EXTENT :
      !is_origin(origin)           ? status == PH_ERROR_BAD_CHOICE :
      unproject_status(status, m, normalised(device, area, origin, c)) ||
      (unproject_status(PH_OK, m, normalised(device, area, origin, c)) &&
       status == PH_ERROR_OUT_OF_RANGE);

    predicate is_zero(ph_quad q) = is_zero(q.lower_left) && is_zero(q.lower_right) &&
      is_zero(q.upper_left) && is_zero(q.upper_right);
    predicate ok(ph_frustum_corners_result r) = r.status == PH_OK;
    predicate fails(ph_frustum_corners_result r, integer cause) =
      r.status == cause && is_zero(r.value.z_near) && is_zero(r.value.z_far);
    predicate is_sight_status(integer status) = status == PH_OK || status == PH_ERROR_AT_INFINITY ||
      status == PH_ERROR_BEHIND_EYE || status == PH_ERROR_OUT_OF_RANGE;
    predicate lands_on(ph_camera k, ph_vec3 p, real x, real y, real depth) =
      lands_on(k.clip_from_view, in_view(k, p), vec3(x, y, depth));
    predicate are_corners(ph_quad q, ph_camera k, real depth, ph_convention c) =
      lands_on(k, q.lower_left, -1, -top_y(c), depth) && lands_on(k, q.lower_right, 1, -top_y(c), depth) &&
      lands_on(k, q.upper_left, -1, top_y(c), depth) && lands_on(k, q.upper_right, 1, top_y(c), depth);

    logic ph_vec3 as_vec3(ph_dvec3 p) = vec3(p.x, p.y, p.z);
*/

/*@ ghost
  /@ requires product(p, undo_p) == identity && product(v, undo_v) == identity;
     assigns \nothing;
     ensures product(p, product(v, product(undo_v, undo_p))) == identity; @/
  void lemma_undone(ph_mat4 p, ph_mat4 undo_p, ph_mat4 v, ph_mat4 undo_v) {}

  /@ requires in_view(k, p) == seen;
     assigns \nothing;
     ensures clip(k.clip_from_view, in_view(k, p)) == clip(k.clip_from_view, seen); @/
  void lemma_same_image(ph_camera k, ph_vec3 p, ph_vec3 seen) {}
*/

#endif
