/* Not API. From a camera's view space back to the world, in double. */
#ifndef PINHOLE_INTERNAL_WORLD_H
#define PINHOLE_INTERNAL_WORLD_H

#include "../logic/camera.h"
#include "axes.h"
#include "frustum_sides.h"
#include "sight.h"

/*@ assigns \nothing;
    ensures status: camera_status(\result, camera); */
static inline ph_status ph_impl_camera_status(ph_camera camera) {
  if (!ph_impl_finite_mat4(camera.view_from_world) || !ph_impl_finite_mat4(camera.clip_from_view)) {
    return PH_ERROR_NOT_FINITE;
  }
  if (!ph_impl_is_affine(camera.view_from_world)) return PH_ERROR_WRONG_FORM;
  if (ph_impl_is_flat(ph_impl_axes_of(camera.view_from_world))) return PH_ERROR_SINGULAR;
  return PH_OK;
}

/* What a view takes to this point (w = 1) or direction (w = 0). */
/*@ requires solid: !flattens(view);
    assigns \nothing;
    ensures status:   ok(\result) || fails(\result, PH_ERROR_OUT_OF_RANGE);
    ensures goes_back: ok(\result) ==>
      sum(turned(view, \result.value), scaled(xyz(view.w), w)) == seen; */
static inline ph_vec3_result ph_impl_in_world(ph_mat4 view, ph_vec3 seen, double w) {
  ph_impl_axes dual = ph_impl_dual_axes(ph_impl_axes_of(view));
  ph_impl_vec3 v = ph_impl_sub(ph_impl_widen(seen), ph_impl_scale(ph_impl_xyz(view.w), w));
  ph_impl_vec3 p = {ph_impl_dot(dual.x, v), ph_impl_dot(dual.y, v), ph_impl_dot(dual.z, v)};
  return ph_impl_vec3_narrow(p);
}

/* A plane of view space in the world, moved out by what rounding does to heights near the eye. */
/*@ requires affine: is_nearly_affine(view);
    assigns \nothing;
    ensures status:    ok(\result) || \result.status == PH_ERROR_OUT_OF_RANGE;
    ensures bound:     ok(\result) ==> is_bound(\result.value);
    ensures same_half: ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> inside(plane, moved(view, p)); */
static inline ph_plane_result ph_impl_world_side(ph_mat4 view, ph_plane plane) {
  ph_mat4 affine = view;
  affine.w.w = 1;
  ph_impl_plane side = ph_impl_widen_plane(plane);
  ph_impl_plane size = ph_impl_preimage_size(affine, side);
  ph_impl_vec3 eye = ph_impl_coordinate_limits(ph_impl_axes_of(ph_mat4_transpose(view)),
                                               ph_impl_abs3(ph_impl_xyz(view.w)));
  double shift = (double)ph_impl_rounding_unit() * (ph_impl_dot(size.normal, eye) + size.d);
  ph_plane_result bound = ph_impl_bound(ph_impl_moved_out(affine, side, 0, shift));
  return bound.status == PH_OK ? bound : ph_impl_plane_failure(PH_ERROR_OUT_OF_RANGE);
}

/*@ requires affine: is_nearly_affine(view);
    assigns \nothing;
    ensures status: ok(\result) || fails(\result, PH_ERROR_OUT_OF_RANGE);
    ensures bounds: ok(\result) ==> are_bounds(\result.value);
    ensures same:   ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> inside(planes, moved(view, p)); */
static inline ph_frustum_planes_result ph_impl_world_sides(ph_mat4 view, ph_frustum_planes planes) {
  ph_plane_result left = ph_impl_world_side(view, planes.left);
  ph_plane_result right = ph_impl_world_side(view, planes.right);
  ph_plane_result bottom = ph_impl_world_side(view, planes.bottom);
  ph_plane_result top = ph_impl_world_side(view, planes.top);
  ph_plane_result z_near = ph_impl_world_side(view, planes.z_near);
  ph_plane_result z_far = ph_impl_world_side(view, planes.z_far);
  if (left.status != PH_OK || right.status != PH_OK || bottom.status != PH_OK ||
      top.status != PH_OK || z_near.status != PH_OK || z_far.status != PH_OK) {
    return ph_impl_frustum_planes_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_frustum_planes_result result = {
      {left.value, right.value, bottom.value, top.value, z_near.value, z_far.value}, PH_OK};
  return result;
}

/*@ requires usable: is_usable(camera);
    assigns \nothing;
    ensures status: is_sight_status(\result.status);
    ensures lands:  ok(\result) ==> lands_on(camera, \result.value, x, y, depth); */
static inline ph_vec3_result ph_impl_corner(ph_camera camera, double x, double y, double depth) {
  ph_impl_vec3 n = {x, y, depth};
  ph_vec3_result seen = ph_impl_unproject(camera.clip_from_view, n);
  if (seen.status != PH_OK) return seen;
  ph_vec3_result corner = ph_impl_in_world(camera.view_from_world, seen.value, 1);
  //@ ghost if (corner.status == PH_OK) lemma_same_image(camera, corner.value, seen.value);
  return corner;
}

typedef struct {
  ph_quad value;
  ph_status status;
} ph_impl_quad_result;

/*@ requires usable: is_usable(camera);
    assigns \nothing;
    ensures status:  is_sight_status(\result.status);
    ensures corners: \result.status == PH_OK ==> are_corners(\result.value, camera, depth, c); */
static inline ph_impl_quad_result ph_impl_quad_at(ph_camera camera, float depth, ph_convention c) {
  double top = (double)ph_convention_top_y(c);
  ph_vec3_result lower_left = ph_impl_corner(camera, -1, -top, (double)depth);
  ph_vec3_result lower_right = ph_impl_corner(camera, 1, -top, (double)depth);
  ph_vec3_result upper_left = ph_impl_corner(camera, -1, top, (double)depth);
  ph_vec3_result upper_right = ph_impl_corner(camera, 1, top, (double)depth);
  ph_impl_quad_result quad = {
      {lower_left.value, lower_right.value, upper_left.value, upper_right.value},
      lower_left.status};
  if (quad.status == PH_OK) quad.status = lower_right.status;
  if (quad.status == PH_OK) quad.status = upper_left.status;
  if (quad.status == PH_OK) quad.status = upper_right.status;
  return quad;
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_frustum_corners_result ph_impl_corners_failure(ph_status cause) {
  ph_quad none = {{0, 0, 0}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}};
  ph_frustum_corners_result result = {{none, none}, cause};
  return result;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(as_vec3(p)); */
static inline bool ph_impl_fits_floats(ph_dvec3 p) {
  return ph_impl_finite((float)p.x) && ph_impl_finite((float)p.y) && ph_impl_finite((float)p.z);
}

#endif
