/* Culling: the planes round what a camera sees, quick tests against them, and facing.
   Rounding errs on the side of keeping, so nothing inside the true frustum is culled. Nor is a
   shape that has a NaN in it. */
#ifndef PINHOLE_CULLING_H
#define PINHOLE_CULLING_H

#include "internal/frustum_sides.h"
#include "internal/planes.h"
#include "logic/culling.h"
#include "types.h"

/** The six planes round all that clip_from_world takes into the clip volume, in world space. Any
    matrix will do: parallel, off-axis, with an infinite far plane or a slanted near one. In floats
    each plane stands out by as much as an error of 3 FLT_EPSILON in the entries could move it,
    and one that such an error has lost, as a very distant far plane is, culls nothing. */
/*@ assigns \nothing;
    ensures status:
      !is_finite(clip_from_world)    ? fails(\result, PH_ERROR_NOT_FINITE) :
      !sides_fit(clip_from_world, c) ? fails(\result, PH_ERROR_OUT_OF_RANGE) : ok(\result);
    ensures inside_the_planes_is_inside_the_clip_volume: ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> in_clip_volume(clip(clip_from_world, p), c);
    ensures each_plane_has_its_name: ok(\result) ==> \forall ph_vec3 p;
      \let f = \result.value; \let q = clip(clip_from_world, p);
      (inside(f.left, p) <==> q.x >= -q.w) && (inside(f.right, p) <==> q.x <= q.w) &&
      (inside(f.bottom, p) <==> top_y(c) * q.y >= -q.w) &&
      (inside(f.top, p) <==> top_y(c) * q.y <= q.w) &&
      (inside(f.z_near, p) <==> deeper(c) * (q.z - near_depth(c) * q.w) >= 0) &&
      (inside(f.z_far, p) <==> deeper(c) * (q.z - far_depth(c) * q.w) <= 0);
    ensures heights_are_distances: ok(\result) ==> are_bounds(\result.value); */
