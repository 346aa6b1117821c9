/* Large worlds. Far from the origin, the product of a projection and a view loses its near and far
   planes to rounding. These functions take the two apart, and go through view space in double, so
   their answers are as good as floats can hold. The view must be affine, and not flat. */
#ifndef PINHOLE_CAMERA_H
#define PINHOLE_CAMERA_H

#include "affine.h"
#include "camera_types.h"
#include "culling.h"
#include "internal/world.h"
#include "inverse.h"
#include "logic/camera.h"
#include "motion_types.h"
#include "project.h"
#include "view.h"

/** ph_frustum_planes_from_mat4 for a camera. Each plane stands out by about FLT_EPSILON of the
    eye's distance from the origin, and the far plane is as good as the projection's own. */
/*@ assigns \nothing;
    ensures status: !is_usable(camera) ? camera_status(\result.status, camera) && fails(\result, \result.status)
      : ok(\result) || fails(\result, PH_ERROR_OUT_OF_RANGE);
    ensures inside_the_planes_is_inside_the_clip_volume: ok(\result) ==> \forall ph_vec3 p, seen;
      is_zero(difference(seen, in_view(camera, p))) ==>
      (inside(\result.value, p) <==> in_clip_volume(clip(camera.clip_from_view, seen), c));
    ensures heights_are_distances: ok(\result) ==> are_bounds(\result.value); */
static inline PH_IMPL_API ph_frustum_planes_result ph_camera_planes(ph_camera camera,
                                                                    ph_convention c) {
  ph_status cause = ph_impl_camera_status(camera);
  if (cause != PH_OK) return ph_impl_frustum_planes_failure(cause);
  ph_frustum_planes_result seen = ph_frustum_planes_from_mat4(camera.clip_from_view, c);
  if (seen.status != PH_OK) return seen;
  return ph_impl_world_sides(camera.view_from_world, seen.value);
}

/** The corners of what a camera sees. An infinite far plane is PH_ERROR_AT_INFINITY. */
/*@ assigns \nothing;
    ensures status: !is_usable(camera) ? camera_status(\result.status, camera)
      : is_sight_status(\result.status);
    ensures zero_on_failure: !ok(\result) ==> fails(\result, \result.status);
    ensures each_lands_on_its_corner_of_the_clip_volume: ok(\result) ==>
      are_corners(\result.value.z_near, camera, near_depth(c), c) &&
      are_corners(\result.value.z_far, camera, far_depth(c), c); */
static inline PH_IMPL_API ph_frustum_corners_result ph_camera_corners(ph_camera camera,
                                                                      ph_convention c) {
  ph_status cause = ph_impl_camera_status(camera);
  if (cause != PH_OK) return ph_impl_corners_failure(cause);
  ph_impl_quad_result z_near = ph_impl_quad_at(camera, ph_convention_near_depth(c), c);
  ph_impl_quad_result z_far = ph_impl_quad_at(camera, ph_convention_far_depth(c), c);
  if (z_near.status != PH_OK) return ph_impl_corners_failure(z_near.status);
  if (z_far.status != PH_OK) return ph_impl_corners_failure(z_far.status);
  ph_frustum_corners_result result = {{z_near.value, z_far.value}, PH_OK};
  return result;
}

/** world_from_clip: the inverse of the camera's product, wherever the eye is. Far from the origin,
    the matrix itself is coarse: ph_camera_unproject keeps more digits. */
/*@ assigns \nothing;
    ensures status: !is_usable(camera) ? camera_status(\result.status, camera) :
      is_nearly_singular(camera.clip_from_view)
        ? \result.status == PH_ERROR_SINGULAR || \result.status == PH_ERROR_OUT_OF_RANGE
        : ok(\result) || \result.status == PH_ERROR_OUT_OF_RANGE;
    ensures identity_if_refused: !ok(\result) ==> \result.value == identity;
    ensures right_inverse: ok(\result) && is_affine(camera.view_from_world) ==>
      product(camera.clip_from_view, product(camera.view_from_world, \result.value)) == identity; */
