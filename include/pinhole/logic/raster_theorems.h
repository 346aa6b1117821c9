/* What follows from the rasteriser's contracts. No header includes this one. */
#ifndef PINHOLE_LOGIC_RASTER_THEOREMS_H
#define PINHOLE_LOGIC_RASTER_THEOREMS_H

#include "../raster.h"
#include "raster_lemmas.h"

/** A triangle covers the same pixels whichever corner comes first, and either way round. */
/*@ assigns \nothing;
    ensures turned:   covers_pixel(a, b, c, x, y) <==> covers_pixel(b, c, a, x, y);
    ensures mirrored: covers_pixel(a, b, c, x, y) <==> covers_pixel(a, c, b, x, y); */
static inline void theorem_raster_corner_order(ph_raster_point a, ph_raster_point b,
                                               ph_raster_point c, int32_t x, int32_t y) {
  (void)a, (void)b, (void)c, (void)x, (void)y;
}

/** Two triangles on either side of an edge never both cover a pixel. One of them covers each centre
    that is within their other four edges, and each that is on the shared one between its ends. */
/*@ requires on_either_side: twice_area(a, b, p) > 0 && twice_area(b, a, q) > 0;
    assigns \nothing;
    ensures no_double_cover: !(covers_pixel(a, b, p, x, y) && covers_pixel(b, a, q, x, y));
    ensures no_crack: edge_takes(b, p, x, y) && edge_takes(p, a, x, y) &&
                      edge_takes(a, q, x, y) && edge_takes(q, b, x, y) ==>
      covers_pixel(a, b, p, x, y) || covers_pixel(b, a, q, x, y);
    ensures none_on_the_edge: is_on_edge(a, b, x, y, part, whole) ==>
      covers_pixel(a, b, p, x, y) || covers_pixel(b, a, q, x, y); */
static inline void theorem_raster_shared_edge(ph_raster_point a, ph_raster_point b,
                                              ph_raster_point p, ph_raster_point q, int32_t x,
                                              int32_t y, int64_t part, int64_t whole) {
  /*@ ghost lemma_corners_differ(a, b, p);
            lemma_on_an_edge(a, b, p, x, y, part, whole);
            lemma_on_an_edge(a, b, q, x, y, part, whole); */
  (void)a, (void)b, (void)p, (void)q, (void)x, (void)y, (void)part, (void)whole;
}

/** Of a closed fan of triangles round a pixel's centre, one covers that pixel. The result says
    which. */
/*@ requires on_a_centre: hub.x == subpixel_of(x) && hub.y == subpixel_of(y);
    requires closed:      0 < count < INT32_MAX && \valid_read(rim + (0 .. count)) &&
                          rim[count] == rim[0];
    requires clockwise:   \forall integer i; 0 <= i < count ==> is_wedge(hub, rim, i);
    assigns \nothing;
    ensures no_crack: 0 <= \result < count &&
      covers_pixel(hub, rim[\result], rim[\result + 1], x, y); */
static inline int32_t theorem_raster_fan_has_no_crack(ph_raster_point hub,
                                                      const ph_raster_point *rim, int32_t count,
                                                      int32_t x, int32_t y) {
  (void)x, (void)y;
  /*@ loop invariant 0 <= i <= count;
      loop invariant is_top_or_left(hub, rim[0]) ==> is_top_or_left(hub, rim[i]);
      loop invariant i > 0 && (is_top_or_left(hub, rim[0]) <==> is_top_or_left(hub, rim[i])) ==>
        twice_area(hub, rim[0], rim[i]) > 0;
      loop assigns i;
      loop variant count - i; */
  for (int32_t i = 0; i < count; i++) {
    ph_raster_point from = rim[i], to = rim[i + 1];
    //@ assert is_wedge(hub, rim, i);
    /*@ ghost lemma_covers_its_corner(hub, from, to, x, y);
              lemma_turns_add_up(hub, rim[0], from, to); */
    if ((from.y < hub.y || (from.y == hub.y && from.x > hub.x)) &&
        !(to.y < hub.y || (to.y == hub.y && to.x > hub.x)))
      return i;
  }
  //@ ghost lemma_turning_over(hub, rim[0], rim[0]);
  return -1;
}

/** Two triangles that meet at a pixel's centre, and do not overlap, never both cover that pixel. */
/*@ requires on_a_centre: hub.x == subpixel_of(x) && hub.y == subpixel_of(y);
    requires clockwise:   twice_area(hub, a, b) > 0 && twice_area(hub, c, d) > 0;
    requires apart:       !is_in_wedge(c, hub, a, b) && !is_in_wedge(a, hub, c, d);
    assigns \nothing;
    ensures no_double_cover: !(covers_pixel(hub, a, b, x, y) && covers_pixel(hub, c, d, x, y)); */
static inline void theorem_raster_fan_has_no_double_cover(ph_raster_point hub, ph_raster_point a,
                                                          ph_raster_point b, ph_raster_point c,
                                                          ph_raster_point d, int32_t x, int32_t y) {
  /*@ ghost lemma_covers_its_corner(hub, a, b, x, y); lemma_wedge_holds(hub, a, b, c);
            lemma_covers_its_corner(hub, c, d, x, y); lemma_wedge_holds(hub, c, d, a);
            lemma_turning_over(hub, a, c); */
  (void)hub, (void)a, (void)b, (void)c, (void)d, (void)x, (void)y;
}

