/* Not API. The steps of splitting a polygon, and of walking a BSP tree. */
#ifndef PINHOLE_INTERNAL_PARTITION_H
#define PINHOLE_INTERNAL_PARTITION_H

#include "../logic/partition.h"
#include "hits.h"

typedef struct {
  ph_vec3 first, second;
  size_t count;
} ph_impl_edge_part;

/* It is not inlined, so that both parts get the same bits however the compiler fuses. */
/*@ requires either_side: side_of(a, plane) != 0 && side_of(b, plane) == -side_of(a, plane);
    requires finite:      is_finite(a) && is_finite(b);
    assigns \nothing;
    ensures cut: is_cut(\result, a, b, plane) && side_of(\result, plane) == 0; */
static PH_IMPL_COLD ph_vec3 ph_impl_cut(ph_vec3 a, ph_vec3 b, ph_plane plane) {
  double a_height = ph_impl_exact_height(plane, a, 1);
  double b_height = ph_impl_exact_height(plane, b, 1);
  return a_height > 0 ? ph_impl_crossing(a, a_height, b, b_height)
                      : ph_impl_crossing(b, b_height, a, a_height);
}

/*@ assigns \nothing;
    ensures value: \result == side_of(p, plane); */
static inline int ph_impl_side_of(ph_vec3 p, ph_plane plane) {
  return ph_impl_sign(ph_impl_exact_height(plane, p, 1));
}

/*@ requires a_side: side == 1 || side == -1;
    requires finite: is_finite(a) && is_finite(b);
    assigns \nothing;
    ensures count:  \result.count == corners_of_edge(a, b, plane, side) && \result.count <= 2;
    ensures first:  \result.count > 0 ==>
      is_first_of_edge(\result.first, a, b, plane, side) && side_of(\result.first, plane) != -side;
    ensures second: \result.count > 1 ==>
      is_cut(\result.second, a, b, plane) && side_of(\result.second, plane) != -side; */
static inline ph_impl_edge_part ph_impl_part_of_edge(ph_vec3 a, ph_vec3 b, ph_plane plane,
                                                     int side) {
  int a_side = ph_impl_side_of(a, plane);
  int b_side = ph_impl_side_of(b, plane);
  ph_impl_edge_part part = {a, a, a_side != -side ? 1U : 0U};
  if (a_side == 0 || b_side != -a_side) return part;
  part.second = ph_impl_cut(a, b, plane);
  if (part.count == 0) part.first = part.second;
  part.count++;
  return part;
}

/* Sutherland and Hodgman's walk round a polygon, which keeps what is on one side of a plane. */
/*@ requires a_side: side == 1 || side == -1;
    requires arrays: count <= SIZE_MAX / 2 && \valid_read(corners + (0 .. count - 1)) &&
                     \valid(part + (0 .. 2 * count - 1));
    requires apart:  \separated(corners + (0 .. count - 1), part + (0 .. 2 * count - 1));
    requires finite: \forall integer i; 0 <= i < count ==> is_finite(corners[i]);
    assigns part[0 .. 2 * count - 1];
    ensures count: \result == corners_from{Pre}(corners, count, plane, side, count) <= 2 * count;
    ensures side:  \forall integer j; 0 <= j < \result ==> side_of(part[j], plane) != -side;
    ensures edges: \forall integer i; 0 <= i < count ==>
      has_edge{Pre, Post}(part, corners, count, plane, side, i); */