static inline PH_IMPL_API ph_frustum_planes_result
ph_frustum_planes_from_mat4(ph_mat4 clip_from_world, ph_convention c) {
  if (!ph_impl_finite_mat4(clip_from_world)) {
    return ph_impl_frustum_planes_failure(PH_ERROR_NOT_FINITE);
  }
  double least_depth = c.zero_to_one ? 0.0 : -1.0;
  ph_impl_spread spread = ph_impl_spread_of(clip_from_world);
  ph_plane_result low_x = ph_impl_clip_side(clip_from_world, spread, 1, 0, 0, 1);
  ph_plane_result high_x = ph_impl_clip_side(clip_from_world, spread, -1, 0, 0, 1);
  ph_plane_result low_y = ph_impl_clip_side(clip_from_world, spread, 0, 1, 0, 1);
  ph_plane_result high_y = ph_impl_clip_side(clip_from_world, spread, 0, -1, 0, 1);
  ph_plane_result low_z = ph_impl_clip_side(clip_from_world, spread, 0, 0, 1, -least_depth);
  ph_plane_result high_z = ph_impl_clip_side(clip_from_world, spread, 0, 0, -1, 1);
  if (low_x.status != PH_OK || high_x.status != PH_OK || low_y.status != PH_OK ||
      high_y.status != PH_OK || low_z.status != PH_OK || high_z.status != PH_OK) {
    return ph_impl_frustum_planes_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_frustum_planes_result result = {
      {low_x.value, high_x.value, low_y.value, high_y.value, low_z.value, high_z.value}, PH_OK};
  if (c.y_down) {
    result.value.bottom = high_y.value;
    result.value.top = low_y.value;
  }
  if (c.reversed_z) {
    result.value.z_near = high_z.value;
    result.value.z_far = low_z.value;
  }
  return result;
}

/** False if the sphere lies wholly behind one of the planes, so that none of it can be seen.
    One that is just outside an edge of the frustum may be kept. */
/*@ assigns \nothing;
    ensures never_culls_what_is_seen: \forall ph_vec3 step;
      are_bounds(planes) && sphere.radius >= 0 && dot(step, step) <= square(sphere.radius) &&
      inside(planes, sum(sphere.center, step)) ==> \result;
    ensures culls_what_is_behind_a_plane: !\result <==>
      is_behind(planes.left, sphere) || is_behind(planes.right, sphere) ||
      is_behind(planes.bottom, sphere) || is_behind(planes.top, sphere) ||
      is_behind(planes.z_near, sphere) || is_behind(planes.z_far, sphere); */
static inline PH_IMPL_API bool ph_frustum_may_see_sphere(ph_frustum_planes planes,
                                                         ph_sphere sphere) {
  float radius = ph_impl_padded_radius(sphere);
  return !(ph_impl_is_behind(planes.left, sphere.center, radius) ||
           ph_impl_is_behind(planes.right, sphere.center, radius) ||
           ph_impl_is_behind(planes.bottom, sphere.center, radius) ||
           ph_impl_is_behind(planes.top, sphere.center, radius) ||
           ph_impl_is_behind(planes.z_near, sphere.center, radius) ||
           ph_impl_is_behind(planes.z_far, sphere.center, radius));
}

/** False if the box lies wholly behind one of the planes, so that none of it can be seen.
    One that is just outside an edge of the frustum may be kept. */
/*@ assigns \nothing;
    ensures never_culls_what_is_seen: \forall ph_vec3 p;
      in_box(p, box) && inside(planes, p) ==> \result;
    ensures culls_what_is_behind_a_plane: !\result <==>
      is_behind(planes.left, box) || is_behind(planes.right, box) ||
      is_behind(planes.bottom, box) || is_behind(planes.top, box) ||
      is_behind(planes.z_near, box) || is_behind(planes.z_far, box); */
static inline PH_IMPL_API bool ph_frustum_may_see_box(ph_frustum_planes planes, ph_box box) {
  ph_box b = ph_impl_padded_box(box);
  return !(ph_impl_box_is_behind(planes.left, b) || ph_impl_box_is_behind(planes.right, b) ||
           ph_impl_box_is_behind(planes.bottom, b) || ph_impl_box_is_behind(planes.top, b) ||
           ph_impl_box_is_behind(planes.z_near, b) || ph_impl_box_is_behind(planes.z_far, b));
}

/** Whether p is inside all six planes, or on them: exactly, for the floats given. */
/*@ assigns \nothing;
    ensures true_exactly_inside: \result <==> inside(planes, p); */
static inline PH_IMPL_API bool ph_frustum_sees_point(ph_frustum_planes planes, ph_vec3 p) {
  return !(ph_impl_is_outside(planes.left, p) || ph_impl_is_outside(planes.right, p) ||
           ph_impl_is_outside(planes.bottom, p) || ph_impl_is_outside(planes.top, p) ||
           ph_impl_is_outside(planes.z_near, p) || ph_impl_is_outside(planes.z_far, p));
}

/** 1 if the eye sees the front of a triangle, which is the side that (b - a) x (c - a) points to;
    -1 if it sees the back; 0 if it sees it edge-on, or an input is NaN. The eye is a point (w = 1),
    or the direction towards a parallel camera (w = 0). The answer is exact for the floats given. */
/*@ assigns \nothing;
    ensures is_a_sign: -1 <= \result <= 1;
    ensures every_point_of_it_faces_that_way: \forall ph_vec2 share;
      \let p = on_triangle(a, b, c, share.x, share.y);
      \let towards_eye = dot(triangle_normal(a, b, c), difference(xyz(eye), scaled(p, eye.w)));
      (\result == 1 <==> towards_eye > 0) && (\result == -1 <==> towards_eye < 0); */
static inline PH_IMPL_API int ph_triangle_facing(ph_vec3 a, ph_vec3 b, ph_vec3 c, ph_vec4 eye) {
  return ph_impl_sign(ph_impl_exact_height_over(a, b, c, eye));
}

#endif