/** Two lists of the same triangles, in any order, draw the same depth in every pixel. */
/*@ requires pixel: has_buffers(target) && 0 <= k < cells(target) && is_shown(target, k);
    requires lists: is_list(one, count, target) && is_list(other, count, target);
    requires same:  is_part_of(one, other, count) && is_part_of(other, one, count);
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures same_depth: \result; */
static inline bool theorem_raster_order_does_not_matter(ph_raster_target target,
                                                        const ph_raster_triangle *one,
                                                        const ph_raster_triangle *other,
                                                        int32_t count, int32_t k) {
  /*@ ghost lemma_a_part_is_no_nearer(one, other, count, target, k);
            lemma_a_part_is_no_nearer(other, one, count, target, k); */
  ph_raster_clear(target);
  //@ assert one: \forall integer j; 0 <= j < count ==> one[j] == \at(one[j], Pre);
  ph_raster_draw_all(target, one, count);
  uint32_t depth = target.depths[k];
  //@ assert first: is_least{Pre}(one, count, target, k, depth);
  ph_raster_clear(target);
  //@ assert other: \forall integer j; 0 <= j < count ==> other[j] == \at(other[j], Pre);
  ph_raster_draw_all(target, other, count);
  uint32_t again = target.depths[k];
  //@ assert second: is_least{Pre}(other, count, target, k, again);
  return depth == again;
}

/** The depth that a triangle draws is within 2 + size / 512 steps of the exact plane through its
    vertices, where size is the longer side of its box, in pixels. That is at most 130 in 2^30. It
    does not hold of a triangle that is edge on, which draws the depth of a corner. */
/*@ requires drawable:  is_drawable(a) && is_drawable(b) && is_drawable(c) && is_pixel(x) &&
      is_pixel(y);
    requires covered:   covers_pixel(a.at, b.at, c.at, x, y);
    requires clockwise: twice_area(a.at, b.at, c.at) > 0 && !is_edge_on(a, b, c);
    requires size:      is_near(a.at, b.at, size) && is_near(a.at, c.at, size);
    assigns \nothing;
    ensures near_the_plane: \let whole = twice_area(a.at, b.at, c.at);
      is_up_to(512 * (\result * whole - weighted_depth(a, b, c, x, y)), (1024 + size) * whole); */
static inline uint32_t
theorem_raster_depth_is_near_the_plane(ph_raster_vertex a, ph_raster_vertex b, ph_raster_vertex c,
                                       int32_t x, int32_t y, int32_t size, bool either_way) {
  //@ ghost lemma_turning_over(a.at, b.at, c.at); lemma_covers_only_its_box(a.at, b.at, c.at);
  ph_raster_plane plane = ph_raster_plane_through(a, either_way ? c : b, either_way ? b : c);
  //@ assert is_plane_of(plane, a, b, c);
  ph_raster_point p = ph_impl_pixel_centre(x, y);
  int64_t run = ph_impl_twice_area(a.at, b.at, c.at), fine = ph_impl_plane_at(plane, x, y);
  int64_t across = ph_impl_rise_across(a, b, c), down = ph_impl_rise_down(a, b, c);
  int64_t on_a = ph_impl_twice_area(b.at, c.at, p), on_b = ph_impl_twice_area(c.at, a.at, p),
          on_c = ph_impl_twice_area(a.at, b.at, p);
  /*@ ghost lemma_mean_is_in_range(on_a, on_b, on_c, a.z, b.z, c.z);
            lemma_slope_error(plane.per_x, across, run, p.x - a.at.x, size);
            lemma_slope_error(plane.per_y, down, run, p.y - a.at.y, size); */
  uint32_t depth = ph_raster_plane_at(plane, x, y);
  /*@ ghost lemma_depth_error(depth, fine, run, a.z, across, down, plane.per_x, plane.per_y,
                              p.x - a.at.x, p.y - a.at.y, size); */
  (void)size, (void)run, (void)fine, (void)across, (void)down, (void)on_a, (void)on_b, (void)on_c;
  return depth;
}

/* Inputs that meet the preconditions above, which are too intricate for a search to find them. */

static inline void witness_ph_raster_draw_all(void) {
  uint32_t depths[1] = {0}, values[1] = {0};
  ph_raster_target target = {depths, values, {0, 0, 1, 1}, 1};
  ph_raster_triangle list[1] = {{{0, 0}, {9000, 0}, {0, 9000}, {0, 0, 0}, 7}};
  ph_raster_draw_all(target, list, 1);
}

static inline void witness_theorem_raster_order_does_not_matter(void) {
  uint32_t depths[1] = {0}, values[1] = {0};
  ph_raster_target target = {depths, values, {0, 0, 1, 1}, 1};
  ph_raster_triangle list[1] = {{{0, 0}, {9000, 0}, {0, 9000}, {0, 0, 0}, 7}};
  theorem_raster_order_does_not_matter(target, list, list, 1, 0);
}

static inline void witness_theorem_raster_fan_has_no_crack(void) {
  ph_raster_point hub = {2048, 2048}, rim[4] = {{0, 0}, {9000, 0}, {0, 9000}, {0, 0}};
  theorem_raster_fan_has_no_crack(hub, rim, 3, 0, 0);
}

static inline void witness_theorem_raster_depth_is_near_the_plane(void) {
  ph_raster_vertex a = {{0, 0}, 1}, b = {{9000, 0}, 2}, c = {{0, 9000}, 3};
  theorem_raster_depth_is_near_the_plane(a, b, c, 0, 0, 3, false);
}

#endif
