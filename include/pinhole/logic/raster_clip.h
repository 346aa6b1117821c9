/* Definitions for raster_clip.h. */
#ifndef PINHOLE_LOGIC_RASTER_CLIP_H
#define PINHOLE_LOGIC_RASTER_CLIP_H

#include "geometry.h"
#include "raster.h"

/* 2^300, which is more than a camera makes of any floats. */
#define PH_IMPL_RASTER_HUGE_ROOT 43556142965880123323311949751266331066368.0
#define PH_IMPL_RASTER_HUGE (1073741824.0 * PH_IMPL_RASTER_HUGE_ROOT * PH_IMPL_RASTER_HUGE_ROOT)

/* Clipping. A half-space has four numbers, as a position does. */
/*@ logic real clearance(ph_raster_position side, ph_raster_position p) =
      side.x * p.x + side.y * p.y + side.z * p.z + side.w * p.w;
    predicate has_numbers(ph_raster_position side, real x, real y, real z, real w) =
      side.x == x && side.y == y && side.z == z && side.w == w;

    // Between the near plane and the far one, and within the guard band.
    predicate is_in_volume(ph_raster_position p) = 0 <= p.z <= p.w &&
      magnitude(p.x) <= PH_RASTER_GUARD * p.w && magnitude(p.y) <= PH_RASTER_GUARD * p.w;
    predicate are_beyond_one_side(ph_raster_position a, ph_raster_position b,
                                  ph_raster_position c) =
      \let at_a = PH_RASTER_GUARD * a.w; \let at_b = PH_RASTER_GUARD * b.w;
      \let at_c = PH_RASTER_GUARD * c.w;
      (a.z < 0 && b.z < 0 && c.z < 0) || (a.z > a.w && b.z > b.w && c.z > c.w) ||
      (a.x < -at_a && b.x < -at_b && c.x < -at_c) || (a.x > at_a && b.x > at_b && c.x > at_c) ||
      (a.y < -at_a && b.y < -at_b && c.y < -at_c) || (a.y > at_a && b.y > at_b && c.y > at_c);
    // It lies in every half-space that holds the three corners.
    predicate is_in_hull(ph_raster_position p, ph_raster_position a, ph_raster_position b,
                         ph_raster_position c) =
      \forall ph_raster_position side;
        clearance(side, a) >= 0 && clearance(side, b) >= 0 && clearance(side, c) >= 0 ==>
        clearance(side, p) >= 0;

    // Any number beyond this stands for NaN and infinity. A product of three does not overflow.
    predicate is_bounded(ph_raster_position p) =
      magnitude(p.x) + magnitude(p.y) + magnitude(p.z) + magnitude(p.w) <= PH_IMPL_RASTER_HUGE;
    predicate are_bounded(ph_raster_position a, ph_raster_position b, ph_raster_position c) =
      is_bounded(a) && is_bounded(b) && is_bounded(c);
    predicate needs_no_clipping(ph_raster_position p) =
      is_in_volume(p) && 0 < p.w <= PH_IMPL_RASTER_HUGE;
    logic real row_times(ph_raster_position row, ph_vec3 p) =
      row.x * p.x + row.y * p.y + row.z * p.z + row.w;
*/

/* Snapping. */
/*@ logic real held(real v, real least, real greatest) =
      v > least ? (v < greatest ? v : greatest) : least;
    predicate rounds_to(real v, integer n) = n - 0.5 <= v <= n + 0.5;
    logic real per_w(ph_raster_position p) = p.w > 0 ? 1 / p.w : 0.;
    predicate snaps_to(ph_raster_position p, ph_raster_point q) =
      rounds_to(held(p.x * per_w(p), -PH_RASTER_GUARD, PH_RASTER_GUARD), q.x) &&
      rounds_to(held(p.y * per_w(p), -PH_RASTER_GUARD, PH_RASTER_GUARD), q.y);
*/

/* Depth is linear on the screen: z = slope.x x + slope.y y + slope.w w all over a triangle. */
/*@ logic real screen_volume(ph_raster_position a, ph_raster_position b, ph_raster_position c) =
      volume(vec3(a.x, a.y, a.w), vec3(b.x, b.y, b.w), vec3(c.x, c.y, c.w));
    predicate is_depth_slope(ph_raster_position slope, ph_raster_position a, ph_raster_position b,
                             ph_raster_position c) =
      slope.z == -1 && clearance(slope, a) == 0 && clearance(slope, b) == 0 &&
      clearance(slope, c) == 0;
    logic real fine_at_origin(ph_raster_position slope) =
      0x1p40 * (slope.w + 2048 * (slope.x + slope.y));
    predicate fits_a_plane(ph_raster_position slope) = magnitude(slope.x) < 0x1p-7 &&
      magnitude(slope.y) < 0x1p-7 && magnitude(fine_at_origin(slope)) < 0x1p61;
    predicate rounds_to(ph_raster_position slope, ph_raster_plane plane) =
      rounds_to(fine_at_origin(slope), plane.at_origin) &&
      rounds_to(0x1p52 * slope.x, plane.per_x) && rounds_to(0x1p52 * slope.y, plane.per_y);
    predicate is_level_with(ph_raster_plane plane, ph_raster_position p) =
      plane.per_x == 0 && plane.per_y == 0 &&
      rounds_to(0x1p40 * held(p.z * per_w(p), 0, 1), plane.at_origin);
    predicate has_depths_of(ph_raster_plane plane, ph_raster_position a, ph_raster_position b,
                            ph_raster_position c) =
      \forall ph_raster_position slope;
        screen_volume(a, b, c) != 0 && is_depth_slope(slope, a, b, c) && fits_a_plane(slope) ==>
        rounds_to(slope, plane);

    predicate is_at_origin(ph_raster_point p) = p.x == 0 && p.y == 0;
    predicate is_snapped_from(ph_raster_point corner, ph_raster_position a, ph_raster_position b,
                              ph_raster_position c) =
      \exists ph_raster_position p; snaps_to(p, corner) && is_in_volume(p) &&
        is_in_hull(p, a, b, c);
    predicate is_kept(ph_raster_position p, ph_raster_polygon polygon) = is_in_volume(p) ==>
      \exists integer i; 0 <= i < polygon.count && snaps_to(p, polygon.corners[i]);
    predicate is_drawable(ph_raster_polygon polygon) =
      0 <= polygon.count <= PH_RASTER_MOST_CORNERS && is_drawable(polygon.depth) &&
      \forall integer i; 0 <= i < polygon.count ==> is_in_guard_band(polygon.corners[i]);
*/

#endif
