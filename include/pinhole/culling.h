/* Culling: the planes round what a camera sees, quick tests against them, and facing.
   The tests are plain float arithmetic. Rounding can cull what only grazes a plane, by a few
   FLT_EPSILON of its distance from the origin. NaN culls nothing. */
#ifndef PINHOLE_CULLING_H
#define PINHOLE_CULLING_H

#include "internal/planes.h"
#include "logic/culling.h"
#include "types.h"

/* Not API. */
/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_frustum_planes_result ph_impl_frustum_planes_failure(ph_status cause) {
  ph_plane none = {{0, 0, 0}, 0};
  ph_frustum_planes_result result = {{none, none, none, none, none, none}, cause};
  return result;
}

/* Not API. The same half of space, with heights that are distances. With no normal it is all of
   space or none, as the far side of an infinite perspective is. */
/*@ assigns \nothing;
    ensures status: \result.status == PH_OK <==>
      is_zero(as_vec3(side.normal)) || is_finite(unit(as_plane(side)));
    ensures bound:     ok(\result) ==> is_bound(\result.value);
    ensures same_half: ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> inside(as_plane(side), p); */
static inline ph_plane_result ph_impl_bound(ph_impl_plane side) {
  if (ph_impl_length_squared(side.normal) == 0) {
    ph_plane_result at_infinity = {{{0, 0, 0}, side.d < 0 ? -1.0F : 1.0F}, PH_OK};
    return at_infinity;
  }
  return ph_impl_plane_narrow(ph_impl_unit_plane(side));
}

/* Not API. The plane that m takes to x X + y Y + z Z + w W = 0 in clip space. */
/*@ assigns \nothing;
    ensures status:    \result.status == PH_OK <==> side_fits(m, x, y, z, w);
    ensures bound:     ok(\result) ==> is_bound(\result.value);
    ensures same_half: ok(\result) ==> \forall ph_vec3 p;
      inside(\result.value, p) <==> dot(vec4(x, y, z, w), clip(m, p)) >= 0; */
static inline ph_plane_result ph_impl_clip_side(ph_mat4 m, double x, double y, double z, double w) {
  ph_impl_plane in_clip_space = {{x, y, z}, w};
  return ph_impl_bound(ph_impl_preimage(m, in_clip_space));
}

/** The six planes round all that clip_from_world takes into the clip volume, in world space. Any
    matrix will do: parallel, off-axis, with an infinite far plane or a slanted near one. */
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
static inline ph_frustum_planes_result ph_frustum_planes_from_mat4(ph_mat4 clip_from_world,
                                                                   ph_convention c) {
  if (!ph_impl_finite_mat4(clip_from_world)) {
    return ph_impl_frustum_planes_failure(PH_ERROR_NOT_FINITE);
  }
  double least_depth = c.zero_to_one ? 0.0 : -1.0;
  ph_plane_result low_x = ph_impl_clip_side(clip_from_world, 1, 0, 0, 1);
  ph_plane_result high_x = ph_impl_clip_side(clip_from_world, -1, 0, 0, 1);
  ph_plane_result low_y = ph_impl_clip_side(clip_from_world, 0, 1, 0, 1);
  ph_plane_result high_y = ph_impl_clip_side(clip_from_world, 0, -1, 0, 1);
  ph_plane_result low_z = ph_impl_clip_side(clip_from_world, 0, 0, 1, -least_depth);
  ph_plane_result high_z = ph_impl_clip_side(clip_from_world, 0, 0, -1, 1);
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

/* Not API. Whether p is more than margin behind the plane. NaN is not. */
/*@ assigns \nothing;
    ensures exactly: \result <==> height(plane, p) < -margin;
    ensures so_are_its_neighbours: \forall ph_vec3 step;
      \result && is_bound(plane) && margin >= 0 && dot(step, step) <= square(margin) ==>
      !inside(plane, sum(p, step)); */
static inline bool ph_impl_is_behind(ph_plane plane, ph_vec3 p, float margin) {
  //@ ghost lemma_steps_are_short(plane, margin);
  return plane.normal.x * p.x + plane.normal.y * p.y + plane.normal.z * p.z + plane.d < -margin;
}

/* Not API. The end of low..high that lies farthest along n. */
/*@ assigns \nothing;
    ensures value:    \result == (n < 0 ? low : high);
    ensures foremost: \forall ph_vec3 p;
      (low <= p.x <= high ==> n * p.x <= n * \result) &&
      (low <= p.y <= high ==> n * p.y <= n * \result) &&
      (low <= p.z <= high ==> n * p.z <= n * \result); */
static inline float ph_impl_foremost(float low, float high, float n) { return n < 0 ? low : high; }

/* Not API. */
/*@ assigns \nothing;
    ensures exactly:      \result <==> is_behind(plane, box);
    ensures all_of_it_is: \forall ph_vec3 p; \result && in_box(p, box) ==> !inside(plane, p); */
static inline bool ph_impl_box_is_behind(ph_plane plane, ph_box box) {
  ph_vec3 corner = {ph_impl_foremost(box.min.x, box.max.x, plane.normal.x),
                    ph_impl_foremost(box.min.y, box.max.y, plane.normal.y),
                    ph_impl_foremost(box.min.z, box.max.z, plane.normal.z)};
  return ph_impl_is_behind(plane, corner, 0);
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
static inline bool ph_frustum_may_see_sphere(ph_frustum_planes planes, ph_sphere sphere) {
  return !(ph_impl_is_behind(planes.left, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.right, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.bottom, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.top, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.z_near, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.z_far, sphere.center, sphere.radius));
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
static inline bool ph_frustum_may_see_box(ph_frustum_planes planes, ph_box box) {
  return !(ph_impl_box_is_behind(planes.left, box) || ph_impl_box_is_behind(planes.right, box) ||
           ph_impl_box_is_behind(planes.bottom, box) || ph_impl_box_is_behind(planes.top, box) ||
           ph_impl_box_is_behind(planes.z_near, box) || ph_impl_box_is_behind(planes.z_far, box));
}

/** Whether p is inside all six planes, or on them. */
/*@ assigns \nothing;
    ensures true_exactly_inside: \result <==> inside(planes, p); */
static inline bool ph_frustum_sees_point(ph_frustum_planes planes, ph_vec3 p) {
  ph_sphere speck = {p, 0};
  return ph_frustum_may_see_sphere(planes, speck);
}

/** 1 if the eye sees the front of a triangle, which is the side that (b - a) x (c - a) points to;
    -1 if it sees the back; 0 if it sees it edge-on, or an input is NaN. The eye is a point (w = 1),
    or the direction towards a parallel camera (w = 0). */
/*@ assigns \nothing;
    ensures is_a_sign: -1 <= \result <= 1;
    ensures every_point_of_it_faces_that_way: \forall ph_vec2 share;
      \let p = on_triangle(a, b, c, share.x, share.y);
      \let towards_eye = dot(triangle_normal(a, b, c), difference(xyz(eye), scaled(p, eye.w)));
      (\result == 1 <==> towards_eye > 0) && (\result == -1 <==> towards_eye < 0); */
static inline int ph_triangle_facing(ph_vec3 a, ph_vec3 b, ph_vec3 c, ph_vec4 eye) {
  return ph_impl_sign(ph_impl_height4(ph_impl_triangle_plane(a, b, c), eye));
}

#endif
