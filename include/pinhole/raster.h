/* A triangle rasteriser with a z-buffer, in integers alone: what is proven is what the machine
   computes. It calls no library and allocates nothing. Clear a target, and draw triangles into it;
   a device that has little memory does so for one band of rows after another. raster_clip.h makes
   such triangles from floats. */
#ifndef PINHOLE_RASTER_H
#define PINHOLE_RASTER_H

#include "internal/raster_bounds.h"
#include "internal/raster_rows.h"
#include "raster_types.h"

/** Sets each pixel's depth and value to PH_RASTER_EMPTY. Like all that draws, it refuses a target
    whose scissor is empty or reaches beyond 0 to PH_RASTER_MAX_SIDE, or whose stride is less than
    its width or more than that limit. It then touches nothing, and returns false. */
/*@ requires buffers: has_buffers(target);
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures refuses_only_a_bad_target: \result <==> is_target(target);
    ensures empties_its_pixels_alone: \forall integer k; 0 <= k < cells(target) ==>
      (is_shown(target, k)
        ? target.depths[k] == PH_RASTER_EMPTY && target.values[k] == PH_RASTER_EMPTY
        : target.depths[k] == \old(target.depths[k]) &&
          target.values[k] == \old(target.values[k])); */
static inline bool ph_raster_clear(ph_raster_target target) {
  if (!ph_impl_is_target(target)) return false;
  //@ ghost lemma_cells_are_in_rows(target);
  /*@ loop invariant target.scissor.top <= y <= target.scissor.bottom;
      loop invariant emptied: \forall integer k; 0 <= k < cells(target) ==>
        (is_shown(target, k) && row_of(target, k) < y
          ? target.depths[k] == PH_RASTER_EMPTY && target.values[k] == PH_RASTER_EMPTY
          : target.depths[k] == \at(target.depths[k], Pre) &&
            target.values[k] == \at(target.values[k], Pre));
      loop assigns y, target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
      loop variant target.scissor.bottom - y; */
  for (int32_t y = target.scissor.top; y < target.scissor.bottom; y++) ph_impl_clear_row(target, y);
  return true;
}

/** The plane through three vertices, of depth or of anything else that varies linearly on the
    screen. For a texture under perspective, take one of u / w and one of 1 / w, and divide. A
    triangle so nearly edge on that its plane would cross the whole range in 1/32 of a pixel gets
    a's number all over. A vertex out of range gives a plane that nothing will draw. */
/*@ assigns \nothing;
    ensures is_drawable_exactly_when_its_vertices_are:
      is_drawable(\result) <==> is_drawable(a) && is_drawable(b) && is_drawable(c);
    ensures passes_through_the_vertices: is_drawable(\result) ==>
      (twice_area(a.at, b.at, c.at) < 0 ? is_plane_of(\result, a, c, b)
                                        : is_plane_of(\result, a, b, c)); */
static inline ph_raster_plane ph_raster_plane_through(ph_raster_vertex a, ph_raster_vertex b,
                                                      ph_raster_vertex c) {
  if (!ph_impl_takes_vertex(a) || !ph_impl_takes_vertex(b) || !ph_impl_takes_vertex(c)) {
    ph_raster_plane refused = {INT64_MAX, INT64_MAX, INT64_MAX};
    return refused;
  }
  if (ph_impl_twice_area(a.at, b.at, c.at) < 0) return ph_impl_clockwise_plane(a, c, b);
  return ph_impl_clockwise_plane(a, b, c);
}

/** A triangle with the depths of its vertices, which draws that value. */
/*@ assigns \nothing;
    ensures has_those_corners: \result.a == a.at && \result.b == b.at && \result.c == c.at;
    ensures has_that_value:    \result.value == value;
    ensures is_drawable_exactly_when_its_vertices_are:
      is_drawable(\result) <==> is_drawable(a) && is_drawable(b) && is_drawable(c);
    ensures passes_through_the_vertices: is_drawable(\result) ==>
      (twice_area(a.at, b.at, c.at) < 0 ? is_plane_of(\result.depth, a, c, b)
                                        : is_plane_of(\result.depth, a, b, c)); */
static inline ph_raster_triangle ph_raster_triangle_of(ph_raster_vertex a, ph_raster_vertex b,
                                                       ph_raster_vertex c, uint32_t value) {
  ph_raster_triangle triangle = {a.at, b.at, c.at, ph_raster_plane_through(a, b, c), value};
  return triangle;
}

