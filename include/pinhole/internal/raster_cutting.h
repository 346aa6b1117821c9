/* Not API. Sutherland and Hodgman's clipping of a polygon, by one half-space after another. */
#ifndef PINHOLE_INTERNAL_RASTER_CUTTING_H
#define PINHOLE_INTERNAL_RASTER_CUTTING_H

#include "raster_snapping.h"

typedef struct {
  ph_raster_position corners[PH_RASTER_MOST_CORNERS];
  int32_t count;
} ph_impl_outline;

/*@ predicate is_held_by(ph_raster_position side, ph_impl_outline shape) =
      \forall integer i; 0 <= i < shape.count ==> clearance(side, shape.corners[i]) >= 0;
    predicate has_corner(ph_impl_outline shape, ph_raster_position p) =
      \exists integer j; 0 <= j < shape.count && shape.corners[j] == p;
*/

/*@ ghost
  /@ requires above >= 0 && below > 0;
     assigns \nothing;
     ensures \let scale = 1 / (above + below);
       scale * (above + below) == 1 && below * scale >= 0 && above * scale >= 0; @/
  void lemma_shares_of_a_cut(double above, double below) {}

  /@ requires has_numbers(nearest, 0, 0, 1, 0) && has_numbers(farthest, 0, 0, -1, 1);
     requires has_numbers(left, 1, 0, 0, PH_RASTER_GUARD) &&
       has_numbers(right, -1, 0, 0, PH_RASTER_GUARD);
     requires has_numbers(top, 0, 1, 0, PH_RASTER_GUARD) &&
       has_numbers(bottom, 0, -1, 0, PH_RASTER_GUARD);
     assigns \nothing;
     ensures \forall ph_raster_position p; is_in_volume(p) <==>
       clearance(nearest, p) >= 0 && clearance(farthest, p) >= 0 && clearance(left, p) >= 0 &&
       clearance(right, p) >= 0 && clearance(top, p) >= 0 && clearance(bottom, p) >= 0; @/
  void lemma_sides_of_the_volume(ph_raster_position nearest, ph_raster_position farthest,
                                 ph_raster_position left, ph_raster_position right,
                                 ph_raster_position top, ph_raster_position bottom) {}
*/

/*@ assigns \nothing;
    ensures value: has_numbers(\result, s * a.x + t * b.x, s * a.y + t * b.y, s * a.z + t * b.z,
                           s * a.w + t * b.w);
    ensures is_convex: \forall ph_raster_position side; s >= 0 && t >= 0 &&
      clearance(side, a) >= 0 && clearance(side, b) >= 0 ==> clearance(side, \result) >= 0; */
static inline ph_raster_position ph_impl_blend_positions(ph_raster_position a, double s,
                                                         ph_raster_position b, double t) {
  ph_raster_position sum = {s * a.x + t * b.x, s * a.y + t * b.y, s * a.z + t * b.z,
                            s * a.w + t * b.w};
  return sum;
}

/* It takes the ends by their sides, not their order, so that neighbours cut a shared edge alike. */
/*@ requires either_side: clearance(side, inside) >= 0 && clearance(side, outside) < 0;
    assigns \nothing;
    ensures on_the_plane: clearance(side, \result) == 0;
    ensures on_the_edge: \forall ph_raster_position other;
      clearance(other, inside) >= 0 && clearance(other, outside) >= 0 ==>
      clearance(other, \result) >= 0; */
static inline ph_raster_position
ph_impl_cut_edge(ph_raster_position side, ph_raster_position inside, ph_raster_position outside) {
  double above = ph_impl_position_dot(side, inside), below = -ph_impl_position_dot(side, outside);
  double scale = 1 / (above + below);
  //@ ghost lemma_shares_of_a_cut(above, below);
  return ph_impl_blend_positions(inside, below * scale, outside, above * scale);
}

/*@ requires room: 0 <= shape.count < PH_RASTER_MOST_CORNERS;
    assigns \nothing;
    ensures appends: \result.count == shape.count + 1 && \result.corners[shape.count] == p;
    ensures keeps_corners: \forall ph_raster_position q;
      has_corner(shape, q) ==> has_corner(\result, q);
    ensures has_it: has_corner(\result, p);
    ensures adds_no_other: \forall ph_raster_position side;
      is_held_by(side, shape) && clearance(side, p) >= 0 ==> is_held_by(side, \result); */
static inline ph_impl_outline ph_impl_with_corner(ph_impl_outline shape, ph_raster_position p) {
  ph_impl_outline longer = shape;
  longer.corners[shape.count] = p;
  longer.count = shape.count + 1;
  /*@ assert \forall integer j; 0 <= j < shape.count ==> longer.corners[j] == shape.corners[j]; */
  return longer;
}