static inline PH_IMPL_API ph_mat4_result ph_camera_inverse(ph_camera camera) {
  ph_status cause = ph_impl_camera_status(camera);
  if (cause != PH_OK) return ph_impl_mat4_failure(cause);
  ph_mat4_result world_from_view = ph_mat4_inverse_affine(camera.view_from_world);
  if (world_from_view.status != PH_OK) return world_from_view;
  ph_mat4_result view_from_clip = ph_mat4_inverse(camera.clip_from_view);
  if (view_from_clip.status != PH_OK) return view_from_clip;
  /*@ ghost if (camera.view_from_world.w.w == 1)
        lemma_undone(camera.clip_from_view, view_from_clip.value, camera.view_from_world,
                     world_from_view.value); */
  return ph_impl_mat4_checked(ph_mat4_mul(world_from_view.value, view_from_clip.value));
}

/** ph_project for a camera. */
/*@ assigns \nothing;
    ensures status: \let q = clip(camera.clip_from_view, in_view(camera, p));
      !is_usable(camera) ? camera_status(\result.status, camera) && fails(\result, \result.status) :
      !(is_finite(p) && is_finite(area)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      has_no_area(area)                  ? fails(\result, PH_ERROR_ZERO_EXTENT) :
      !is_origin(origin)                 ? fails(\result, PH_ERROR_BAD_CHOICE) :
      q.w <= 0                           ? fails(\result, PH_ERROR_BEHIND_EYE) :
      ok_if_fits(\result, on_device(divided(q), area, origin, c));
    ensures point_appears_there: ok(\result) ==>
      appears_at(camera.clip_from_view, in_view(camera, p), \result.value, area, origin, c); */
static inline PH_IMPL_API ph_vec3_result ph_camera_project(ph_camera camera, ph_vec3 p,
                                                           ph_rect area, ph_origin origin,
                                                           ph_convention c) {
  ph_status cause = ph_impl_camera_status(camera);
  if (cause != PH_OK) return ph_impl_vec3_failure(cause);
  ph_status bad_input = ph_impl_sight_status(camera.clip_from_view, p, area, origin);
  if (bad_input != PH_OK) return ph_impl_vec3_failure(bad_input);
  ph_impl_vec4 seen = ph_impl_clip(camera.view_from_world, ph_impl_widen(p));
  ph_impl_vec3 in_view = {seen.x, seen.y, seen.z};
  return ph_impl_project(camera.clip_from_view, in_view, area, origin, c);
}

/** ph_unproject for a camera. */
/*@ assigns \nothing;
    ensures status: !is_usable(camera) ? camera_status(\result.status, camera)
      : sight_status(\result.status, camera.clip_from_view, device, area, origin, c);
    ensures zero_on_failure: !ok(\result) ==> is_zero(\result.value);
    ensures appears_there:   ok(\result) ==>
      appears_at(camera.clip_from_view, in_view(camera, \result.value), device, area, origin, c); */
static inline PH_IMPL_API ph_vec3_result ph_camera_unproject(ph_camera camera, ph_vec3 device,
                                                             ph_rect area, ph_origin origin,
                                                             ph_convention c) {
  ph_status cause = ph_impl_camera_status(camera);
  if (cause != PH_OK) return ph_impl_vec3_failure(cause);
  ph_vec3_result seen = ph_unproject(camera.clip_from_view, device, area, origin, c);
  if (seen.status != PH_OK) return seen;
  ph_vec3_result p = ph_impl_in_world(camera.view_from_world, seen.value, 1);
  //@ ghost if (p.status == PH_OK) lemma_same_image(camera, p.value, seen.value);
  return p;
}

/** ph_pick_ray for a camera. The direction keeps all its digits wherever the eye is. Its length is
    1 in view space, and so in the world too unless the view scales. */
