/* Not API. Draws a triangle row by row. */
#ifndef PINHOLE_INTERNAL_RASTER_ROWS_H
#define PINHOLE_INTERNAL_RASTER_ROWS_H

#include "raster_planes.h"

/*@ predicate wins_in_span(ph_raster_triangle t, ph_raster_target target, integer k, integer depth,
                           integer y, integer first, integer end) =
      row_of(target, k) == y && first <= column_of(target, k) < end &&
      depth_in_cell(t, target, k) < depth;
    predicate wins_in_box(ph_raster_triangle t, ph_raster_target target, integer k, integer depth,
                          ph_raster_point b, ph_raster_point c, ph_raster_rect box,
                          integer bottom) =
      has_pixel(box, column_of(target, k), row_of(target, k)) && row_of(target, k) < bottom &&
      edges_take(t.a, b, c, column_of(target, k), row_of(target, k)) &&
      depth_in_cell(t, target, k) < depth;
*/

/*@ ghost
  /@ requires is_target(target) && target.scissor.top <= y < target.scissor.bottom;
     assigns \nothing;
     ensures \forall integer k; 0 <= k && row_of(target, k) == y ==>
       column_of(target, k) == target.scissor.left + k - row_start(target, y);
     ensures \forall integer k; 0 <= k && 0 <= k - row_start(target, y) < target.stride ==>
       row_of(target, k) == y; @/
  void lemma_cells_of_a_row(ph_raster_target target, int32_t y) {}

  /@ requires is_target(target);
     assigns \nothing;
     ensures \forall integer k; 0 <= k < cells(target) ==>
       target.scissor.left <= column_of(target, k) &&
       target.scissor.top <= row_of(target, k) < target.scissor.bottom; @/
  void lemma_cells_are_in_rows(ph_raster_target target) {}

  /@ assigns \nothing;
     ensures plane_at(p, x + 1, y) == plane_at(p, x, y) + p.per_x; @/
  void lemma_plane_steps(ph_raster_plane p, int32_t x, int32_t y) {}

  /@ requires twice_area(a, b, c) > 0;
     assigns \nothing;
     ensures (a.x != b.x || a.y != b.y) && (b.x != c.x || b.y != c.y) &&
       (c.x != a.x || c.y != a.y); @/
  void lemma_corners_differ(ph_raster_point a, ph_raster_point b, ph_raster_point c) {}
*/

/*@ assigns \nothing;
    ensures exactly: \result <==> is_scissor(r); */