/** A plane's number at a pixel, just as a depth is drawn. It is PH_RASTER_EMPTY if the plane or the
    pixel is out of range. */
/*@ assigns \nothing;
    ensures value: is_drawable(plane) && is_pixel(x) && is_pixel(y)
      ? \result == stored(plane_at(plane, x, y)) : \result == PH_RASTER_EMPTY; */
static inline uint32_t ph_raster_plane_at(ph_raster_plane plane, int32_t x, int32_t y) {
  if (!ph_impl_takes_plane(plane) || !ph_impl_is_pixel(x, y)) return PH_RASTER_EMPTY;
  return ph_impl_stored(ph_impl_plane_at(plane, x, y));
}

/** The exact barycentric weights of a pixel's centre. Their sum is twice the triangle's area, in
    square subpixels. All are zero if a corner or the pixel is out of range. */
/*@ assigns \nothing;
    ensures edge_functions:
      \let a = edge_at_pixel(t.b, t.c, x, y); \let b = edge_at_pixel(t.c, t.a, x, y);
      \let c = edge_at_pixel(t.a, t.b, x, y);
      is_in_guard_band(t.a, t.b, t.c) && is_pixel(x) && is_pixel(y)
        ? (twice_area(t.a, t.b, t.c) < 0 ? are_weights(\result, -a, -b, -c)
                                         : are_weights(\result, a, b, c))
        : are_weights(\result, 0, 0, 0);
    ensures none_is_negative_in_a_covered_pixel: covers_pixel(t.a, t.b, t.c, x, y) ==>
      \result.a >= 0 && \result.b >= 0 && \result.c >= 0; */
static inline ph_raster_weights ph_raster_weights_at(ph_raster_triangle t, int32_t x, int32_t y) {
  ph_raster_weights none = {0, 0, 0};
  if (!ph_impl_takes_corners(t) || !ph_impl_is_pixel(x, y)) return none;
  ph_raster_point centre = ph_impl_pixel_centre(x, y);
  int64_t a = ph_impl_twice_area(t.b, t.c, centre), b = ph_impl_twice_area(t.c, t.a, centre),
          c = ph_impl_twice_area(t.a, t.b, centre);
  ph_raster_weights clockwise = {a, b, c}, anticlockwise = {-a, -b, -c};
  if (ph_impl_twice_area(t.a, t.b, t.c) < 0) return anticlockwise;
  return clockwise;
}

/** 1 if the corners run clockwise as the picture shows them, and -1 if anticlockwise: so one side
    of a closed model can be left out. It is 0 if they are in line, or beyond the guard band. */
/*@ assigns \nothing;
    ensures sign_of_the_area: \let area = twice_area(a, b, c);
      is_in_guard_band(a, b, c) ? \result == (area > 0 ? 1 : area < 0 ? -1 : 0) : \result == 0; */
static inline int ph_raster_winding(ph_raster_point a, ph_raster_point b, ph_raster_point c) {
  if (!ph_impl_is_in_guard_band(a) || !ph_impl_is_in_guard_band(b) || !ph_impl_is_in_guard_band(c))
    return 0;
  int64_t area = ph_impl_twice_area(a, b, c);
  return (area > 0) - (area < 0);
}

/** The pixels of a scissor whose centres are in the box round three corners: for sorting triangles
    into bands, or redrawing a part. If there is none, right <= left or bottom <= top. */
/*@ assigns \nothing;
    ensures holds_exactly_those_centres: \forall integer x, y; has_pixel(\result, x, y) <==>
      is_scissor(scissor) && has_pixel(scissor, x, y) && is_in_box(a, b, c, x, y);
    ensures holds_every_covered_pixel: \forall integer x, y;
      is_scissor(scissor) && has_pixel(scissor, x, y) && covers_pixel(a, b, c, x, y) ==>
      has_pixel(\result, x, y);
    ensures stays_in_the_scissor: is_scissor(scissor) ==> is_inside(\result, scissor); */
static inline ph_raster_rect ph_raster_bounds(ph_raster_point a, ph_raster_point b,
                                              ph_raster_point c, ph_raster_rect scissor) {
  ph_raster_rect none = {0, 0, 0, 0};
  if (!ph_impl_is_scissor(scissor)) return none;
  //@ ghost lemma_covers_only_its_box(a, b, c);
  ph_impl_pixel_run columns = ph_impl_centres_between(a.x, b.x, c.x, scissor.left, scissor.right);
  ph_impl_pixel_run rows = ph_impl_centres_between(a.y, b.y, c.y, scissor.top, scissor.bottom);
  ph_raster_rect box = {columns.first, rows.first, columns.end, rows.end};
  return box;
}

