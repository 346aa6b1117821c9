/* Not API. The steps of moving a projection's near plane. */
#ifndef PINHOLE_INTERNAL_NEAR_PLANE_H
#define PINHOLE_INTERNAL_NEAR_PLANE_H

#include "../convention.h"
#include "../logic/oblique_near.h"
#include "../matrix.h"
#include "cofactors.h"
#include "planes.h"
#include "result.h"
#include "rounding.h"

/*@ assigns \nothing;
    ensures value: \result == away_from_eye(as_vec4(k), c); */
static inline double ph_impl_away_from_eye(ph_impl_vec4 k, ph_convention c) {
  return (c.reversed_z ? k.z < 0 : k.z > 0) ? 1 : -1;
}

/*@ assigns \nothing;
    ensures value:    \result == reach(as_vec4(k), c);
    ensures furthest: \forall ph_vec4 q; in_clip_volume(q, c) ==>
      away_from_eye(as_vec4(k), c) * dot(as_vec4(k), q) <= \result * q.w; */
static inline double ph_impl_reach(ph_impl_vec4 k, ph_convention c) {
  //@ ghost lemma_far_corner_is_furthest(k, c);
  return ph_impl_abs(k.x) + ph_impl_abs(k.y) +
         ph_impl_away_from_eye(k, c) * (k.z * (double)ph_convention_far_depth(c) + k.w);
}

/*@ assigns \nothing;
    ensures value: \result == determinant(m); */
static inline double ph_impl_wide_determinant(ph_mat4 m) {
  return ph_impl_dot4(ph_impl_widen4(m.x), ph_impl_cross4(ph_impl_widen4(m.y), ph_impl_widen4(m.z),
                                                          ph_impl_widen4(m.w)));
}

/* Cramer's rule gives the plane as a sum of multiples of m's rows. */
/*@ requires invertible: determinant(m) != 0;
    assigns \nothing;
    ensures value:      as_vec4(\result) == plane_in_clip_space(m, plane);
    ensures same_plane: is_plane_in_clip_space(as_vec4(\result), m, plane); */
static inline ph_impl_vec4 ph_impl_plane_in_clip_space(ph_mat4 m, ph_plane plane) {
  ph_mat4 rows = ph_mat4_transpose(m);
  ph_impl_vec4 x = ph_impl_widen4(rows.x);
  ph_impl_vec4 y = ph_impl_widen4(rows.y);
  ph_impl_vec4 z = ph_impl_widen4(rows.z);
  ph_impl_vec4 w = ph_impl_widen4(rows.w);
  ph_impl_vec3 n = ph_impl_widen(plane.normal);
  ph_impl_vec4 p = {n.x, n.y, n.z, (double)plane.d};
  double s = ph_impl_reciprocal(ph_impl_wide_determinant(m));
  ph_impl_vec4 eye = ph_impl_cross4(w, x, y);
  double eye_size = ph_impl_dot4(ph_impl_abs4(p), ph_impl_abs4(eye));
  ph_impl_vec4 k = {ph_impl_dot4(p, ph_impl_cross4(y, z, w)) * s,
                    ph_impl_dot4(p, ph_impl_cross4(x, w, z)) * s,
                    ph_impl_unless_rounding(ph_impl_dot4(p, eye), 2 * eye_size) * s,
                    ph_impl_dot4(p, ph_impl_cross4(z, y, x)) * s};
  return k;
}

/* The new z row is the plane, scaled so that the far plane passes through the corner of
   the old volume that is furthest beyond it. k is the plane in clip space. */
/*@ requires same_plane: is_plane_in_clip_space(as_vec4(k), m, plane);
    assigns \nothing;
    ensures status: oblique_near_status(\result, m, plane, as_vec4(k), c);
    ensures same_xyw:   ok(\result) ==> differs_only_in_depth(\result.value, m);
    ensures near_plane: ok(\result) ==> has_near_plane(\result.value, plane, c);
    ensures cuts:       ok(\result) ==>
      cuts_all_before(\result.value, plane, away_from_eye(as_vec4(k), c), c);
    ensures keeps:      ok(\result) ==>
      keeps_all_beyond(\result.value, m, plane, away_from_eye(as_vec4(k), c), c);
    ensures refusal:    \result.status == PH_ERROR_DOMAIN ==>
      sees_nothing_beyond(m, plane, away_from_eye(as_vec4(k), c), c); */
static inline ph_mat4_result ph_impl_oblique_near(ph_mat4 m, ph_plane plane, ph_impl_vec4 k,
                                                  ph_convention c) {
  if (k.z == 0) return ph_impl_mat4_failure(PH_ERROR_EYE_ON_PLANE);
  double reach = ph_impl_reach(k, c);
  //@ ghost lemma_no_reach(reach);
  if (reach <= 0) return ph_impl_mat4_failure(PH_ERROR_DOMAIN);
  double near_depth = (double)ph_convention_near_depth(c);
  double span = (double)ph_convention_far_depth(c) - near_depth;
  double side = ph_impl_away_from_eye(k, c);
  double per_reach = ph_impl_reciprocal(reach);
  double scale = span * (side * per_reach);
  //@ ghost lemma_scaling_keeps_sides(plane, per_reach);
  //@ ghost lemma_share_of_reach(plane, side, reach, per_reach);

  ph_impl_mat4 clipped = {ph_impl_widen4(m.x), ph_impl_widen4(m.y), ph_impl_widen4(m.z),
                          ph_impl_widen4(m.w)};
  clipped.x.z = near_depth * clipped.x.w + scale * (double)plane.normal.x;
  clipped.y.z = near_depth * clipped.y.w + scale * (double)plane.normal.y;
  clipped.z.z = near_depth * clipped.z.w + scale * (double)plane.normal.z;
  clipped.w.z = near_depth * clipped.w.w + scale * (double)plane.d;
  return ph_impl_mat4_narrow(clipped);
}

#endif