/* Each corner's side is decided once, so the count is bounded whatever rounding does. */
/*@ requires room: 0 <= shape.count && 3 * shape.count <= 2 * PH_RASTER_MOST_CORNERS + 1;
    assigns \nothing;
    ensures grows_by_half: 0 <= 2 * \result.count <= 3 * shape.count;
    ensures is_inside:     is_held_by(side, \result);
    ensures stays_inside:  \forall ph_raster_position other;
      is_held_by(other, shape) ==> is_held_by(other, \result);
    ensures keeps_corners: \forall ph_raster_position p;
      has_corner(shape, p) && clearance(side, p) >= 0 ==> has_corner(\result, p); */
static inline ph_impl_outline ph_impl_cut_outline(ph_impl_outline shape, ph_raster_position side) {
  ph_impl_outline kept = {{{0, 0, 0, 0}}, 0};
  if (shape.count == 0) return kept;
  ph_raster_position last = shape.corners[shape.count - 1];
  const bool ends_inside = ph_impl_position_dot(side, last) >= 0;
  bool was_inside = ends_inside;
  /*@ loop invariant 0 <= n <= shape.count &&
        last == shape.corners[n == 0 ? shape.count - 1 : n - 1];
      loop invariant was_inside <==> clearance(side, last) >= 0;
      loop invariant room: 0 <= 2 * kept.count <=
        3 * n + (was_inside ? 1 : 0) - (ends_inside ? 1 : 0);
      loop invariant is_inside: is_held_by(side, kept);
      loop invariant stays_inside: \forall ph_raster_position other;
        is_held_by(other, shape) ==> is_held_by(other, kept);
      loop invariant keeps_corners: \forall integer i; 0 <= i < n &&
        clearance(side, shape.corners[i]) >= 0 ==> has_corner(kept, shape.corners[i]);
      loop assigns n, last, was_inside, kept;
      loop variant shape.count - n; */
  for (int32_t n = 0; n < shape.count; n++) {
    ph_raster_position here = shape.corners[n];
    bool is_inside = n + 1 < shape.count ? ph_impl_position_dot(side, here) >= 0 : ends_inside;
    if (is_inside != was_inside)
      kept = ph_impl_with_corner(kept, is_inside ? ph_impl_cut_edge(side, here, last)
                                                 : ph_impl_cut_edge(side, last, here));
    if (is_inside) kept = ph_impl_with_corner(kept, here);
    last = here;
    was_inside = is_inside;
  }
  return kept;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> a < 0 && b < 0 && c < 0; */
static inline bool ph_impl_are_negative(double a, double b, double c) {
  return a < 0 && b < 0 && c < 0;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> are_beyond_one_side(a, b, c); */
static inline bool ph_impl_are_beyond_one_side(ph_raster_position a, ph_raster_position b,
                                               ph_raster_position c) {
  double at_a = PH_RASTER_GUARD * a.w, at_b = PH_RASTER_GUARD * b.w, at_c = PH_RASTER_GUARD * c.w;
  return ph_impl_are_negative(a.z, b.z, c.z) +
             ph_impl_are_negative(a.w - a.z, b.w - b.z, c.w - c.z) +
             ph_impl_are_negative(at_a + a.x, at_b + b.x, at_c + c.x) +
             ph_impl_are_negative(at_a - a.x, at_b - b.x, at_c - c.x) +
             ph_impl_are_negative(at_a + a.y, at_b + b.y, at_c + c.y) +
             ph_impl_are_negative(at_a - a.y, at_b - b.y, at_c - c.y) !=
         0;
}

/*@ assigns \nothing;
    ensures fits:       0 <= \result.count <= PH_RASTER_MOST_CORNERS;
    ensures is_visible: \forall integer i; 0 <= i < \result.count ==>
      is_in_volume(\result.corners[i]) && is_in_hull(\result.corners[i], a, b, c);
    ensures keeps_corners: (is_in_volume(a) ==> has_corner(\result, a)) &&
      (is_in_volume(b) ==> has_corner(\result, b)) &&
      (is_in_volume(c) ==> has_corner(\result, c)); */
static inline ph_impl_outline ph_impl_cut_triangle(ph_raster_position a, ph_raster_position b,
                                                   ph_raster_position c) {
  const ph_raster_position nearest = {0, 0, 1, 0}, farthest = {0, 0, -1, 1};
  const ph_raster_position left = {1, 0, 0, PH_RASTER_GUARD}, right = {-1, 0, 0, PH_RASTER_GUARD};
  const ph_raster_position top = {0, 1, 0, PH_RASTER_GUARD}, bottom = {0, -1, 0, PH_RASTER_GUARD};
  //@ ghost lemma_sides_of_the_volume(nearest, farthest, left, right, top, bottom);
  ph_impl_outline shape = {{{0, 0, 0, 0}}, 0};
  shape = ph_impl_with_corner(ph_impl_with_corner(ph_impl_with_corner(shape, a), b), c);
  shape = ph_impl_cut_outline(ph_impl_cut_outline(shape, nearest), farthest);
  shape = ph_impl_cut_outline(ph_impl_cut_outline(shape, left), right);
  return ph_impl_cut_outline(ph_impl_cut_outline(shape, top), bottom);
}

#endif