static inline bool ph_impl_is_scissor(ph_raster_rect r) {
  return 0 <= r.left && r.left < r.right && r.right <= PH_RASTER_MAX_SIDE && 0 <= r.top &&
         r.top < r.bottom && r.bottom <= PH_RASTER_MAX_SIDE;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_target(target); */
static inline bool ph_impl_is_target(ph_raster_target target) {
  return ph_impl_is_scissor(target.scissor) && target.stride <= PH_RASTER_MAX_SIDE &&
         target.scissor.right - target.scissor.left <= target.stride;
}

/* Compilers make a memset of this loop, as they would not of one that fills both buffers. */
/*@ requires cells: first <= end && \valid(buffer + (first .. end - 1));
    assigns buffer[first .. end - 1];
    ensures emptied: \forall integer k; first <= k < end ==> buffer[k] == PH_RASTER_EMPTY; */
static inline void ph_impl_empty_cells(uint32_t *buffer, int32_t first, int32_t end) {
  /*@ loop invariant first <= cell <= end;
      loop invariant \forall integer k; first <= k < cell ==> buffer[k] == PH_RASTER_EMPTY;
      loop assigns cell, buffer[first .. end - 1];
      loop variant end - cell; */
  for (int32_t cell = first; cell < end; cell++) buffer[cell] = PH_RASTER_EMPTY;
}

/* The cell that column 0 would have. */
/*@ requires row: is_target(target) && target.scissor.top <= y < target.scissor.bottom;
    assigns \nothing;
    ensures value: \result == row_start(target, y) - target.scissor.left;
    ensures small: 0 <= row_start(target, y) <= 1 << 30 &&
                   \result + target.scissor.right <= cells(target); */
static inline int32_t ph_impl_row_origin(ph_raster_target target, int32_t y) {
  return (y - target.scissor.top) * target.stride - target.scissor.left;
}

/*@ requires usable: is_target(target) && has_buffers(target);
    requires row:    target.scissor.top <= y < target.scissor.bottom;
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures emptied: \forall integer k; 0 <= k < cells(target) ==>
      (is_shown(target, k) && row_of(target, k) == y
        ? target.depths[k] == PH_RASTER_EMPTY && target.values[k] == PH_RASTER_EMPTY
        : target.depths[k] == \old(target.depths[k]) &&
          target.values[k] == \old(target.values[k])); */
static inline void ph_impl_clear_row(ph_raster_target target, int32_t y) {
  int32_t origin = ph_impl_row_origin(target, y);
  //@ ghost lemma_cells_of_a_row(target, y); lemma_cells_are_in_rows(target);
  ph_impl_empty_cells(target.depths, origin + target.scissor.left, origin + target.scissor.right);
  ph_impl_empty_cells(target.values, origin + target.scissor.left, origin + target.scissor.right);
}

/*@ requires usable: is_target(target) && has_buffers(target) && is_drawable(t.depth);
    requires row:    target.scissor.top <= y < target.scissor.bottom;
    requires span:   target.scissor.left <= span.first <= span.end <= target.scissor.right;
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures drawn: \forall integer k; 0 <= k < cells(target) ==>
      (wins_in_span(t, target, k, \old(target.depths[k]), y, span.first, span.end)
        ? target.depths[k] == depth_in_cell(t, target, k) && target.values[k] == t.value
        : target.depths[k] == \old(target.depths[k]) &&
          target.values[k] == \old(target.values[k])); */
static inline void ph_impl_draw_span(ph_raster_target target, ph_raster_triangle t, int32_t y,
                                     ph_impl_pixel_run span) {
  int32_t origin = ph_impl_row_origin(target, y);
  int64_t fine = ph_impl_plane_at(t.depth, span.first, y);
  //@ ghost lemma_cells_of_a_row(target, y);
  /*@ loop invariant span.first <= x <= span.end && fine == plane_at(t.depth, x, y);
      loop invariant is_up_to(fine, (3 << 61) + x * PH_IMPL_RASTER_STEEPEST);
      loop invariant drawn: \forall integer k; 0 <= k < cells(target) ==>
        (wins_in_span(t, target, k, \at(target.depths[k], Pre), y, span.first, x)
          ? target.depths[k] == depth_in_cell(t, target, k) && target.values[k] == t.value
          : target.depths[k] == \at(target.depths[k], Pre) &&
            target.values[k] == \at(target.values[k], Pre));
      loop assigns x, fine, target.depths[0 .. cells(target) - 1],
                   target.values[0 .. cells(target) - 1];
      loop variant span.end - x; */
  for (int32_t x = span.first; x < span.end; x++) {
    uint32_t depth = ph_impl_stored(fine);
    if (depth < target.depths[origin + x]) {
      target.depths[origin + x] = depth;
      target.values[origin + x] = t.value;
    }
    fine += t.depth.per_x;
    //@ ghost lemma_plane_steps(t.depth, x, y);
  }
}

/* The corners t.a, b and c run clockwise. */
/*@ requires usable:    is_target(target) && has_buffers(target) && is_drawable(t.depth);
    requires clockwise: is_in_guard_band(t.a, b, c) && twice_area(t.a, b, c) > 0;
    requires box:       is_scissor(box) && is_inside(box, target.scissor);
    assigns target.depths[0 .. cells(target) - 1], target.values[0 .. cells(target) - 1];
    ensures drawn: \forall integer k; 0 <= k < cells(target) ==>
      (wins_in_box(t, target, k, \old(target.depths[k]), b, c, box, box.bottom)
        ? target.depths[k] == depth_in_cell(t, target, k) && target.values[k] == t.value
        : target.depths[k] == \old(target.depths[k]) &&
          target.values[k] == \old(target.values[k])); */
static inline void ph_impl_draw_rows(ph_raster_target target, ph_raster_triangle t,
                                     ph_raster_point b, ph_raster_point c, ph_raster_rect box) {
  ph_impl_edge_walk ab = ph_impl_start_edge(t.a, b, box.top);
  ph_impl_edge_walk bc = ph_impl_start_edge(b, c, box.top);
  ph_impl_edge_walk ca = ph_impl_start_edge(c, t.a, box.top);
  //@ ghost lemma_corners_differ(t.a, b, c);
  /*@ loop invariant box.top <= y <= box.bottom;
      loop invariant is_small(ab, y) && is_small(bc, y) && is_small(ca, y);
      loop invariant follows(ab, t.a, b, y) && follows(bc, b, c, y) && follows(ca, c, t.a, y);
      loop invariant drawn: \forall integer k; 0 <= k < cells(target) ==>
        (wins_in_box(t, target, k, \at(target.depths[k], Pre), b, c, box, y)
          ? target.depths[k] == depth_in_cell(t, target, k) && target.values[k] == t.value
          : target.depths[k] == \at(target.depths[k], Pre) &&
            target.values[k] == \at(target.values[k], Pre));
      loop assigns y, ab, bc, ca, target.depths[0 .. cells(target) - 1],
                   target.values[0 .. cells(target) - 1];
      loop variant box.bottom - y; */
  for (int32_t y = box.top; y < box.bottom; y++) {
    /*@ ghost lemma_edge_columns(ab, t.a, b, y);
              lemma_edge_columns(bc, b, c, y);
              lemma_edge_columns(ca, c, t.a, y);
              ph_impl_edge_walk was_ab = ab, was_bc = bc, was_ca = ca; */
    ph_impl_draw_span(target, t, y, ph_impl_row_span(ab, bc, ca, box));
    ab = ph_impl_next_row(ab);
    bc = ph_impl_next_row(bc);
    ca = ph_impl_next_row(ca);
    /*@ ghost lemma_edge_steps(ab, was_ab, t.a, b, y);
              lemma_edge_steps(bc, was_bc, b, c, y);
              lemma_edge_steps(ca, was_ca, c, t.a, y); */
  }
}

#endif
