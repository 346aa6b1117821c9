/* Not API. How far a box reaches in a direction. */
#ifndef PINHOLE_INTERNAL_BOXES_H
#define PINHOLE_INTERNAL_BOXES_H

#include "../logic/shapes.h"
#include "result.h"
#include "wide.h"

/*@ assigns \nothing;
    ensures value: \result == greater(a, b); */
static inline double ph_impl_greater(double a, double b) { return a > b ? a : b; }

/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(box); */
static inline bool ph_impl_finite_box(ph_box box) {
  return ph_impl_finite3(box.min) && ph_impl_finite3(box.max);
}

/*@ assigns \nothing;
    ensures exactly: \result <==> is_empty(box); */
static inline bool ph_impl_is_empty(ph_box box) {
  return box.min.x > box.max.x || box.min.y > box.max.y || box.min.z > box.max.z;
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == centre(box); */
static inline ph_impl_vec3 ph_impl_box_centre(ph_box box) {
  return ph_impl_scale(ph_impl_add(ph_impl_widen(box.min), ph_impl_widen(box.max)), 0.5);
}

/*@ ghost
  /@ assigns \nothing;
     ensures x: \forall ph_vec3 p; in_box(p, box) ==>
       n.x * p.x <= greater(n.x * box.min.x, n.x * box.max.x);
     ensures y: \forall ph_vec3 p; in_box(p, box) ==>
       n.y * p.y <= greater(n.y * box.min.y, n.y * box.max.y);
     ensures z: \forall ph_vec3 p; in_box(p, box) ==>
       n.z * p.z <= greater(n.z * box.min.z, n.z * box.max.z); @/
  void lemma_an_end_is_greatest(ph_box box, ph_impl_vec3 n) {}
*/

/*@ assigns \nothing;
    ensures value:    \result == greatest_dot(box, as_vec3(n));
    ensures greatest: \forall ph_vec3 p; in_box(p, box) ==> dot(as_vec3(n), p) <= \result; */
static inline double ph_impl_greatest_dot(ph_box box, ph_impl_vec3 n) {
  ph_impl_vec3 low = ph_impl_widen(box.min);
  ph_impl_vec3 high = ph_impl_widen(box.max);
  //@ ghost lemma_an_end_is_greatest(box, n);
  return ph_impl_greater(n.x * low.x, n.x * high.x) + ph_impl_greater(n.y * low.y, n.y * high.y) +
         ph_impl_greater(n.z * low.z, n.z * high.z);
}

#endif
