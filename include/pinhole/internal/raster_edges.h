/* Not API. Follows a triangle's edges from row to row, as Bresenham's algorithm follows a line: the
   column at which each one stands is a quotient and a remainder, so it is exact. */
#ifndef PINHOLE_INTERNAL_RASTER_EDGES_H
#define PINHOLE_INTERNAL_RASTER_EDGES_H

#include "../logic/raster.h"

typedef struct {
  int64_t quotient, remainder;
} ph_impl_fraction;

/* A left edge takes the columns from -at.quotient on, and any other those up to at.quotient. */
typedef struct {
  ph_impl_fraction at, step;
  int64_t divisor;
  bool is_left;
} ph_impl_edge_walk;

/* The columns with first <= x < end. */
typedef struct {
  int32_t first, end;
} ph_impl_pixel_run;

/* An edge takes pixel (x, y) if edge_margin(y) + x edge_divisor, or for all but a left edge minus
   it, is not negative. A level edge is tilted by less than a subpixel over the widest picture,
   which changes no pixel and gives it a column like any other. */
/*@ logic integer edge_margin(ph_raster_point a, ph_raster_point b, integer y) =
      a.y != b.y ? edge_at_pixel(a, b, 0, y) - (b.y < a.y ? 0 : 1)
      : PH_RASTER_MAX_SIDE * (b.x > a.x ? subpixel_of(y) - a.y + 1 : a.y - subpixel_of(y)) - 1;
    logic integer edge_rate(ph_raster_point a, ph_raster_point b) = PH_RASTER_SUBPIXELS *
      (a.y != b.y ? b.x - a.x : b.x > a.x ? PH_RASTER_MAX_SIDE : -PH_RASTER_MAX_SIDE);
    logic integer edge_divisor(ph_raster_point a, ph_raster_point b) =
      a.y == b.y ? 1 : PH_RASTER_SUBPIXELS * (b.y < a.y ? a.y - b.y : b.y - a.y);

    predicate is_fraction(ph_impl_fraction f, integer top, integer bottom) =
      f.quotient * bottom + f.remainder == top && 0 <= f.remainder < bottom;
    predicate is_small(ph_impl_edge_walk e, integer y) =
      0 <= e.at.remainder < e.divisor <= (1 << 40) && 0 <= e.step.remainder < e.divisor &&
      is_up_to(e.step.quotient, 1 << 40) && is_up_to(e.at.quotient, (1 << 58) + y * (1 << 41));
    predicate follows(ph_impl_edge_walk e, ph_raster_point a, ph_raster_point b, integer y) =
      e.divisor == edge_divisor(a, b) && (e.is_left <==> b.y < a.y) &&
      e.at.quotient * e.divisor + e.at.remainder == edge_margin(a, b, y) &&
      e.step.quotient * e.divisor + e.step.remainder == edge_rate(a, b);
    predicate is_step(ph_impl_edge_walk to, ph_impl_edge_walk from) =
      \let carry = from.at.remainder + from.step.remainder >= from.divisor;
      to.step == from.step && to.divisor == from.divisor && to.is_left == from.is_left &&
      to.at.quotient == from.at.quotient + from.step.quotient + (carry ? 1 : 0) &&
      to.at.remainder == from.at.remainder + from.step.remainder - (carry ? from.divisor : 0);
    predicate allows(ph_impl_edge_walk e, integer x) =
      e.is_left ? x >= -e.at.quotient : x <= e.at.quotient;
*/

/*@ ghost
  /@ requires is_small(e, y) && follows(e, a, b, y) && (a.x != b.x || a.y != b.y);
     assigns \nothing;
     ensures left:  \forall integer x; b.y < a.y ==> (edge_takes(a, b, x, y) <==> allows(e, x));
     ensures right: \forall integer x; b.y > a.y ==> (edge_takes(a, b, x, y) <==> allows(e, x));
     ensures top:    \forall integer x; b.y == a.y && b.x > a.x && is_pixel(x) ==>
       (edge_takes(a, b, x, y) <==> subpixel_of(y) >= a.y) &&
       (allows(e, x) <==> subpixel_of(y) >= a.y);
     ensures bottom: \forall integer x; b.y == a.y && b.x < a.x && is_pixel(x) ==>
       (edge_takes(a, b, x, y) <==> subpixel_of(y) < a.y) &&
       (allows(e, x) <==> subpixel_of(y) < a.y); @/
  void lemma_edge_columns(ph_impl_edge_walk e, ph_raster_point a, ph_raster_point b, int32_t y) {}

  /@ requires follows(from, a, b, y) && is_step(to, from);
     assigns \nothing;
     ensures follows(to, a, b, y + 1); @/
  void lemma_edge_steps(ph_impl_edge_walk to, ph_impl_edge_walk from, ph_raster_point a,
                        ph_raster_point b, int32_t y) {}
*/

/*@ requires small: is_up_to(a, 1 << 30) && is_up_to(b, 1 << 28);
    assigns \nothing;
    ensures value: \result == a * b && is_up_to(\result, 1 << 58); */
static inline int64_t ph_impl_raster_product(int32_t a, int32_t b) { return (int64_t)a * b; }

/*@ requires small: is_in_guard_band(a, b, c);
    assigns \nothing;
    ensures value: \result == twice_area(a, b, c) && is_up_to(\result, 1 << 57); */
