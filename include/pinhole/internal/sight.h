/* Not API. From the world to normalised coordinates and back. Going back needs no inverse: the
   points that share a normalised x lie on a plane, as do those that share a y or a depth. */
#ifndef PINHOLE_INTERNAL_SIGHT_H
#define PINHOLE_INTERNAL_SIGHT_H

#include "../logic/viewport.h"
#include "device.h"
#include "planes.h"

/*@ assigns \nothing;
    ensures status:
      !are_finite(m, p, area) ? \result == PH_ERROR_NOT_FINITE :
      has_no_area(area)       ? \result == PH_ERROR_ZERO_EXTENT :
      !is_origin(origin)      ? \result == PH_ERROR_BAD_CHOICE : \result == PH_OK; */
static inline ph_status ph_impl_sight_status(ph_mat4 m, ph_vec3 p, ph_rect area, ph_origin origin) {
  if (!ph_impl_finite_mat4(m) || !ph_impl_finite3(p) || !ph_impl_finite_rect(area)) {
    return PH_ERROR_NOT_FINITE;
  }
  if (area.width == 0 || area.height == 0) return PH_ERROR_ZERO_EXTENT;
  if (!ph_impl_is_origin(origin)) return PH_ERROR_BAD_CHOICE;
  return PH_OK;
}

/*@ assigns \nothing;
    ensures value: \result == dot(row, point(as_vec3(p))); */
static inline double ph_impl_row_times(ph_vec4 row, ph_impl_vec3 p) {
  return (double)row.x * p.x + (double)row.y * p.y + (double)row.z * p.z + (double)row.w;
}

/*@ assigns \nothing;
    ensures value: as_vec4(\result) == clip(m, as_vec3(p)); */
static inline ph_impl_vec4 ph_impl_clip(ph_mat4 m, ph_impl_vec3 p) {
  ph_mat4 rows = ph_mat4_transpose(m);
  ph_impl_vec4 q = {ph_impl_row_times(rows.x, p), ph_impl_row_times(rows.y, p),
                    ph_impl_row_times(rows.z, p), ph_impl_row_times(rows.w, p)};
  return q;
}

/*@ requires not_at_infinity: q.w != 0;
    assigns \nothing;
    ensures value: as_vec3(\result) == divided(as_vec4(q)); */
static inline ph_impl_vec3 ph_impl_divide(ph_impl_vec4 q) {
  ph_impl_vec3 xyz = {q.x, q.y, q.z};
  return ph_impl_scale(xyz, ph_impl_reciprocal(q.w));
}

/*@ requires has_area: !has_no_area(area);
    assigns \nothing;
    ensures status: \let q = clip(m, as_vec3(p)); q.w <= 0 ? fails(\result, PH_ERROR_BEHIND_EYE) :
      ok_if_fits(\result, on_device(divided(q), area, origin, c));
    ensures appears: ok(\result) ==> appears_at(m, as_vec3(p), \result.value, area, origin, c); */
static inline ph_vec3_result ph_impl_project(ph_mat4 m, ph_impl_vec3 p, ph_rect area,
                                             ph_origin origin, ph_convention c) {
  ph_impl_vec4 q = ph_impl_clip(m, p);
  if (q.w <= 0) return ph_impl_vec3_failure(PH_ERROR_BEHIND_EYE);
  return ph_impl_vec3_narrow(ph_impl_on_device(ph_impl_divide(q), area, origin, c));
}

typedef struct {
  ph_impl_plane x, y, z;
} ph_impl_three_planes;

/*@ assigns \nothing;
    ensures x: as_plane(\result.x) == same_x(m, as_vec3(n));
    ensures y: as_plane(\result.y) == same_y(m, as_vec3(n));
    ensures z: as_plane(\result.z) == same_z(m, as_vec3(n)); */
static inline ph_impl_three_planes ph_impl_planes_through(ph_mat4 m, ph_impl_vec3 n) {
  ph_impl_three_planes in_clip_space = {{{1, 0, 0}, -n.x}, {{0, 1, 0}, -n.y}, {{0, 0, 1}, -n.z}};
  ph_impl_three_planes planes = {ph_impl_preimage(m, in_clip_space.x),
                                 ph_impl_preimage(m, in_clip_space.y),
                                 ph_impl_preimage(m, in_clip_space.z)};
  return planes;
}

