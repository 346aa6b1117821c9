/* Vanishing points, and the views in which one, two or three of the world's axes have one.
   The views are view_from_world matrices with y up, to go with any perspective. */
#ifndef PINHOLE_VANISHING_H
#define PINHOLE_VANISHING_H

#include "internal/result.h"
#include "internal/wide.h"
#include "logic/vanishing.h"
#include "multiview.h"
#include "types.h"
#include "view.h"

/** Where all lines with this direction meet, in normalised coordinates. Lines that stay parallel in
    the picture meet nowhere, and are refused as PH_ERROR_AT_INFINITY. */
/*@ assigns \nothing;
    ensures status: \let q = image(clip_from_world, direction(along));
      !(is_finite(clip_from_world) && is_finite(along)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(along)                                    ? fails(\result, PH_ERROR_ZERO_VECTOR) :
      q.w == 0                                          ? fails(\result, PH_ERROR_AT_INFINITY) :
      ok_if_fits(\result, scaled(xyz(q), 1 / q.w));
    ensures parallel_lines_meet_there: ok(\result) ==> \forall ph_vec3 p, real t;
      \let a = image(clip_from_world, point(p));
      \let b = image(clip_from_world, point(sum(p, scaled(along, t))));
      b == sum(a, scaled(point(\result.value), b.w - a.w)); */
static inline PH_IMPL_API ph_vec3_result ph_vanishing_point(ph_mat4 clip_from_world,
                                                            ph_vec3 along) {
  if (!ph_impl_finite_mat4(clip_from_world) || !ph_impl_finite3(along)) {
    return ph_impl_vec3_failure(PH_ERROR_NOT_FINITE);
  }
  ph_impl_vec3 v = ph_impl_widen(along);
  if (ph_impl_length_squared(v) == 0) return ph_impl_vec3_failure(PH_ERROR_ZERO_VECTOR);
  ph_impl_vec4 x = ph_impl_widen4(clip_from_world.x);
  ph_impl_vec4 y = ph_impl_widen4(clip_from_world.y);
  ph_impl_vec4 z = ph_impl_widen4(clip_from_world.z);
  ph_impl_vec3 image = {x.x * v.x + y.x * v.y + z.x * v.z, x.y * v.x + y.y * v.y + z.y * v.z,
                        x.z * v.x + y.z * v.y + z.z * v.z};
  double w = x.w * v.x + y.w * v.y + z.w * v.z;
  if (w == 0) return ph_impl_vec3_failure(PH_ERROR_AT_INFINITY);
  return ph_impl_vec3_narrow(ph_impl_scale(image, ph_impl_reciprocal(w)));
}

/** One-point perspective: the view from the eye, square on to one side of the model. It is turned
    as ph_principal_view is. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(eye) ? fails(\result, PH_ERROR_NOT_FINITE) :
      !is_side(side)  ? fails(\result, PH_ERROR_BAD_CHOICE) : ok(\result);
    ensures rigid:               ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:       ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures side_faces_camera:   ok(\result) ==>
      turned(\result.value, outward(side, c)) == backward(c);
    ensures right_way_up:        ok(\result) ==>
      turned(\result.value, outward(side_above(side), c)) == vec3(0, 1, 0);
    ensures one_vanishing_point: ok(\result) ==> vanishing_axes(\result.value) == 1; */
static inline PH_IMPL_API ph_mat4_result ph_one_point_view(ph_vec3 eye, ph_side side,
                                                           ph_convention c) {
  if (!ph_impl_finite3(eye)) return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  ph_mat4_result turn = ph_principal_view(side, c);
  if (turn.status != PH_OK) return turn;
  ph_mat4 m = turn.value;
  ph_impl_vec3 x = {(double)m.x.x, (double)m.y.x, (double)m.z.x};
  ph_impl_vec3 y = {(double)m.x.y, (double)m.y.y, (double)m.z.y};
  ph_impl_vec3 z = {(double)m.x.z, (double)m.y.z, (double)m.z.z};
  //@ ghost lemma_coordinate_fits(x, eye); lemma_coordinate_fits(y, eye);
  //@ ghost lemma_coordinate_fits(z, eye);
  return ph_impl_mat4_narrow(ph_impl_view(x, y, z, ph_impl_widen(eye)));
}

