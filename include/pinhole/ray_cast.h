/* Ray casting: the nearest hit in a list, and the boxes that spare a ray most of the list. */
#ifndef PINHOLE_RAY_CAST_H
#define PINHOLE_RAY_CAST_H

#include "internal/slabs.h"
#include "logic/ray_cast.h"
#include "visibility_types.h"

/** The nearest of the triangles that a ray passes through, and the first if several are as near.
    One that has no area, or that the ray meets edge-on, is passed over. Whether each is hit is
    exact; which is nearest goes by t as a float. */
/*@ requires arrays: \valid_read(triangles + (0 .. count - 1));
    assigns \nothing;
    ensures status: !is_finite(ray) ? \result.status == PH_ERROR_NOT_FINITE :
      is_zero(ray.direction) ? \result.status == PH_ERROR_ZERO_VECTOR :
      (\forall integer i; 0 <= i < count ==> is_finite(triangles[i]))
        ? \result.status == PH_OK || \result.status == PH_ERROR_NO_HIT
        : \result.status == PH_ERROR_NOT_FINITE;
    ensures zero_on_failure: \result.status != PH_OK ==>
      \result.index == 0 && \result.value.t == 0 && \result.value.u == 0 && \result.value.v == 0;
    ensures lies_on_both: \result.status == PH_OK ==>
      \result.index < count && pierces(\result.value, ray, triangles[\result.index]);
    ensures none_is_nearer_and_ties_go_to_the_first: \result.status == PH_OK ==>
      \forall integer i, ph_hit h; 0 <= i < count && pierces(h, ray, triangles[i]) ==>
        \result.value.t < h.t || (\result.value.t == h.t && \result.index <= i);
    ensures a_miss_means_no_hit_exists: \result.status == PH_ERROR_NO_HIT ==>
      \forall integer i, ph_hit h; 0 <= i < count ==> !pierces(h, ray, triangles[i]); */
static inline PH_IMPL_API ph_nearest_hit_result ph_ray_nearest_hit(ph_ray ray,
                                                                   const ph_corners *triangles,
                                                                   size_t count) {
  ph_nearest_hit_result none = {{0, 0, 0}, 0, ph_impl_ray_status(ray)};
  if (none.status != PH_OK) return none;
  ph_hit nearest = none.value;
  size_t index = count;
  /*@ loop invariant range:   0 <= k <= count && (index < k || index == count);
      loop invariant finite:  \forall integer i; 0 <= i < k ==> is_finite(triangles[i]);
      loop invariant a_hit:   index < count ==> pierces(nearest, ray, triangles[index]);
      loop invariant nearest: \forall integer i, ph_hit h; 0 <= i < k && pierces(h, ray, triangles[i]) ==>
        index < count && (nearest.t < h.t || (nearest.t == h.t && index <= i));
      loop assigns k, nearest, index;
      loop variant count - k; */
  for (size_t k = 0; k < count; k++) {
    ph_hit_result hit = ph_impl_pierce(ray, triangles[k]);
    if (hit.status == PH_ERROR_NOT_FINITE) {
      ph_nearest_hit_result refused = {none.value, 0, PH_ERROR_NOT_FINITE};
      return refused;
    }
    if (hit.status == PH_OK && (index == count || hit.value.t < nearest.t)) {
      nearest = hit.value;
      index = k;
    }
  }
  none.status = PH_ERROR_NO_HIT;
  ph_nearest_hit_result found = {nearest, index, PH_OK};
  return index == count ? none : found;
}

/** The first t at which a ray is in a box: 0 if it starts inside. In floats a graze counts as a hit
    and t errs towards the origin. So skipping a box that is missed, or whose t is above that of a
    hit in hand, never loses a nearer one. */
/*@ assigns \nothing;
    ensures status:
      !(is_finite(ray) && is_finite(box)) ? fails(\result, PH_ERROR_NOT_FINITE) :
      is_zero(ray.direction)              ? fails(\result, PH_ERROR_ZERO_VECTOR) :
                                            ok(\result) || fails(\result, PH_ERROR_NO_HIT);
    ensures lies_on_both: ok(\result) ==> \result.value >= 0 && in_box(at_t(ray, \result.value), box);
    ensures is_the_first_hit_and_misses_none: \forall ph_hit any;
      is_a_ray(ray) && is_finite(box) && 0 <= any.t <= FLT_MAX && in_box(at_t(ray, any.t), box) ==>
      ok(\result) && \result.value <= any.t; */
static inline PH_IMPL_API ph_float_result ph_ray_hit_box(ph_ray ray, ph_box box) {
  if (!ph_impl_finite_box(box)) return ph_impl_float_failure(PH_ERROR_NOT_FINITE);
  ph_status bad_ray = ph_impl_ray_status(ray);
  if (bad_ray != PH_OK) return ph_impl_float_failure(bad_ray);
  ph_vec3 o = ray.origin;
  ph_vec3 d = ray.direction;
  ph_impl_span x = ph_impl_slab(o.x, d.x, box.min.x, box.max.x);
  ph_impl_span y = ph_impl_slab(o.y, d.y, box.min.y, box.max.y);
  ph_impl_span z = ph_impl_slab(o.z, d.z, box.min.z, box.max.z);
  double enter = ph_impl_greater(ph_impl_greater(x.enter, y.enter), ph_impl_greater(z.enter, 0));
  /*@ ghost lemma_slab(x.enter, x.leave, o.x, d.x, box.min.x, box.max.x, enter);
            lemma_slab(y.enter, y.leave, o.y, d.y, box.min.y, box.max.y, enter);
            lemma_slab(z.enter, z.leave, o.z, d.z, box.min.z, box.max.z, enter); */
  double unit = (double)ph_impl_rounding_unit();
  double early = enter - enter * (unit * unit);
  if (early > x.leave || early > y.leave || early > z.leave || early > (double)FLT_MAX) {
    return ph_impl_float_failure(PH_ERROR_NO_HIT);
  }
  return ph_impl_float_narrow(enter - enter * unit);
}

#endif
