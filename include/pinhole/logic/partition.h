/* Definitions and lemmas for partition.h. */
#ifndef PINHOLE_LOGIC_PARTITION_H
#define PINHOLE_LOGIC_PARTITION_H

#include "../visibility_types.h"
#include "intersect.h"

/* Splitting a polygon. A side is 1 for the front of the plane, and -1 for the back. */
/*@ logic integer side_of(ph_vec3 p, ph_plane plane) =
      height(plane, p) > 0 ? 1 : height(plane, p) < 0 ? -1 : 0;
    predicate is_cut(ph_vec3 p, ph_vec3 a, ph_vec3 b, ph_plane plane) =
      side_of(a, plane) > 0 ? is_crossing(p, plane, a, b) : is_crossing(p, plane, b, a);
    logic integer next(integer i, integer count) = i + 1 == count ? 0 : i + 1;

    // The edge from a to b gives a part a, unless that is on the other side, and then the point
    // where it crosses the plane, if it does.
    logic integer corners_of_edge(ph_vec3 a, ph_vec3 b, ph_plane plane, integer side) =
      (side_of(a, plane) != -side ? 1 : 0) +
      (side_of(a, plane) != 0 && side_of(b, plane) == -side_of(a, plane) ? 1 : 0);
    predicate is_first_of_edge(ph_vec3 p, ph_vec3 a, ph_vec3 b, ph_plane plane, integer side) =
      side_of(a, plane) != -side ? p == a : is_cut(p, a, b, plane);

    // How many corners a part has from the polygon's first n corners, and the edges that leave them.
    logic integer corners_from(ph_vec3 *corners, integer count, ph_plane plane, integer side,
                               integer n) =
      n <= 0 ? 0 : corners_from(corners, count, plane, side, n - 1) +
                   corners_of_edge(corners[n - 1], corners[next(n - 1, count)], plane, side);
*/

/*@ // The part has what edge i gives it, in its turn.
    predicate has_edge{Before, After}(ph_vec3 *part, ph_vec3 *corners, integer count, ph_plane plane,
                                      integer side, integer i) =
      \let a = \at(corners[i], Before); \let b = \at(corners[next(i, count)], Before);
      \let place = corners_from{Before}(corners, count, plane, side, i);
      (corners_of_edge(a, b, plane, side) > 0 ==>
         is_first_of_edge(\at(part[place], After), a, b, plane, side)) &&
      (corners_of_edge(a, b, plane, side) > 1 ==> is_cut(\at(part[place + 1], After), a, b, plane));
*/

/* A BSP tree. The eye is a point (w = 1), or the direction towards a parallel camera (w = 0). */
/*@ predicate is_tree(ph_bsp_node *nodes, integer count) = \forall integer k; 0 <= k < count ==>
      k < nodes[k].front <= nodes[k].end <= count &&
      (k + 1 < nodes[k].front ==> nodes[k + 1].end == nodes[k].front) &&
      (nodes[k].front < nodes[k].end ==> nodes[nodes[k].front].end == nodes[k].end);

    // p lies between q and the eye.
    predicate hides(ph_vec3 p, ph_vec3 q, ph_vec4 eye, real s) = s > 0 && s * eye.w < 1 &&
      p == sum(q, scaled(difference(xyz(eye), scaled(q, eye.w)), s));

    // p may belong to a fragment of node i, as far as node k goes: it lies in its own node's plane,
    // and on its own side of each plane above.
    predicate is_placed(ph_vec3 p, integer i, ph_bsp_node node, integer k) =
      (i == k ==> height(node.plane, p) == 0) &&
      (k < i < node.front ==> height(node.plane, p) <= 0) &&
      (node.front <= i < node.end ==> height(node.plane, p) >= 0);
    predicate is_in_fragment(ph_vec3 p, integer i, ph_bsp_node *nodes) =
      \forall integer k; 0 <= k <= i ==> is_placed(p, i, nodes[k], k);
    predicate is_edge_on(ph_plane plane, ph_vec3 q, ph_vec4 eye) =
      height(plane, eye) == 0 && height(plane, q) == 0;

    // Nothing of node i hides anything of node j, but along a line of sight that lies in a plane.
    predicate cannot_hide(integer i, integer j, ph_bsp_node *nodes, integer count, ph_vec4 eye) =
      \forall ph_vec3 p, q, ph_hit along; is_in_fragment(p, i, nodes) && is_in_fragment(q, j, nodes) &&
        (\forall integer k; 0 <= k < count ==> !is_edge_on(nodes[k].plane, q, eye)) ==>
        !hides(p, q, eye, along.t);
*/

/*@ // Node i is on the eye's side of node k or is k, and j is beyond it or is k.
    predicate is_behind(integer i, ph_bsp_node node, integer k) = k <= i < node.front;
    predicate is_in_front(integer i, ph_bsp_node node, integer k) = i == k || node.front <= i < node.end;
    predicate comes_first(integer i, integer j, ph_bsp_node node, integer k, ph_vec4 eye) =
      height(node.plane, eye) >= 0 ? is_in_front(i, node, k) && is_behind(j, node, k)
                                   : is_behind(i, node, k) && is_in_front(j, node, k);
*/

/*@ ghost
  // On the way from a point towards the eye, the height only moves towards the eye's side.
  /@ assigns \nothing;
     ensures \forall ph_vec3 p, q, ph_hit along; hides(p, q, eye, along.t) ==>
       (height(plane, eye) >= 0 && height(plane, q) >= 0 && height(plane, p) <= 0 ==>
          is_edge_on(plane, q, eye)) &&
       (height(plane, eye) < 0 && height(plane, q) <= 0 ==> height(plane, p) < 0); @/
  void lemma_one_plane(ph_plane plane, ph_vec4 eye) {}

  /@ requires 0 <= k < count && k < nodes[k].front && \valid_read(nodes + k);
     assigns \nothing;
     ensures \forall integer i, j; comes_first(i, j, nodes[k], k, eye) ==>
       cannot_hide(j, i, nodes, count, eye); @/
  void lemma_one_node(const ph_bsp_node *nodes, size_t count, size_t k, ph_vec4 eye) {
    lemma_one_plane(nodes[k].plane, eye);
  }
*/

#endif