static inline size_t ph_impl_keep_side(const ph_vec3 *corners, size_t count, ph_plane plane,
                                       int side, ph_vec3 *part) {
  size_t kept = 0;
  /*@ loop invariant range:  0 <= k <= count && kept <= 2 * k;
      loop invariant count:  kept == corners_from{Pre}(corners, count, plane, side, k);
      loop invariant places: \forall integer i; 0 <= i < k ==>
        \let place = corners_from{Pre}(corners, count, plane, side, i); 0 <= place &&
        place + \at(corners_of_edge(corners[i], corners[next(i, count)], plane, side), Pre) <= kept;
      loop invariant side:   \forall integer j; 0 <= j < kept ==> side_of(part[j], plane) != -side;
      loop invariant firsts: \forall integer i; 0 <= i < k ==>
        \let a = \at(corners[i], Pre); \let b = \at(corners[next(i, count)], Pre);
        corners_of_edge(a, b, plane, side) > 0 ==>
        is_first_of_edge(part[corners_from{Pre}(corners, count, plane, side, i)], a, b, plane, side);
      loop invariant seconds: \forall integer i; 0 <= i < k ==>
        \let a = \at(corners[i], Pre); \let b = \at(corners[next(i, count)], Pre);
        corners_of_edge(a, b, plane, side) > 1 ==>
        is_cut(part[corners_from{Pre}(corners, count, plane, side, i) + 1], a, b, plane);
      loop assigns k, kept, part[0 .. 2 * count - 1];
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) {
    ph_vec3 a = corners[k];
    ph_vec3 b = corners[k + 1 == count ? 0 : k + 1];
    //@ assert unchanged: \let i = k; a == \at(corners[i], Pre) && b == \at(corners[next(i, count)], Pre);
    ph_impl_edge_part edge = ph_impl_part_of_edge(a, b, plane, side);
    if (edge.count > 0) part[kept] = edge.first;
    if (edge.count > 1) part[kept + 1] = edge.second;
    /*@ assert earlier: \forall integer j; 0 <= j < kept ==> part[j] == \at(part[j], LoopCurrent); */
    /*@ assert written: (edge.count > 0 ==> part[kept] == edge.first) &&
                        (edge.count > 1 ==> part[kept + 1] == edge.second); */
    kept += edge.count;
  }
  return kept;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> height(plane, eye) >= 0; */
static inline bool ph_impl_is_seen_from_front(ph_plane plane, ph_vec4 eye) {
  ph_vec3 xyz = {eye.x, eye.y, eye.z};
  return ph_impl_exact_height(plane, xyz, eye.w) >= 0;
}

/* The subtree from first up to end, from the eye outwards. */
/*@ requires arrays:    \valid_read(nodes + (0 .. count - 1)) && \valid(order + (0 .. count - 1));
    requires a_tree:    is_tree(nodes, count);
    requires a_subtree: first <= end <= count && (first < end ==> nodes[first].end == end);
    requires room:      at + (end - first) <= count;
    decreases end - first;
    assigns order[at .. at + (end - first) - 1];
    ensures its_nodes: \forall integer a; at <= a < at + (end - first) ==> first <= order[a] < end;
    ensures each_once: \forall integer a, b; at <= a < b < at + (end - first) ==> order[a] != order[b];
    ensures in_order:  \forall integer a, b; at <= a < b < at + (end - first) ==>
      cannot_hide(order[b], order[a], nodes, count, eye); */
static inline void ph_impl_walk(const ph_bsp_node *nodes, size_t count, size_t first, size_t end,
                                ph_vec4 eye, size_t *order, size_t at) {
  if (first == end) return;
  size_t front = nodes[first].front;
  bool from_front = ph_impl_is_seen_from_front(nodes[first].plane, eye);
  size_t near_first = from_front ? front : first + 1;
  size_t near_end = from_front ? end : front;
  size_t far_first = from_front ? first + 1 : front;
  size_t far_end = from_front ? front : end;
  size_t middle = at + (near_end - near_first);
  //@ ghost lemma_one_node(nodes, count, first, eye);
  /*@ assert parted: \forall integer i, j;
        (i == first || near_first <= i < near_end) && (j == first || far_first <= j < far_end) ==>
        cannot_hide(j, i, nodes, count, eye); */
  ph_impl_walk(nodes, count, near_first, near_end, eye, order, at);
  order[middle] = first;
  ph_impl_walk(nodes, count, far_first, far_end, eye, order, middle + 1);
  /*@ assert own:        order[middle] == first; */
  /*@ assert near_nodes: \forall integer a; at <= a < middle ==> near_first <= order[a] < near_end; */
  /*@ assert near_once:  \forall integer a, b; at <= a < b < middle ==> order[a] != order[b]; */
  /*@ assert near_order: \forall integer a, b; at <= a < b < middle ==>
        cannot_hide(order[b], order[a], nodes, count, eye); */
}

#endif
