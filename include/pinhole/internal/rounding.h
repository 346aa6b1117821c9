/* Not API. Allowing for the rounding that a caller's floats have been through. */
#ifndef PINHOLE_INTERNAL_ROUNDING_H
#define PINHOLE_INTERNAL_ROUNDING_H

#include "wide.h"

/* The gap from 1 to the next number, as the arithmetic itself measures it (Kahan): FLT_EPSILON in
   floats, and zero over the reals. So a margin made of it widens nothing where nothing rounds, and
   a contract can still say "exactly when". */
/*@ assigns \nothing;
    ensures none_over_the_reals: \result == 0; */
static inline PH_IMPL_HOT float ph_impl_rounding_unit(void) { return (4.0F / 3 - 1) * 3 - 1; }

/* Zero, if an error of one rounding unit in a number of this size could explain x. */
/*@ assigns \nothing;
    ensures same_over_the_reals: \result == x; */
static inline double ph_impl_unless_rounding(double x, double size) {
  return ph_impl_abs(x) <= (double)ph_impl_rounding_unit() * size ? 0 : x;
}

/*@ assigns \nothing;
    ensures value: as_vec3(\result) == magnitudes(as_vec3(v)); */
static inline ph_impl_vec3 ph_impl_abs3(ph_impl_vec3 v) {
  ph_impl_vec3 magnitudes = {ph_impl_abs(v.x), ph_impl_abs(v.y), ph_impl_abs(v.z)};
  return magnitudes;
}

/*@ assigns \nothing;
    ensures value: \result == size_of(as_vec3(v)); */
static inline PH_IMPL_HOT double ph_impl_size3(ph_impl_vec3 v) {
  return ph_impl_abs(v.x) + ph_impl_abs(v.y) + ph_impl_abs(v.z);
}

/*@ assigns \nothing;
    ensures value: \result == size_of(as_vec4(v)); */
static inline double ph_impl_size4(ph_impl_vec4 v) {
  return (ph_impl_abs(v.x) + ph_impl_abs(v.y)) + (ph_impl_abs(v.z) + ph_impl_abs(v.w));
}

#endif
