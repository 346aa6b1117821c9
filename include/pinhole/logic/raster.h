/* Definitions for raster.h: what a triangle covers, and what a buffer holds. All are integers. */
#ifndef PINHOLE_LOGIC_RASTER_H
#define PINHOLE_LOGIC_RASTER_H

#include "../raster_types.h"

/* What the rasteriser takes. */
/*@ predicate is_up_to(integer v, integer limit) = -limit <= v <= limit;
    predicate is_in_guard_band(ph_raster_point p) =
      is_up_to(p.x, PH_RASTER_GUARD) && is_up_to(p.y, PH_RASTER_GUARD);
    predicate is_in_guard_band(ph_raster_point a, ph_raster_point b, ph_raster_point c) =
      is_in_guard_band(a) && is_in_guard_band(b) && is_in_guard_band(c);
    predicate is_drawable(ph_raster_vertex v) = is_in_guard_band(v.at) && 0 <= v.z <= PH_RASTER_FAR;
    predicate is_drawable(ph_raster_plane p) = is_up_to(p.at_origin, PH_IMPL_RASTER_HIGHEST) &&
      is_up_to(p.per_x, PH_IMPL_RASTER_STEEPEST) && is_up_to(p.per_y, PH_IMPL_RASTER_STEEPEST);
    predicate is_drawable(ph_raster_triangle t) =
      is_in_guard_band(t.a, t.b, t.c) && is_drawable(t.depth);

    predicate is_pixel(integer i) = 0 <= i < PH_RASTER_MAX_SIDE;
    logic boolean is_scissor(ph_raster_rect r) =
      0 <= r.left && r.left < r.right && r.right <= PH_RASTER_MAX_SIDE &&
      0 <= r.top && r.top < r.bottom && r.bottom <= PH_RASTER_MAX_SIDE;
    predicate has_pixel(ph_raster_rect r, integer x, integer y) =
      r.left <= x < r.right && r.top <= y < r.bottom;
    predicate is_inside(ph_raster_rect r, ph_raster_rect outer) =
      outer.left <= r.left && r.right <= outer.right && outer.top <= r.top &&
        r.bottom <= outer.bottom;
    logic boolean is_target(ph_raster_target target) = is_scissor(target.scissor) &&
      target.scissor.right - target.scissor.left <= target.stride &&
      target.stride <= PH_RASTER_MAX_SIDE;
*/

/* Coverage. An edge function is positive to the right of its edge, as the picture shows it. */
/*@ logic integer subpixel_of(integer pixel) = PH_RASTER_SUBPIXELS * pixel + 2048;
    logic integer raster_edge(ph_raster_point a, ph_raster_point b, integer x, integer y) =
      (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
    logic integer twice_area(ph_raster_point a, ph_raster_point b, ph_raster_point c) =
      raster_edge(a, b, c.x, c.y);
    logic integer edge_at_pixel(ph_raster_point a, ph_raster_point b, integer x, integer y) =
      raster_edge(a, b, subpixel_of(x), subpixel_of(y));

    // Of a clockwise triangle, a left edge runs up, and a top edge runs level to the right.
    predicate is_top_or_left(ph_raster_point a, ph_raster_point b) =
      b.y < a.y || (b.y == a.y && b.x > a.x);
    predicate edge_takes(ph_raster_point a, ph_raster_point b, integer x, integer y) =
      edge_at_pixel(a, b, x, y) > 0 || (edge_at_pixel(a, b, x, y) == 0 && is_top_or_left(a, b));
    predicate edges_take(ph_raster_point a, ph_raster_point b, ph_raster_point c,
                         integer x, integer y) =
      edge_takes(a, b, x, y) && edge_takes(b, c, x, y) && edge_takes(c, a, x, y);
    predicate covers_pixel(ph_raster_point a, ph_raster_point b, ph_raster_point c,
                           integer x, integer y) =
      (twice_area(a, b, c) > 0 && edges_take(a, b, c, x, y)) ||
      (twice_area(a, b, c) < 0 && edges_take(a, c, b, x, y));

    // The centre is in the clockwise triangle, or on its outline.
    predicate is_in_triangle(ph_raster_point a, ph_raster_point b, ph_raster_point c,
                             integer x, integer y) =
      twice_area(a, b, c) > 0 && edge_at_pixel(a, b, x, y) >= 0 && edge_at_pixel(b, c, x, y) >= 0 &&
      edge_at_pixel(c, a, x, y) >= 0;
    predicate are_weights(ph_raster_weights w, integer a, integer b, integer c) =
      w.a == a && w.b == b && w.c == c;
    predicate is_among(integer v, integer a, integer b, integer c) =
      (v >= a || v >= b || v >= c) && (v <= a || v <= b || v <= c);
    predicate is_in_box(ph_raster_point a, ph_raster_point b, ph_raster_point c, integer x,
                        integer y) =
      is_among(subpixel_of(x), a.x, b.x, c.x) && is_among(subpixel_of(y), a.y, b.y, c.y);
*/

