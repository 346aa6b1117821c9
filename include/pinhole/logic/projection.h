/* Definitions for projection.h and viewport.h. */
#ifndef PINHOLE_LOGIC_PROJECTION_H
#define PINHOLE_LOGIC_PROJECTION_H

#include "geometry.h"

/* What a perspective does to every point p of view space. */
/*@ logic ph_vec4 clip(ph_mat4 m, ph_vec3 p) = image(m, point(p));

    predicate divides_by_distance(ph_mat4 m, ph_convention c) =
      \forall ph_vec3 p; clip(m, p).w == ahead(p, c);

    // The ray from the eye to p crosses the near plane as far along l..r as p's image lies along
    // -1..1. Both sides are multiplied by p's distance, so that nothing is divided.
    predicate frames_x(ph_mat4 m, real l, real r, real z_near, ph_convention c) =
      \forall ph_vec3 p; \let d = ahead(p, c); \let q = clip(m, p);
        (p.x * z_near - l * d) * 2 == (q.x + d) * (r - l);
    predicate frames_y(ph_mat4 m, real b, real t, real z_near, ph_convention c) =
      \forall ph_vec3 p; \let d = ahead(p, c); \let q = clip(m, p);
        (p.y * z_near - b * d) * 2 == (top_y(c) * q.y + d) * (t - b);

    predicate is_infinite(real z_far) = z_far > FLT_MAX;
    predicate is_far_distance(real z_far) = is_finite(z_far) || is_infinite(z_far);

    // Near and far land on their depths. For an infinite far, that is the point at infinity ahead.
    predicate frames_depth(ph_mat4 m, real z_near, real z_far, ph_convention c) =
      \forall ph_vec3 p; \let d = ahead(p, c);
        (d == z_near ==> clip(m, p).z == near_depth(c) * d) &&
        (is_infinite(z_far) ? image(m, direction(p)).z == far_depth(c) * d
                            : d == z_far ==> clip(m, p).z == far_depth(c) * d);

    // Of two points in front of the eye, the one nearer the far plane is nearer the far depth.
    predicate keeps_depth_order(ph_mat4 m, real z_near, real z_far, ph_convention c) =
      \forall ph_vec3 p, q; 0 < ahead(p, c) < ahead(q, c) ==>
        \let gain = clip(m, q).z * ahead(p, c) - clip(m, p).z * ahead(q, c);
        (z_near < z_far <==> near_depth(c) < far_depth(c)) ? gain > 0 : gain < 0;

    predicate in_clip_volume(ph_vec4 q, ph_convention c) =
      -q.w <= q.x <= q.w && -q.w <= q.y <= q.w && least_depth(c) * q.w <= q.z <= q.w;
    predicate in_frustum(ph_vec3 p, real l, real r, real b, real t, real z_near, real z_far,
                         ph_convention c) = \let d = ahead(p, c);
      (is_infinite(z_far) ? z_near <= d : between(d, z_near, z_far)) &&
      between(p.x * z_near, l * d, r * d) && between(p.y * z_near, b * d, t * d);

    logic real half_height(real fov_y, real distance) = distance * \tan(fov_y / 2);
    logic ph_vec3 centre(ph_rect r) = vec3(r.x + r.width / 2, r.y + r.height / 2, 0);
*/

/* The entries, which say exactly when an answer is out of a float's range. */
/*@ predicate vanishes(real scale) = magnitude(scale) < FLT_MIN * FLT_EPSILON;

    logic ph_mat4 frustum_matrix(real l, real r, real b, real t, real z_near, real z_far,
                                 ph_convention c) =
      \let per_width = 1 / (r - l);
      \let per_height = top_y(c) * (1 / (t - b));
      \let near_share = z_far > FLT_MAX ? 0. : z_near * (1 / (z_far - z_near));
      \let far_share = z_far > FLT_MAX ? 1. : z_far * (1 / (z_far - z_near));
      mat4(vec4(2 * z_near * per_width, 0, 0, 0),
           vec4(0, 2 * z_near * per_height, 0, 0),
           scaled(vec4(-(r + l) * per_width, -(t + b) * per_height,
                       far_depth(c) * far_share - near_depth(c) * near_share, 1), forward_z(c)),
           vec4(0, 0, (near_depth(c) - far_depth(c)) * z_near * far_share, 0));

    predicate frustum_status(ph_mat4_result result, real l, real r, real b, real t,
                             real z_near, real z_far, ph_convention c) =
      \let m = frustum_matrix(l, r, b, t, z_near, z_far, c);
      z_near <= 0 || z_far <= 0 || z_near == z_far ? fails(result, PH_ERROR_DEPTH_RANGE) :
      vanishes(m.x.x) || vanishes(m.y.y)           ? fails(result, PH_ERROR_OUT_OF_RANGE) :
                                                     ok_if_fits(result, m);

    // The same, for a window at distance 1 whose half sizes are 1 / zoom.
    predicate perspective_status(ph_mat4_result result, real zoom_x, real zoom_y, real shift_x,
                                 real shift_y, real z_near, real z_far, ph_convention c) =
      \let depth = frustum_matrix(-1, 1, -1, 1, z_near, z_far, c);
      z_near <= 0 || z_far <= 0 || z_near == z_far ? fails(result, PH_ERROR_DEPTH_RANGE) :
      vanishes(zoom_x) || vanishes(zoom_y)         ? fails(result, PH_ERROR_OUT_OF_RANGE) :
      ok_if_fits(result, mat4(vec4(zoom_x, 0, 0, 0), vec4(0, top_y(c) * zoom_y, 0, 0),
                              vec4(-forward_z(c) * shift_x, -forward_z(c) * top_y(c) * shift_y,
                                   depth.z.z, depth.z.w),
                              depth.w));

    logic ph_mat4 ortho_matrix(real l, real r, real b, real t, real z_near, real z_far,
                               ph_convention c) =
      \let per_width = 1 / (r - l);
      \let per_height = top_y(c) * (1 / (t - b));
      \let per_depth = 1 / (z_far - z_near);
      mat4(vec4(2 * per_width, 0, 0, 0),
           vec4(0, 2 * per_height, 0, 0),
           vec4(0, 0, forward_z(c) * (far_depth(c) - near_depth(c)) * per_depth, 0),
           vec4(-(r + l) * per_width, -(t + b) * per_height,
                (near_depth(c) * z_far - far_depth(c) * z_near) * per_depth, 1));
*/

/*@ ghost
  /@ requires z_near > 0 && half > 0;
     assigns \nothing;
     ensures \let edge = half * z_near; 1 / half == 2 * z_near * (1 / (edge - -edge)); @/
  void lemma_zoom(double half, double z_near) { lemma_positive_product(half, z_near); }

  /@ requires z_near > 0 && half > 0 && aspect > 0;
     assigns \nothing;
     ensures \let edge = half * z_near; 1 / half == 2 * z_near * (1 / (edge - -edge));
     ensures \let edge = aspect * half * z_near;
       (1 / half) * (1 / aspect) == 2 * z_near * (1 / (edge - -edge)); @/
  void lemma_zooms(double half, double aspect, double z_near) {
    lemma_positive_product(aspect, half);
    lemma_zoom(half, z_near); lemma_zoom(aspect * half, z_near);
  }
*/

#endif
