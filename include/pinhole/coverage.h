/* Which samples of the picture a triangle covers. Each answer is the exact one for the floats
   given, with or without FMA. */
#ifndef PINHOLE_COVERAGE_H
#define PINHOLE_COVERAGE_H

#include "internal/predicates.h"
#include "logic/intersect.h"
#include "types.h"

/** Twice the signed area of a, b, p: positive if p is left of the edge from a to b, when y runs up.
    Its sign is exact, and swapping a and b gives exactly the negative, in floating point too. It
    is a double, which no floats can make overflow or underflow. */
/*@ assigns \nothing;
    ensures twice_the_signed_area:      \result == edge_function(a, b, p);
    ensures negative_of_the_other_way:  \result == -edge_function(b, a, p);
    ensures zero_along_the_edge:        \forall real t;
      flat(p) == mix(flat(a), flat(b), t) ==> \result == 0; */
static inline PH_IMPL_API double ph_edge_function(ph_vec2 a, ph_vec2 b, ph_vec2 p) {
  return ph_impl_exact_edge(a, b, p);
}

/** Whether p is on the positive side of the edge from a to b. A sample on the edge goes to the
    side of greater x, or for a level edge of greater y: the top-left rule, when y runs down. */
/*@ assigns \nothing;
    ensures follows_the_fill_rule: \result <==> edge_covers(a, b, p);
    ensures exactly_one_side_of_an_edge_covers_each_sample:
      a != b ==> (\result <==> !edge_covers(b, a, p)); */
static inline PH_IMPL_API bool ph_edge_covers(ph_vec2 a, ph_vec2 b, ph_vec2 p) {
  double side = ph_edge_function(a, b, p);
  return side > 0 || (side == 0 && (b.y < a.y || (b.y == a.y && b.x > a.x)));
}

/** Whether a triangle of either winding covers the sample p. Of two triangles on either side of
    an edge, exactly one covers a sample on it. A triangle with no area covers nothing. */
/*@ assigns \nothing;
    ensures follows_the_fill_rule: \result <==>
      (edge_function(a, b, c) > 0 && edges_cover(a, b, c, p)) ||
      (edge_function(a, b, c) < 0 && edges_cover(a, c, b, p));
    ensures covers_its_interior: \forall ph_vec2 share;
      edge_function(a, b, c) != 0 && share.x > 0 && share.y > 0 && share.x + share.y < 1 &&
      flat(p) == on_triangle(flat(a), flat(b), flat(c), share.x, share.y) ==> \result;
    ensures covers_nothing_outside: \forall ph_vec2 share;
      \result && flat(p) == on_triangle(flat(a), flat(b), flat(c), share.x, share.y) ==>
      share.x >= 0 && share.y >= 0 && share.x + share.y <= 1; */
static inline PH_IMPL_API bool ph_triangle_covers(ph_vec2 a, ph_vec2 b, ph_vec2 c, ph_vec2 p) {
  double area = ph_edge_function(a, b, c);
  //@ ghost lemma_shares_have_signs(area);
  if (area > 0)
    return ph_edge_covers(a, b, p) && ph_edge_covers(b, c, p) && ph_edge_covers(c, a, p);
  return area < 0 && ph_edge_covers(a, c, p) && ph_edge_covers(c, b, p) && ph_edge_covers(b, a, p);
}

#endif