/* Depth. */
/*@ logic integer plane_at(ph_raster_plane p, integer x, integer y) =
      p.at_origin + p.per_x * x + p.per_y * y;
    logic integer stored(integer fine) =
      fine < 0 ? 0 : fine > PH_RASTER_FAR * PH_IMPL_RASTER_FINE ? PH_RASTER_FAR
                                                                : fine / PH_IMPL_RASTER_FINE;
*/

/* Buffers. A cell is an index into them. Those in the gap between two rows hold no pixel. */
/*@ logic integer row_start(ph_raster_target target, integer y) =
      (y - target.scissor.top) * target.stride;
    logic integer cells(ph_raster_target target) = is_target(target)
      ? row_start(target, target.scissor.bottom - 1) +
        target.scissor.right - target.scissor.left : 0;
    logic integer column_of(ph_raster_target target, integer k) =
      target.scissor.left + k % target.stride;
    logic integer row_of(ph_raster_target target, integer k) =
      target.scissor.top + k / target.stride;
    predicate is_shown(ph_raster_target target, integer k) =
      column_of(target, k) < target.scissor.right;

    predicate has_buffers(ph_raster_target target) =
      \valid(target.depths + (0 .. cells(target) - 1)) &&
      \valid(target.values + (0 .. cells(target) - 1)) &&
      \separated(target.depths + (0 .. cells(target) - 1),
        target.values + (0 .. cells(target) - 1));
    predicate is_list(ph_raster_triangle *list, integer count, ph_raster_target target) =
      \valid_read(list + (0 .. count - 1)) &&
      \separated(list + (0 .. count - 1), target.depths + (0 .. cells(target) - 1)) &&
      \separated(list + (0 .. count - 1), target.values + (0 .. cells(target) - 1));

    predicate covers_cell(ph_raster_triangle t, ph_raster_target target, integer k) =
      is_drawable(t) && is_shown(target, k) &&
      covers_pixel(t.a, t.b, t.c, column_of(target, k), row_of(target, k));
    logic integer depth_in_cell(ph_raster_triangle t, ph_raster_target target, integer k) =
      stored(plane_at(t.depth, column_of(target, k), row_of(target, k)));
    predicate is_nearer(ph_raster_triangle t, ph_raster_target target, integer k, integer depth) =
      covers_cell(t, target, k) && depth_in_cell(t, target, k) < depth;

    // Triangle j gives the cell that depth and value, and each one before it is farther or misses.
    predicate is_first_at(ph_raster_triangle *list, integer j, ph_raster_target target, integer k,
                          integer depth, integer value) =
      covers_cell(list[j], target, k) && depth == depth_in_cell(list[j], target, k) &&
      value == list[j].value &&
      \forall integer i; 0 <= i < j && covers_cell(list[i], target, k) ==>
        depth < depth_in_cell(list[i], target, k);
*/

/* The plane through three vertices that run clockwise. Its slope along x, for each subpixel, is
   rise_across over twice the area. */
/*@ logic integer rise_across(ph_raster_vertex a, ph_raster_vertex b, ph_raster_vertex c) =
      (b.z - a.z) * (c.at.y - a.at.y) - (c.z - a.z) * (b.at.y - a.at.y);
    logic integer rise_down(ph_raster_vertex a, ph_raster_vertex b, ph_raster_vertex c) =
      (c.z - a.z) * (b.at.x - a.at.x) - (b.z - a.z) * (c.at.x - a.at.x);

    // It would cross the whole range of depth in 1/32 of a pixel.
    predicate is_steep(integer rise, integer run) = !(-0x800000 * run <= rise < 0x800000 * run);
    predicate is_edge_on(ph_raster_vertex a, ph_raster_vertex b, ph_raster_vertex c) =
      \let run = twice_area(a.at, b.at, c.at);
      is_steep(rise_across(a, b, c), run) || is_steep(rise_down(a, b, c), run);

    predicate is_slope(integer slope, integer rise, integer run) =
      0 <= rise * PH_RASTER_SUBPIXELS * PH_IMPL_RASTER_FINE - slope * run < run;
    predicate passes_through(ph_raster_plane p, ph_raster_vertex v) = is_up_to(
      PH_RASTER_SUBPIXELS * (p.at_origin - PH_IMPL_RASTER_FINE * v.z) +
      p.per_x * (v.at.x - 2048) + p.per_y * (v.at.y - 2048), PH_RASTER_SUBPIXELS);
    predicate is_level_at(ph_raster_plane p, integer z) =
      p.at_origin == PH_IMPL_RASTER_FINE * z && p.per_x == 0 && p.per_y == 0;
    predicate is_plane_of(ph_raster_plane p, ph_raster_vertex a, ph_raster_vertex b,
                          ph_raster_vertex c) =
      \let run = twice_area(a.at, b.at, c.at);
      is_edge_on(a, b, c) ? is_level_at(p, a.z)
                          : passes_through(p, a) && is_slope(p.per_x, rise_across(a, b, c), run) &&
                            is_slope(p.per_y, rise_down(a, b, c), run);
*/

#endif