static inline int64_t ph_impl_twice_area(ph_raster_point a, ph_raster_point b, ph_raster_point c) {
  return (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
}

/*@ requires pixel: is_pixel(x) && is_pixel(y);
    assigns \nothing;
    ensures value: \result.x == subpixel_of(x) && \result.y == subpixel_of(y); */
static inline ph_raster_point ph_impl_pixel_centre(int32_t x, int32_t y) {
  ph_raster_point centre = {x * PH_RASTER_SUBPIXELS + PH_RASTER_SUBPIXELS / 2,
                            y * PH_RASTER_SUBPIXELS + PH_RASTER_SUBPIXELS / 2};
  return centre;
}

/* Rounds down, where C rounds towards zero. */
/*@ requires small: is_up_to(top, 1 << 60) && 0 < bottom <= 1 << 60;
    assigns \nothing;
    ensures value: is_fraction(\result, top, bottom);
    ensures no_larger: top < 0 ? top <= \result.quotient < 0 : 0 <= \result.quotient <= top; */
static inline ph_impl_fraction ph_impl_floor_divide(int64_t top, int64_t bottom) {
  ph_impl_fraction whole = {top / bottom, top % bottom};
  int64_t borrow = whole.remainder < 0;
  ph_impl_fraction floored = {whole.quotient - borrow, whole.remainder + borrow * bottom};
  return floored;
}

/*@ requires small: is_in_guard_band(a) && is_in_guard_band(b) && is_pixel(y);
    assigns \nothing;
    ensures starts_on_its_row: follows(\result, a, b, y);
    ensures small: is_small(\result, y); */
static inline ph_impl_edge_walk ph_impl_start_edge(ph_raster_point a, ph_raster_point b,
                                                   int32_t y) {
  ph_raster_point centre = ph_impl_pixel_centre(0, y);
  int64_t across = b.x - a.x, down = b.y - a.y;
  int64_t margin = ph_impl_twice_area(a, b, centre) - (down > 0);
  int64_t divisor = (down < 0 ? -down : down) * PH_RASTER_SUBPIXELS;
  if (down == 0) {
    margin = (int64_t)(across > 0 ? centre.y - a.y + 1 : a.y - centre.y) * PH_RASTER_MAX_SIDE - 1;
    across = across > 0 ? PH_RASTER_MAX_SIDE : -PH_RASTER_MAX_SIDE;
    divisor = 1;
  }
  ph_impl_fraction at = ph_impl_floor_divide(margin, divisor);
  ph_impl_fraction step = ph_impl_floor_divide(across * PH_RASTER_SUBPIXELS, divisor);
  ph_impl_edge_walk edge = {at, step, divisor, down < 0};
  return edge;
}

/*@ requires small: is_small(edge, PH_RASTER_MAX_SIDE);
    assigns \nothing;
    ensures value: is_step(\result, edge); */
static inline ph_impl_edge_walk ph_impl_next_row(ph_impl_edge_walk edge) {
  int64_t remainder = edge.at.remainder + edge.step.remainder;
  int64_t carry = remainder >= edge.divisor;
  ph_impl_edge_walk next = {
      {edge.at.quotient + edge.step.quotient + carry, remainder - carry * edge.divisor},
      edge.step,
      edge.divisor,
      edge.is_left};
  return next;
}

/*@ assigns \nothing;
    ensures value: \result == (a < b ? a : b); */
static inline int64_t ph_impl_min64(int64_t a, int64_t b) { return a < b ? a : b; }

/*@ assigns \nothing;
    ensures value: \result == (a > b ? a : b); */
static inline int64_t ph_impl_max64(int64_t a, int64_t b) { return a > b ? a : b; }

/*@ requires small: is_small(edge, PH_RASTER_MAX_SIDE);
    assigns \nothing;
    ensures value: \result == (edge.is_left ? -edge.at.quotient : 0); */
static inline int64_t ph_impl_first_column(ph_impl_edge_walk edge) {
  return -edge.at.quotient * edge.is_left;
}

/*@ requires small: is_small(edge, PH_RASTER_MAX_SIDE);
    assigns \nothing;
    ensures value: \result == (edge.is_left ? PH_RASTER_MAX_SIDE : edge.at.quotient + 1); */
static inline int64_t ph_impl_end_column(ph_impl_edge_walk edge) {
  return edge.is_left ? PH_RASTER_MAX_SIDE : edge.at.quotient + 1;
}

/* The columns of a box that all three edges allow. */
/*@ requires small: is_small(ab, PH_RASTER_MAX_SIDE) && is_small(bc, PH_RASTER_MAX_SIDE) &&
                    is_small(ca, PH_RASTER_MAX_SIDE) && is_scissor(box);
    assigns \nothing;
    ensures exactly: \forall integer x; \result.first <= x < \result.end <==>
      box.left <= x < box.right && allows(ab, x) && allows(bc, x) && allows(ca, x);
    ensures in_the_box: box.left <= \result.first <= \result.end <= box.right; */
static inline ph_impl_pixel_run ph_impl_row_span(ph_impl_edge_walk ab, ph_impl_edge_walk bc,
                                                 ph_impl_edge_walk ca, ph_raster_rect box) {
  int64_t first = ph_impl_max64(ph_impl_max64(box.left, ph_impl_first_column(ab)),
                                ph_impl_max64(ph_impl_first_column(bc), ph_impl_first_column(ca)));
  int64_t end = ph_impl_min64(ph_impl_min64(box.right, ph_impl_end_column(ab)),
                              ph_impl_min64(ph_impl_end_column(bc), ph_impl_end_column(ca)));
  first = ph_impl_min64(first, box.right);
  ph_impl_pixel_run span = {(int32_t)first, (int32_t)ph_impl_max64(first, end)};
  return span;
}

#endif
