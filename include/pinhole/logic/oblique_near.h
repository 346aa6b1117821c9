/* Definitions and lemmas for oblique_near.h. */
#ifndef PINHOLE_LOGIC_OBLIQUE_NEAR_H
#define PINHOLE_LOGIC_OBLIQUE_NEAR_H

#include "projection.h"

/*@ logic real depth_span(ph_convention c) = far_depth(c) - near_depth(c);

    // The plane as m moves it: its dot product with the image of a point is that point's height.
    logic ph_vec4 plane_in_clip_space(ph_mat4 m, ph_plane plane) = \let r = transposed(m);
      scaled(vec4(height(plane, cross(r.y, r.z, r.w)), height(plane, cross(r.x, r.w, r.z)),
                  height(plane, cross(r.w, r.x, r.y)), height(plane, cross(r.z, r.y, r.x))),
             1 / determinant(m));

    predicate is_plane_in_clip_space(ph_vec4 k, ph_mat4 m, ph_plane plane) =
      \forall ph_vec4 p; dot(k, image(m, p)) == height(plane, p);

    // In clip space the eye, even that of a parallel projection, is the point at infinity from
    // which depth grows. This is 1 if it is on the negative side of the plane k, and else -1.
    logic real away_from_eye(ph_vec4 k, ph_convention c) =
      (c.reversed_z ? -k.z : k.z) > 0 ? 1. : -1.;

    logic real side_beyond(ph_mat4 m, ph_plane plane, ph_convention c) =
      away_from_eye(plane_in_clip_space(m, plane), c);

    // How far beyond the plane k the clip volume reaches, at the best of its four far corners.
    logic real reach(ph_vec4 k, ph_convention c) =
      magnitude(k.x) + magnitude(k.y) + away_from_eye(k, c) * (k.z * far_depth(c) + k.w);

    logic ph_mat4 with_z_row(ph_mat4 m, ph_vec4 row) = \let r = transposed(m);
      transposed(mat4(r.x, r.y, row, r.w));
    logic ph_mat4 oblique_near_matrix(ph_mat4 m, ph_plane plane, real scale, ph_convention c) =
      with_z_row(m, sum(scaled(transposed(m).w, near_depth(c)),
                        scaled(vec4(plane.normal.x, plane.normal.y, plane.normal.z, plane.d),
                               depth_span(c) * scale)));

    predicate oblique_near_status(ph_mat4_result result, ph_mat4 m, ph_plane plane, ph_vec4 k,
                                  ph_convention c) =
      k.z == 0         ? fails(result, PH_ERROR_EYE_ON_PLANE) :
      reach(k, c) <= 0 ? fails(result, PH_ERROR_DOMAIN) :
      ok_if_fits(result, oblique_near_matrix(m, plane, away_from_eye(k, c) * (1 / reach(k, c)), c));

    // Entry by entry, so that q stays a variable at which the prover can use a lemma.
    predicate is_image(ph_vec4 q, ph_mat4 m, ph_vec4 p) = \let i = image(m, p);
      q.x == i.x && q.y == i.y && q.z == i.z && q.w == i.w;

    // A point is beyond the plane if its height, times side, is positive.
    predicate cuts_all_before(ph_mat4 m, ph_plane plane, real side, ph_convention c) =
      \forall ph_vec4 p; side * height(plane, p) < 0 ==> !in_clip_volume(image(m, p), c);
    predicate keeps_all_beyond(ph_mat4 m, ph_mat4 old, ph_plane plane, real side, ph_convention c) =
      \forall ph_vec4 p, q; is_image(q, old, p) && in_clip_volume(q, c) ==>
        side * height(plane, p) >= 0 ==> in_clip_volume(image(m, p), c);
    predicate sees_nothing_beyond(ph_mat4 m, ph_plane plane, real side, ph_convention c) =
      \forall ph_vec4 p, q; is_image(q, m, p) && in_clip_volume(q, c) ==>
        side * height(plane, p) <= 0;

    predicate differs_only_in_depth(ph_mat4 m, ph_mat4 old) =
      \forall ph_vec4 p; \let now = image(m, p); \let was = image(old, p);
        now.x == was.x && now.y == was.y && now.w == was.w;
    predicate has_near_plane(ph_mat4 m, ph_plane plane, ph_convention c) =
      \forall ph_vec4 p; height(plane, p) == 0 ==> image(m, p).z == near_depth(c) * image(m, p).w;
*/

/*@ ghost
  /@ assigns \nothing;
     ensures x: \forall ph_vec4 q; -q.w <= q.x <= q.w ==>
       magnitude(k.x * q.x) <= magnitude(k.x) * q.w;
     ensures y: \forall ph_vec4 q; -q.w <= q.y <= q.w ==>
       magnitude(k.y * q.y) <= magnitude(k.y) * q.w;
     ensures z: \forall ph_vec4 q; least_depth(c) * q.w <= q.z <= q.w ==>
       away_from_eye(as_vec4(k), c) * k.z * (far_depth(c) * q.w - q.z) >= 0; @/
  void lemma_far_corner_is_furthest(ph_impl_vec4 k, ph_convention c) {}

  /@ assigns \nothing;
     ensures \forall ph_vec4 q; reach <= 0 <= q.w ==> reach * q.w <= 0; @/
  void lemma_no_reach(double reach) {}

  /@ requires positive: s > 0;
     assigns \nothing;
     ensures \forall ph_vec4 p; (s * height(plane, p) > 0 <==> height(plane, p) > 0) &&
                                (s * height(plane, p) < 0 <==> height(plane, p) < 0); @/
  void lemma_scaling_keeps_sides(ph_plane plane, double s) {}

  /@ requires reciprocal: s > 0 && reach * s == 1;
     requires side: side == 1 || side == -1;
     assigns \nothing;
     ensures \forall ph_vec4 p, q; side * height(plane, p) <= reach * q.w ==>
                                   s * side * height(plane, p) <= q.w; @/
  void lemma_share_of_reach(ph_plane plane, double side, double reach, double s) {}
*/

#endif
