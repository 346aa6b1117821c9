/* Boxes along the axes, in plain IEEE arithmetic. A box holds its faces, and is empty if a min is
   above its max. */
#ifndef PINHOLE_BOX_H
#define PINHOLE_BOX_H

#include "arithmetic.h"
#include "internal/axes.h"
#include "internal/boxes.h"
#include "logic/shapes.h"
#include "types.h"

/** The box that holds nothing, from which to grow one. */
/*@ assigns \nothing;
    ensures holds_nothing: is_empty(\result);
    ensures gives_way_to_any_point:
      \result.min == vec3(FLT_MAX, FLT_MAX, FLT_MAX) && \result.max == scaled(\result.min, -1); */
static inline PH_IMPL_API ph_box ph_box_empty(void) {
  ph_box empty = {{FLT_MAX, FLT_MAX, FLT_MAX}, {-FLT_MAX, -FLT_MAX, -FLT_MAX}};
  return empty;
}

/** The least box round both. Either may be ph_box_empty. */
/*@ assigns \nothing;
    ensures least_box: \result.min == least(a.min, b.min) && \result.max == greatest(a.max, b.max);
    ensures holds_both: \forall ph_vec3 p; in_box(p, a) || in_box(p, b) ==> in_box(p, \result); */
static inline PH_IMPL_API ph_box ph_box_merge(ph_box a, ph_box b) {
  ph_box both = {ph_vec3_min(a.min, b.min), ph_vec3_max(a.max, b.max)};
  return both;
}

/** The least box round a box and a point. A coordinate that is NaN is left out. */
/*@ assigns \nothing;
    ensures least_box: \result.min == least(box.min, p) && \result.max == greatest(box.max, p);
    ensures holds_both: in_box(p, \result) && \forall ph_vec3 q; in_box(q, box) ==> in_box(q, \result); */
static inline PH_IMPL_API ph_box ph_box_add_point(ph_box box, ph_vec3 p) {
  ph_box speck = {p, p};
  return ph_box_merge(box, speck);
}

/** Whether p is in the box or on it. */
/*@ assigns \nothing;
    ensures exactly: \result <==> in_box(p, box); */
static inline PH_IMPL_API bool ph_box_contains(ph_box box, ph_vec3 p) {
  return box.min.x <= p.x && p.x <= box.max.x && box.min.y <= p.y && p.y <= box.max.y &&
         box.min.z <= p.z && p.z <= box.max.z;
}

/** Whether two boxes share a point. Those that only touch do. */
/*@ assigns \nothing;
    ensures then_they_share_this_point: \let p = greatest(a.min, b.min);
      \result ==> in_box(p, a) && in_box(p, b);
    ensures else_they_share_none: \forall ph_vec3 p; in_box(p, a) && in_box(p, b) ==> \result; */
static inline PH_IMPL_API bool ph_box_overlaps(ph_box a, ph_box b) {
  ph_vec3 corner = ph_vec3_max(a.min, b.min);
  return ph_box_contains(a, corner) && ph_box_contains(b, corner);
}

/** The middle of a box. It does not overflow. */
/*@ assigns \nothing;
    ensures value: \result == centre(box); */
static inline PH_IMPL_API ph_vec3 ph_box_center(ph_box box) {
  return ph_vec3_lerp(box.min, box.max, 0.5F);
}

/** The least box round where an affine matrix takes a box, each bound rounded once. An empty box
    stays empty. */
/*@ assigns \nothing;
    ensures reaches_as_far_as_a_corner: \let rows = transposed(m); is_empty(box)
      ? \result.min == box.min && \result.max == box.max
      : \result.max == sum(xyz(m.w), reach_along(box, rows, 1)) &&
        \result.min == difference(xyz(m.w), reach_along(box, rows, -1));
    ensures holds_every_moved_point: \forall ph_vec3 p; in_box(p, box) ==> in_box(moved(m, p), \result); */
static inline PH_IMPL_API ph_box ph_box_transform(ph_mat4 m, ph_box box) {
  if (ph_impl_is_empty(box)) return box;
  ph_impl_axes rows = ph_impl_axes_of(ph_mat4_transpose(m));
  ph_box moved = {{(float)((double)m.w.x - ph_impl_greatest_dot(box, ph_impl_scale(rows.x, -1))),
                   (float)((double)m.w.y - ph_impl_greatest_dot(box, ph_impl_scale(rows.y, -1))),
                   (float)((double)m.w.z - ph_impl_greatest_dot(box, ph_impl_scale(rows.z, -1)))},
                  {(float)((double)m.w.x + ph_impl_greatest_dot(box, rows.x)),
                   (float)((double)m.w.y + ph_impl_greatest_dot(box, rows.y)),
                   (float)((double)m.w.z + ph_impl_greatest_dot(box, rows.z))}};
  return moved;
}

#endif
