/* The way into raster.h from floats: project a triangle's corners, clip it, and snap what is left
   to the grid. Whatever goes in, the rasteriser takes what comes out. The sides are clipped at the
   guard band, which few triangles reach, and the scissor does the rest. */
#ifndef PINHOLE_RASTER_CLIP_H
#define PINHOLE_RASTER_CLIP_H

#include "internal/raster_cutting.h"
#include "raster.h"
#include "types.h"

/** For a picture of that many pixels, whose first row is its top. The nearest depth is 0 in every
    convention. */
/*@ assigns \nothing;
    ensures fills_the_picture: \forall ph_vec3 p; \let q = image(clip_from_world, point(p));
      row_times(\result.w, p) == q.w &&
      row_times(\result.x, p) == 2048 * width * (q.w + q.x) &&
      row_times(\result.y, p) == 2048 * height * (q.w - top_y(c) * q.y);
    ensures depth_0_to_1: \forall ph_vec3 p; \let q = image(clip_from_world, point(p));
      row_times(\result.z, p) * (far_depth(c) - near_depth(c)) == q.z - near_depth(c) * q.w; */
static inline ph_raster_camera ph_raster_camera_of(ph_mat4 clip_from_world, int32_t width,
                                                   int32_t height, ph_convention c) {
  const ph_mat4 m = clip_from_world;
  ph_raster_position x = ph_impl_matrix_row(m.x.x, m.y.x, m.z.x, m.w.x);
  ph_raster_position y = ph_impl_matrix_row(m.x.y, m.y.y, m.z.y, m.w.y);
  ph_raster_position z = ph_impl_matrix_row(m.x.z, m.y.z, m.z.z, m.w.z);
  ph_raster_position w = ph_impl_matrix_row(m.x.w, m.y.w, m.z.w, m.w.w);
  double across = 2048.0 * width, down = 2048.0 * height;
  double per_depth = (c.zero_to_one ? 1 : 0.5) * (c.reversed_z ? -1 : 1);
  double at_zero = c.zero_to_one ? c.reversed_z : 0.5;
  ph_raster_camera camera = {ph_impl_blend_positions(x, across, w, across),
                             ph_impl_blend_positions(y, c.y_down ? down : -down, w, down),
                             ph_impl_blend_positions(z, per_depth, w, at_zero), w};
  return camera;
}

/** Where a point is, before the division. Project each vertex of a mesh once. */
/*@ assigns \nothing;
    ensures value: has_numbers(\result, row_times(camera.x, p), row_times(camera.y, p),
                           row_times(camera.z, p), row_times(camera.w, p)); */
static inline ph_raster_position ph_raster_project(ph_raster_camera camera, ph_vec3 p) {
  ph_raster_position point = ph_impl_matrix_row(p.x, p.y, p.z, 1);
  ph_raster_position projected = {
      ph_impl_position_dot(camera.x, point), ph_impl_position_dot(camera.y, point),
      ph_impl_position_dot(camera.z, point), ph_impl_position_dot(camera.w, point)};
  return projected;
}

/** Whether it is finite, between the near plane and the far one, and within the guard band. A
    triangle of three such corners may skip ph_raster_clip, for ph_raster_snap and
    ph_raster_depth_plane. */
/*@ assigns \nothing;
    ensures exactly: \result <==> needs_no_clipping(p); */
static inline bool ph_raster_is_inside(ph_raster_position p) {
  return p.z >= 0 && p.z <= p.w && ph_impl_abs(p.x) <= PH_RASTER_GUARD * p.w &&
         ph_impl_abs(p.y) <= PH_RASTER_GUARD * p.w && p.w > 0 && p.w <= PH_IMPL_RASTER_HUGE;
}

/** The nearest point of the grid, within the guard band. */
/*@ assigns \nothing;
    ensures is_within_half_a_subpixel: snaps_to(p, \result);
    ensures is_always_in_the_guard_band: is_in_guard_band(\result); */
static inline ph_raster_point ph_raster_snap(ph_raster_position p) {
  double scale = ph_impl_per_w(p);
  ph_raster_point snapped = {
      (int32_t)ph_impl_nearest(ph_impl_held(p.x * scale, -PH_RASTER_GUARD, PH_RASTER_GUARD)),
      (int32_t)ph_impl_nearest(ph_impl_held(p.y * scale, -PH_RASTER_GUARD, PH_RASTER_GUARD))};
  return snapped;
}