/*@ assigns \nothing;
    ensures status:          unproject_status(\result.status, m, as_vec3(n));
    ensures zero_on_failure: !ok(\result) ==> is_zero(\result.value);
    ensures lands_there:     ok(\result) ==> lands_on(m, \result.value, as_vec3(n));
    ensures only_point:      \forall ph_vec3 p;
      determinant(m) != 0 && is_finite(p) && lands_on(m, p, as_vec3(n)) ==>
      ok(\result) && \result.value == p; */
static inline ph_vec3_result ph_impl_unproject(ph_mat4 m, ph_impl_vec3 n) {
  ph_impl_three_planes planes = ph_impl_planes_through(m, n);
  if (ph_impl_volume(planes.x.normal, planes.y.normal, planes.z.normal) == 0) {
    //@ ghost lemma_nothing_lands_at_infinity(m, n);
    return ph_impl_vec3_failure(PH_ERROR_AT_INFINITY);
  }
  ph_impl_vec3 p = ph_impl_meeting_point(planes.x, planes.y, planes.z);
  //@ ghost lemma_planes_meet(planes.x, planes.y, planes.z); lemma_same_w(m, p);
  if (ph_impl_clip(m, p).w <= 0) return ph_impl_vec3_failure(PH_ERROR_BEHIND_EYE);
  return ph_impl_vec3_narrow(p);
}

/* The direction that lies in two planes, and heads for the front of a third. */
/*@ requires one_point: volume(as_vec3(a), as_vec3(b), as_vec3(front)) != 0;
    assigns \nothing;
    ensures ok:       ok(\result);
    ensures unit:     ok(\result) ==> dot(\result.value, \result.value) == 1;
    ensures in_both:  ok(\result) ==>
      dot(\result.value, as_vec3(a)) == 0 && dot(\result.value, as_vec3(b)) == 0;
    ensures to_front: ok(\result) ==> dot(\result.value, as_vec3(front)) > 0; */
static inline ph_vec3_result ph_impl_along_both(ph_impl_vec3 a, ph_impl_vec3 b,
                                                ph_impl_vec3 front) {
  ph_impl_vec3 along = ph_impl_volume(a, b, front) > 0 ? ph_impl_cross(a, b) : ph_impl_cross(b, a);
  //@ ghost lemma_heads_for_front(along, front);
  return ph_impl_vec3_narrow(ph_impl_unit(along));
}

/*@ assigns \nothing;
    ensures status: fails(\result, cause); */
static inline ph_ray_result ph_impl_ray_failure(ph_status cause) {
  ph_ray_result result = {{{0, 0, 0}, {0, 0, 0}}, cause};
  return result;
}

/*@ assigns \nothing;
    ensures status:          unproject_status(\result.status, m, as_vec3(n));
    ensures zero_on_failure: !ok(\result) ==> fails(\result, \result.status);
    ensures starts_there:    ok(\result) ==> lands_on(m, \result.value.origin, as_vec3(n));
    ensures leads_in:        ok(\result) ==> leads_in(m, \result.value.direction, as_vec3(n), c);
    ensures unit:            ok(\result) ==>
      dot(\result.value.direction, \result.value.direction) == 1; */
static inline ph_ray_result ph_impl_ray_from(ph_mat4 m, ph_impl_vec3 n, ph_convention c) {
  ph_vec3_result start = ph_impl_unproject(m, n);
  if (start.status != PH_OK) return ph_impl_ray_failure(start.status);
  ph_impl_three_planes planes = ph_impl_planes_through(m, n);
  ph_impl_vec3 inwards = ph_impl_scale(planes.z.normal, c.reversed_z ? -1.0 : 1.0);
  ph_vec3_result direction = ph_impl_along_both(planes.x.normal, planes.y.normal, inwards);
  if (direction.status != PH_OK) return ph_impl_ray_failure(direction.status);
  ph_ray_result result = {{start.value, direction.value}, PH_OK};
  return result;
}

#endif
