/* Binary space partitioning: splitting a polygon by a plane, and the order of a tree from an eye. */
#ifndef PINHOLE_PARTITION_H
#define PINHOLE_PARTITION_H

#include "internal/partition.h"
#include "logic/partition.h"
#include "visibility_types.h"

/** The part of a convex polygon in front of a plane (side 1) or behind it (side -1), with its
    corners in the polygon's order. To split a polygon, take both: they share the corners that are
    on the plane, and have the same bits for each cut. A part with fewer than three corners is
    nothing. Which side a corner is on is exact. Any other side is PH_ERROR_BAD_CHOICE. */
/*@ requires room_for_twice_the_corners: count <= SIZE_MAX / 2 &&
      \valid_read(corners + (0 .. count - 1)) && \valid(part + (0 .. 2 * count - 1));
    requires apart: \separated(corners + (0 .. count - 1), part + (0 .. 2 * count - 1));
    assigns part[0 .. 2 * count - 1];
    ensures status:
      side != 1 && side != -1 ? \result.status == PH_ERROR_BAD_CHOICE :
      is_finite(plane) && (\forall integer i; 0 <= i < count ==> is_finite(\old(corners[i])))
        ? \result.status == PH_OK : \result.status == PH_ERROR_NOT_FINITE;
    ensures zero_on_failure: \result.status != PH_OK ==> \result.value == 0;
    ensures is_on_that_side: \forall integer j; 0 <= j < \result.value ==>
      side_of(part[j], plane) != -side;
    ensures has_each_corner_of_that_side_and_each_cut_in_order: \result.status == PH_OK ==>
      \forall integer i; 0 <= i < count ==> has_edge{Pre, Post}(part, corners, count, plane, side, i);
    ensures has_no_other_corner: \result.status == PH_OK ==>
      \result.value == corners_from{Pre}(corners, count, plane, side, count); */
static inline PH_IMPL_API ph_count_result ph_polygon_split(const ph_vec3 *corners, size_t count,
                                                           ph_plane plane, int side,
                                                           ph_vec3 *part) {
  ph_count_result refused = {0, PH_ERROR_BAD_CHOICE};
  if (side != 1 && side != -1) return refused;
  refused.status = PH_ERROR_NOT_FINITE;
  if (!ph_impl_finite_plane(plane)) return refused;
  /*@ loop invariant 0 <= k <= count;
      loop invariant \forall integer i; 0 <= i < k ==> is_finite(corners[i]);
      loop assigns k;
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) {
    if (!ph_impl_finite3(corners[k])) return refused;
  }
  size_t kept = ph_impl_keep_side(corners, count, plane, side, part);
  ph_count_result result = {kept, PH_OK};
  return result;
}

/** The nodes of a tree from front to back: nothing that lies in a node's plane, within its cell,
    can hide what lies in an earlier one's. To paint, read it backwards. The eye is a point
    (w = 1), or the direction towards a parallel camera (w = 0), and its side of each plane is
    exact. It recurses as deep as the tree is. */
/*@ requires arrays: \valid_read(nodes + (0 .. count - 1)) && \valid(order + (0 .. count - 1));
    requires the_nodes_are_one_tree: is_tree(nodes, count) && (count > 0 ==> nodes[0].end == count);
    assigns order[0 .. count - 1];
    ensures lists_only_nodes: \forall integer a; 0 <= a < count ==> 0 <= order[a] < count;
    ensures lists_none_twice: \forall integer a, b; 0 <= a < b < count ==> order[a] != order[b];
    ensures nothing_hides_what_comes_before_it: \forall integer a, b; 0 <= a < b < count ==>
      cannot_hide(order[b], order[a], nodes, count, eye); */
static inline void ph_bsp_order(const ph_bsp_node *nodes, size_t count, ph_vec4 eye,
                                size_t *order) {
  ph_impl_walk(nodes, count, 0, count, eye, order, 0);
}

#endif