/** The triangle's depths. They come from its true corners, not the snapped ones, so that triangles
    in one plane tie. One that is edge on, or so nearly that it would cross the whole range in 1/32
    of a pixel, gets a's depth all over. */
/*@ assigns \nothing;
    ensures is_its_plane_with_each_term_rounded: has_depths_of(\result, a, b, c);
    ensures is_level_if_edge_on: screen_volume(a, b, c) == 0 ==> is_level_with(\result, a);
    ensures is_always_drawable: is_drawable(\result); */
static inline ph_raster_plane ph_raster_depth_plane(ph_raster_position a, ph_raster_position b,
                                                    ph_raster_position c) {
  return ph_impl_clipped_plane(a, b, c, a);
}

/** What is left of a triangle between the near plane and the far one, and within the guard band.
    Nothing is left of one that has a corner which is not finite. */
/*@ assigns \nothing;
    ensures is_always_drawable: is_drawable(\result);
    ensures each_corner_is_a_snapped_point_of_the_triangle_that_is_in_the_volume:
      \forall integer i; 0 <= i < \result.count ==> is_snapped_from(\result.corners[i], a, b, c);
    ensures keeps_each_corner_that_is_in_the_volume: are_bounded(a, b, c) ==>
      is_kept(a, \result) && is_kept(b, \result) && is_kept(c, \result);
    ensures has_the_triangle_s_depths: \result.count > 0 ==> has_depths_of(\result.depth, a, b, c);
    ensures drops_what_is_not_finite_or_is_beyond_one_side:
      !are_bounded(a, b, c) || are_beyond_one_side(a, b, c) ==> \result.count == 0; */
static inline ph_raster_polygon ph_raster_clip(ph_raster_position a, ph_raster_position b,
                                               ph_raster_position c) {
  ph_raster_polygon polygon = {{{0, 0}}, 0, {0, 0, 0}};
  if (ph_impl_are_beyond_one_side(a, b, c)) return polygon;
  if (!ph_impl_is_bounded(a) || !ph_impl_is_bounded(b) || !ph_impl_is_bounded(c)) return polygon;
  const ph_impl_outline shape = ph_impl_cut_triangle(a, b, c);
  /*@ loop invariant 0 <= n <= shape.count;
      loop invariant \forall integer i; 0 <= i < n ==>
        snaps_to(shape.corners[i], polygon.corners[i]) && is_in_guard_band(polygon.corners[i]);
      loop assigns n, polygon;
      loop variant shape.count - n; */
  for (int32_t n = 0; n < shape.count; n++) polygon.corners[n] = ph_raster_snap(shape.corners[n]);
  polygon.count = shape.count;
  polygon.depth = ph_impl_clipped_plane(a, b, c, shape.corners[0]);
  return polygon;
}

/** Piece i of a polygon, for 0 <= i < count - 2, which draws that value. Any other i gives a
    triangle with no area. */
/*@ assigns \nothing;
    ensures fans_out_from_the_first_corner: 0 <= i < polygon.count - 2 <= PH_RASTER_MOST_CORNERS - 2
      ? \result.a == polygon.corners[0] && \result.b == polygon.corners[i + 1] &&
        \result.c == polygon.corners[i + 2]
      : is_at_origin(\result.a) && is_at_origin(\result.b) && is_at_origin(\result.c);
    ensures has_its_depths_and_that_value: \result.depth == polygon.depth && \result.value == value;
    ensures is_drawable_if_the_polygon_is: is_drawable(polygon) ==> is_drawable(\result); */
static inline ph_raster_triangle ph_raster_piece(ph_raster_polygon polygon, int32_t i,
                                                 uint32_t value) {
  ph_raster_triangle piece = {{0, 0}, {0, 0}, {0, 0}, polygon.depth, value};
  if (i >= 0 && polygon.count <= PH_RASTER_MOST_CORNERS && (int64_t)i + 2 < polygon.count) {
    piece.a = polygon.corners[0];
    piece.b = polygon.corners[i + 1];
    piece.c = polygon.corners[i + 2];
  }
  return piece;
}

#endif
