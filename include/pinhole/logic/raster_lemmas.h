/* The steps of the proofs in raster_theorems.h. */
#ifndef PINHOLE_LOGIC_RASTER_LEMMAS_H
#define PINHOLE_LOGIC_RASTER_LEMMAS_H

#include "raster.h"

/*@ // The centre lies part / whole of the way from a to b.
    predicate is_on_edge(ph_raster_point a, ph_raster_point b, integer x, integer y, integer part,
                         integer whole) =
      0 < part < whole && whole * (subpixel_of(x) - a.x) == part * (b.x - a.x) &&
      whole * (subpixel_of(y) - a.y) == part * (b.y - a.y);

    predicate is_wedge(ph_raster_point hub, ph_raster_point *rim, integer i) =
      twice_area(hub, rim[i], rim[i + 1]) > 0;
    // Seen from the hub, p is in the direction of 'from', or between that and 'to'.
    predicate is_in_wedge(ph_raster_point p, ph_raster_point hub, ph_raster_point from,
                          ph_raster_point to) =
      twice_area(hub, from, p) >= 0 && twice_area(hub, p, to) > 0;

    predicate is_part_of(ph_raster_triangle *one, ph_raster_triangle *other, integer count) =
      \forall integer i; 0 <= i < count ==> \exists integer j; 0 <= j < count && one[i] == other[j];
    predicate is_least(ph_raster_triangle *list, integer count, ph_raster_target target, integer k,
                       integer depth) =
      (\forall integer j; 0 <= j < count && covers_cell(list[j], target, k) ==>
        depth <= depth_in_cell(list[j], target, k)) &&
      (depth == PH_RASTER_EMPTY || depth < PH_RASTER_EMPTY && \exists integer j; 0 <= j < count &&
        covers_cell(list[j], target, k) && depth == depth_in_cell(list[j], target, k));

    predicate is_near(ph_raster_point a, ph_raster_point b, integer pixels) =
      is_up_to(b.x - a.x, PH_RASTER_SUBPIXELS * pixels) &&
      is_up_to(b.y - a.y, PH_RASTER_SUBPIXELS * pixels);
    // The exact depth at a pixel's centre, times twice the area.
    logic integer weighted_depth(ph_raster_vertex a, ph_raster_vertex b, ph_raster_vertex c,
                                 integer x, integer y) =
      edge_at_pixel(b.at, c.at, x, y) * a.z + edge_at_pixel(c.at, a.at, x, y) * b.z +
      edge_at_pixel(a.at, b.at, x, y) * c.z;
    logic integer slope_error(integer slope, integer rise, integer run, integer by) =
      (rise * PH_RASTER_SUBPIXELS * PH_IMPL_RASTER_FINE - slope * run) * by;
*/

/*@ ghost
  /@ assigns \nothing;
     ensures is_on_edge(a, b, x, y, part, whole) ==>
       edge_at_pixel(a, b, x, y) == 0;
     ensures right: is_on_edge(a, b, x, y, part, whole) && twice_area(a, b, p) > 0 ==>
       edge_at_pixel(p, a, x, y) > 0 && edge_at_pixel(b, p, x, y) > 0;
     ensures left: is_on_edge(a, b, x, y, part, whole) && twice_area(b, a, p) > 0 ==>
       edge_at_pixel(a, p, x, y) > 0 && edge_at_pixel(p, b, x, y) > 0; @/
  void lemma_on_an_edge(ph_raster_point a, ph_raster_point b, ph_raster_point p, int32_t x,
                        int32_t y, int64_t part, int64_t whole) {}

  /@ requires hub.x == subpixel_of(x) && hub.y == subpixel_of(y) && twice_area(hub, from, to) > 0;
     assigns \nothing;
     ensures covers_pixel(hub, from, to, x, y) <==>
       is_top_or_left(hub, from) && !is_top_or_left(hub, to); @/
  void lemma_covers_its_corner(ph_raster_point hub, ph_raster_point from, ph_raster_point to,
                               int32_t x, int32_t y) {}

  // The top and left directions span less than half a turn, and so do the others.
  /@ assigns \nothing;
     ensures top_or_left: twice_area(hub, a, b) > 0 && twice_area(hub, b, c) > 0 &&
       is_top_or_left(hub, a) && is_top_or_left(hub, b) && is_top_or_left(hub, c) ==>
       twice_area(hub, a, c) > 0;
     ensures others: twice_area(hub, a, b) > 0 && twice_area(hub, b, c) > 0 &&
       !is_top_or_left(hub, a) && !is_top_or_left(hub, b) && !is_top_or_left(hub, c) ==>
       twice_area(hub, a, c) > 0; @/
  void lemma_turns_add_up(ph_raster_point hub, ph_raster_point a, ph_raster_point b,
                          ph_raster_point c) {}

  /@ assigns \nothing;
     ensures twice_area(hub, from, to) > 0 && twice_area(hub, from, p) >= 0 &&
       is_top_or_left(hub, from) && !is_top_or_left(hub, to) && is_top_or_left(hub, p) ==>
       twice_area(hub, p, to) > 0; @/
  void lemma_wedge_holds(ph_raster_point hub, ph_raster_point from, ph_raster_point to,
                         ph_raster_point p) {}

  /@ assigns \nothing;
     ensures \forall integer of_one, of_other; is_part_of(one, other, count) &&
       is_least(one, count, target, k, of_one) && is_least(other, count, target, k, of_other) ==>
       of_other <= of_one; @/
  void lemma_a_part_is_no_nearer(const ph_raster_triangle *one, const ph_raster_triangle *other,
                                 int32_t count, ph_raster_target target, int32_t k) {}

  /@ requires u >= 0 && v >= 0 && w >= 0;
     requires 0 <= a <= PH_RASTER_FAR && 0 <= b <= PH_RASTER_FAR && 0 <= c <= PH_RASTER_FAR;
     assigns \nothing;
     ensures 0 <= u * a + v * b + w * c <= (u + v + w) * PH_RASTER_FAR; @/
  void lemma_mean_is_in_range(int64_t u, int64_t v, int64_t w, int32_t a, int32_t b, int32_t c) {}

  /@ requires is_slope(slope, rise, run) && is_up_to(by, PH_RASTER_SUBPIXELS * size);
     assigns \nothing;
     ensures is_up_to(slope_error(slope, rise, run, by), PH_RASTER_SUBPIXELS * size * run); @/
  void lemma_slope_error(int64_t slope, int64_t rise, int64_t run, int32_t by, int32_t size) {}

  /@ requires stored: run > 0 && size >= 0 && depth == stored(fine);
     requires fine: is_up_to(PH_RASTER_SUBPIXELS * (fine - PH_IMPL_RASTER_FINE * z) -
                              per_x * x - per_y * y, PH_RASTER_SUBPIXELS);
     requires slopes: is_up_to(slope_error(per_x, across, run, x),
       PH_RASTER_SUBPIXELS * size * run) &&
                      is_up_to(slope_error(per_y, down, run, y), PH_RASTER_SUBPIXELS * size * run);
     requires in_range: 0 <= z * run + across * x + down * y <= PH_RASTER_FAR * run;
     assigns \nothing;
     ensures is_up_to(512 * (depth * run - (z * run + across * x + down * y)),
       (1024 + size) * run); @/
  void lemma_depth_error(uint32_t depth, int64_t fine, int64_t run, int32_t z, int64_t across,
                         int64_t down, int64_t per_x, int64_t per_y, int32_t x, int32_t y,
                         int32_t size) {}
*/

#endif