/** Two-point perspective: the view from the eye that turns towards the target but stays level, so
    that verticals stay vertical. A lens shift then brings the target to the centre. The eye and
    the target must differ in both x and z: otherwise fewer axes would vanish. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(eye) && is_finite(target)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      eye == target                          ? fails(\result, PH_ERROR_EYE_AT_TARGET) :
      eye.x == target.x || eye.z == target.z ? fails(\result, PH_ERROR_PARALLEL) :
      ok_if_fits(\result, look_at_matrix(eye, level_view_z(eye, target, c), vec3(0, 1, 0)));
    ensures rigid:                   ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:           ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures target_on_centre_line:   ok(\result) ==>
      \let p = moved(\result.value, target);
      p.x == 0 && ahead(p, c) == length(level_view_z(eye, target, c));
    ensures verticals_stay_vertical: ok(\result) ==>
      is_upright(\result.value) && \result.value.y.z == 0;
    ensures two_vanishing_points:    ok(\result) ==> vanishing_axes(\result.value) == 2; */
static inline PH_IMPL_API ph_mat4_result ph_two_point_view(ph_vec3 eye, ph_vec3 target,
                                                           ph_convention c) {
  if (!ph_impl_finite3(eye) || !ph_impl_finite3(target)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (eye.x == target.x && eye.y == target.y && eye.z == target.z) {
    return ph_impl_mat4_failure(PH_ERROR_EYE_AT_TARGET);
  }
  if (eye.x == target.x || eye.z == target.z) return ph_impl_mat4_failure(PH_ERROR_PARALLEL);
  ph_vec3 level_target = {target.x, eye.y, target.z};
  ph_vec3 up = {0, 1, 0};
  ph_mat4_result view = ph_look_at(eye, level_target, up, c);
  /*@ ghost if (view.status == PH_OK)
        lemma_axes_in_sight(view.value, target.x - eye.x, 0, target.z - eye.z); */
  return view;
}

/** Three-point perspective: the view from the eye towards the target. They must differ in x, y and
    z: otherwise fewer axes would vanish. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(eye) && is_finite(target)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      eye == target                          ? fails(\result, PH_ERROR_EYE_AT_TARGET) :
      eye.x == target.x || eye.y == target.y || eye.z == target.z
                                             ? fails(\result, PH_ERROR_PARALLEL) :
                                               upright_view_status(\result, eye, target, c);
    ensures rigid:                  ok(\result) ==> is_rigid(\result.value);
    ensures eye_to_origin:          ok(\result) ==> moved(\result.value, eye) == vec3(0, 0, 0);
    ensures target_ahead:           ok(\result) ==>
      moved(\result.value, target) == vec3(0, 0, forward_z(c) * length(view_z(eye, target, c)));
    ensures upright:                ok(\result) ==> is_upright(\result.value);
    ensures three_vanishing_points: ok(\result) ==> vanishing_axes(\result.value) == 3; */
static inline PH_IMPL_API ph_mat4_result ph_three_point_view(ph_vec3 eye, ph_vec3 target,
                                                             ph_convention c) {
  if (!ph_impl_finite3(eye) || !ph_impl_finite3(target)) {
    return ph_impl_mat4_failure(PH_ERROR_NOT_FINITE);
  }
  if (eye.x == target.x && eye.y == target.y && eye.z == target.z) {
    return ph_impl_mat4_failure(PH_ERROR_EYE_AT_TARGET);
  }
  if (eye.x == target.x || eye.y == target.y || eye.z == target.z) {
    return ph_impl_mat4_failure(PH_ERROR_PARALLEL);
  }
  ph_vec3 up = {0, 1, 0};
  ph_mat4_result view = ph_look_at(eye, target, up, c);
  /*@ ghost if (view.status == PH_OK)
        lemma_axes_in_sight(view.value, target.x - eye.x, target.y - eye.y, target.z - eye.z); */
  return view;
}

#endif