/** Writes the triangle's depth and value to each pixel whose centre it covers, by the top-left
    rule, unless something there is as near. It refuses a bad target, a corner beyond the guard
    band, and a plane out of range. */
/*@ requires buffers: has_buffers(target);
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures refuses_only_bad_input: \result <==> is_target(target) && is_drawable(t);
    ensures writes_exactly_the_covered_pixels_where_it_is_nearer:
      \forall integer k; 0 <= k < cells(target) ==>
        (is_nearer(t, target, k, \old(target.depths[k]))
          ? target.depths[k] == depth_in_cell(t, target, k) && target.values[k] == t.value
          : target.depths[k] == \old(target.depths[k]) &&
            target.values[k] == \old(target.values[k])); */
static inline bool ph_raster_draw(ph_raster_target target, ph_raster_triangle t) {
  if (!ph_impl_is_target(target) || !ph_impl_takes_corners(t) || !ph_impl_takes_plane(t.depth))
    return false;
  //@ ghost lemma_cells_are_in_rows(target); lemma_turning_over(t.a, t.b, t.c);
  ph_raster_rect box = ph_raster_bounds(t.a, t.b, t.c, target.scissor);
  if (box.right <= box.left || box.bottom <= box.top) return true;
  int64_t area = ph_impl_twice_area(t.a, t.b, t.c);
  if (area != 0) ph_impl_draw_rows(target, t, area > 0 ? t.b : t.c, area > 0 ? t.c : t.b, box);
  return true;
}

/** Draws a list in its order. Each pixel then holds the nearest triangle that covers it, and the
    first of those that tie, unless what it held was as near. A triangle that is refused draws
    nothing, and makes the result false. */
/*@ requires buffers: has_buffers(target);
    requires list:    is_list(list, count, target);
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures refuses_only_bad_input: \result <==> \forall integer j; 0 <= j < count ==>
      is_target(target) && is_drawable(\old(list[j]));
    ensures no_triangle_is_nearer: \forall integer k, j; 0 <= k < cells(target) && 0 <= j < count &&
      covers_cell(\old(list[j]), target, k) ==>
      target.depths[k] <= depth_in_cell(\old(list[j]), target, k);
    ensures shows_the_first_of_the_nearest: \forall integer k; 0 <= k < cells(target) ==>
      (target.depths[k] == \old(target.depths[k]) && target.values[k] == \old(target.values[k])) ||
      (target.depths[k] < \old(target.depths[k]) && \exists integer j; 0 <= j < count &&
        is_first_at{Pre}(list, j, target, k, target.depths[k], target.values[k])); */
static inline bool ph_raster_draw_all(ph_raster_target target, const ph_raster_triangle *list,
                                      int32_t count) {
  bool all = true;
  /*@ loop invariant 0 <= n && (n <= count || n == 0);
      loop invariant all: all <==> \forall integer j; 0 <= j < n ==>
        is_target(target) && is_drawable(\at(list[j], Pre));
      loop invariant nearest: \forall integer k, j; 0 <= k < cells(target) && 0 <= j < n &&
        covers_cell(\at(list[j], Pre), target, k) ==>
        target.depths[k] <= depth_in_cell(\at(list[j], Pre), target, k);
      loop invariant first: \forall integer k; 0 <= k < cells(target) ==>
        (target.depths[k] == \at(target.depths[k], Pre) &&
         target.values[k] == \at(target.values[k], Pre)) ||
        (target.depths[k] < \at(target.depths[k], Pre) && \exists integer j; 0 <= j < n &&
          is_first_at{Pre}(list, j, target, k, target.depths[k], target.values[k]));
      loop assigns n, all, target.depths[0 .. cells(target) - 1],
                   target.values[0 .. cells(target) - 1];
      loop variant count - n; */
  for (int32_t n = 0; n < count; n++) {
    ph_raster_triangle t = list[n];
    //@ assert unchanged: \let j = n; t == \at(list[j], Pre);
    if (!ph_raster_draw(target, t)) all = false;
    /*@ assert is_first: \forall integer k; 0 <= k < cells(target) &&
          is_nearer(t, target, k, \at(target.depths[k], LoopCurrent)) ==>
          is_first_at{Pre}(list, n, target, k, target.depths[k], target.values[k]); */
  }
  return all;
}

#endif
