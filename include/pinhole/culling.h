/* Culling: the planes round what a camera sees, and quick tests against them. */
#ifndef PINHOLE_CULLING_H
#define PINHOLE_CULLING_H

#include "convention.h"
#include "internal/planes.h"
#include "logic/culling.h"
#include "types.h"

/*@ assigns \nothing;
    ensures status: \result.status == cause; */
static inline ph_frustum_planes_result ph_impl_frustum_planes_failure(ph_status cause) {
  ph_plane none = {{0, 0, 0}, 0};
  ph_frustum_planes_result result = {{none, none, none, none, none, none}, cause};
  return result;
}

static inline ph_plane_result ph_impl_bound(ph_impl_plane side) {
  if (ph_impl_length_squared(side.normal) == 0) {
    ph_plane_result at_infinity = {{{0, 0, 0}, side.d < 0 ? -1.0F : 1.0F}, PH_OK};
    return at_infinity;
  }
  return ph_impl_plane_narrow(ph_impl_unit_plane(side));
}

static inline ph_plane_result ph_impl_side(ph_mat4 m, double x, double y, double z, double w) {
  ph_impl_plane in_clip_space = {{x, y, z}, w};
  return ph_impl_bound(ph_impl_preimage(m, in_clip_space));
}

/** The six planes round all that clip_from_world takes into the clip volume, in world space. Any
    matrix will do: parallel, off-axis, with an infinite far plane or a slanted near one. */
static inline ph_frustum_planes_result ph_frustum_planes_from_mat4(ph_mat4 clip_from_world,
                                                                   ph_convention c) {
  if (!ph_impl_finite_mat4(clip_from_world)) {
    return ph_impl_frustum_planes_failure(PH_ERROR_NOT_FINITE);
  }
  double up = (double)ph_convention_top_y(c);
  double deeper = c.reversed_z ? -1.0 : 1.0;
  double near_depth = (double)ph_convention_near_depth(c);
  double far_depth = (double)ph_convention_far_depth(c);
  ph_plane_result left = ph_impl_side(clip_from_world, 1, 0, 0, 1);
  ph_plane_result right = ph_impl_side(clip_from_world, -1, 0, 0, 1);
  ph_plane_result bottom = ph_impl_side(clip_from_world, 0, up, 0, 1);
  ph_plane_result top = ph_impl_side(clip_from_world, 0, -up, 0, 1);
  ph_plane_result z_near = ph_impl_side(clip_from_world, 0, 0, deeper, -deeper * near_depth);
  ph_plane_result z_far = ph_impl_side(clip_from_world, 0, 0, -deeper, deeper * far_depth);
  if (left.status != PH_OK || right.status != PH_OK || bottom.status != PH_OK ||
      top.status != PH_OK || z_near.status != PH_OK || z_far.status != PH_OK) {
    return ph_impl_frustum_planes_failure(PH_ERROR_OUT_OF_RANGE);
  }
  ph_frustum_planes_result result = {
      {left.value, right.value, bottom.value, top.value, z_near.value, z_far.value}, PH_OK};
  return result;
}

/* Not API. Whether p is more than margin behind the plane. NaN is not. */
/*@ assigns \nothing;
    ensures exactly: \result <==> height(plane, p) < -margin; */
static inline bool ph_impl_is_behind(ph_plane plane, ph_vec3 p, float margin) {
  return plane.normal.x * p.x + plane.normal.y * p.y + plane.normal.z * p.z + plane.d < -margin;
}

static inline bool ph_impl_box_is_behind(ph_plane plane, ph_box box) {
  ph_vec3 foremost = {plane.normal.x < 0 ? box.min.x : box.max.x,
                      plane.normal.y < 0 ? box.min.y : box.max.y,
                      plane.normal.z < 0 ? box.min.z : box.max.z};
  return ph_impl_is_behind(plane, foremost, 0);
}

/** False if the sphere lies wholly behind one of the planes, so that none of it can be seen. */
static inline bool ph_frustum_may_see_sphere(ph_frustum_planes planes, ph_sphere sphere) {
  return !(ph_impl_is_behind(planes.left, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.right, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.bottom, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.top, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.z_near, sphere.center, sphere.radius) ||
           ph_impl_is_behind(planes.z_far, sphere.center, sphere.radius));
}

/** False if the box lies wholly behind one of the planes, so that none of it can be seen. */
static inline bool ph_frustum_may_see_box(ph_frustum_planes planes, ph_box box) {
  return !(ph_impl_box_is_behind(planes.left, box) || ph_impl_box_is_behind(planes.right, box) ||
           ph_impl_box_is_behind(planes.bottom, box) || ph_impl_box_is_behind(planes.top, box) ||
           ph_impl_box_is_behind(planes.z_near, box) || ph_impl_box_is_behind(planes.z_far, box));
}

/** Whether p is inside all six planes, or on them. */
static inline bool ph_frustum_sees_point(ph_frustum_planes planes, ph_vec3 p) {
  ph_sphere dot = {p, 0};
  return ph_frustum_may_see_sphere(planes, dot);
}

#endif