/*@ assigns \nothing;
    ensures status: !is_usable(camera) ? camera_status(\result.status, camera) : sight_status(
      \result.status, camera.clip_from_view, on_near_plane(device, c), area, origin, c);
    ensures zero_on_failure:      !ok(\result) ==> fails(\result, \result.status);
    ensures starts_on_near_plane: ok(\result) ==>
      appears_at(camera.clip_from_view, in_view(camera, \result.value.origin),
                 on_near_plane(device, c), area, origin, c);
    ensures stays_under_the_point_and_heads_for_the_far_plane: ok(\result) ==>
      leads_in(camera.clip_from_view, turned(camera.view_from_world, \result.value.direction),
               normalised(on_near_plane(device, c), area, origin, c), c); */
static inline PH_IMPL_API ph_ray_result ph_camera_pick_ray(ph_camera camera, ph_vec2 device,
                                                           ph_rect area, ph_origin origin,
                                                           ph_convention c) {
  ph_status cause = ph_impl_camera_status(camera);
  if (cause != PH_OK) return ph_impl_ray_failure(cause);
  ph_ray_result seen = ph_pick_ray(camera.clip_from_view, device, area, origin, c);
  if (seen.status != PH_OK) return seen;
  ph_vec3_result start = ph_impl_in_world(camera.view_from_world, seen.value.origin, 1);
  ph_vec3_result along = ph_impl_in_world(camera.view_from_world, seen.value.direction, 0);
  if (start.status != PH_OK || along.status != PH_OK)
    return ph_impl_ray_failure(PH_ERROR_OUT_OF_RANGE);
  ph_ray_result result = {{start.value, along.value}, PH_OK};
  return result;
}

/** p as seen from an eye, rounded to floats only after the subtraction. Place each model there, and
    draw with ph_look_at_relative. A coordinate beyond FLT_MAX counts as not finite. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(as_vec3(p)) && is_finite(as_vec3(eye))) ? fails(\result, PH_ERROR_NOT_FINITE) :
      ok_if_fits(\result, difference(as_vec3(p), as_vec3(eye)));
    ensures leads_from_the_eye_to_p: ok(\result) ==> sum(as_vec3(eye), \result.value) == as_vec3(p); */
static inline PH_IMPL_API ph_vec3_result ph_relative_to(ph_dvec3 p, ph_dvec3 eye) {
  if (!ph_impl_fits_floats(p) || !ph_impl_fits_floats(eye)) {
    return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 offset = {p.x - eye.x, p.y - eye.y, p.z - eye.z};
  return ph_impl_vec3_narrow(offset);
}

/** ph_look_at for points that ph_relative_to has measured from the same eye. It only turns, so
    nothing trembles however far out the eye is. The target is rounded as those points are. */
/*@ assigns \nothing;
    ensures status: \let sight = difference(as_vec3(target), as_vec3(eye));
      \let z = view_z(vec3(0, 0, 0), sight, c);
      !(is_finite(as_vec3(eye)) && is_finite(as_vec3(target))) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_finite(sight)         ? fails(\result, PH_ERROR_OUT_OF_RANGE) :
      !is_finite(up)            ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(sight)            ? fails(\result, PH_ERROR_EYE_AT_TARGET) :
      is_zero(up)               ? fails(\result, PH_ERROR_ZERO_UP) :
      is_nearly_parallel(up, z) ? fails(\result, PH_ERROR_UP_PARALLEL) :
                                  ok_if_fits(\result, look_at_matrix(vec3(0, 0, 0), z, up));
    ensures rotation:     ok(\result) ==> is_rotation(\result.value);
    ensures target_ahead: ok(\result) ==> \let sight = difference(as_vec3(target), as_vec3(eye));
      moved(\result.value, sight) == vec3(0, 0, forward_z(c) * length(view_z(vec3(0, 0, 0), sight, c)));
    ensures up_is_up:     ok(\result) ==>
      turned(\result.value, up).x == 0 && turned(\result.value, up).y > 0; */
static inline PH_IMPL_API ph_mat4_result ph_look_at_relative(ph_dvec3 eye, ph_dvec3 target,
                                                             ph_vec3 up, ph_convention c) {
  ph_vec3_result sight = ph_relative_to(target, eye);
  if (sight.status != PH_OK) return ph_impl_mat4_failure(sight.status);
  ph_vec3 origin = {0, 0, 0};
  return ph_look_at(origin, sight.value, up, c);
}

#endif
