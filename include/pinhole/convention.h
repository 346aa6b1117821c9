/* A convention as four numbers, so that each formula is written once for all sixteen. */
#ifndef PINHOLE_CONVENTION_H
#define PINHOLE_CONVENTION_H

#include "logic/geometry.h"
#include "types.h"

/** The z of the direction in which the camera looks, in view space: -1 or 1. */
/*@ assigns \nothing;
    ensures value: \result == forward_z(c); */
static inline PH_IMPL_API float ph_convention_forward_z(ph_convention c) {
  return c.left_handed ? 1.0F : -1.0F;
}

/** The normalised y of the top of the picture: 1 or -1. */
/*@ assigns \nothing;
    ensures value: \result == top_y(c); */
static inline PH_IMPL_API float ph_convention_top_y(ph_convention c) {
  return c.y_down ? -1.0F : 1.0F;
}

/** The normalised depth of the near plane: -1, 0 or 1. */
/*@ assigns \nothing;
    ensures value: \result == near_depth(c); */
static inline PH_IMPL_API float ph_convention_near_depth(ph_convention c) {
  if (c.reversed_z) return 1.0F;
  return c.zero_to_one ? 0.0F : -1.0F;
}

/** The normalised depth of the far plane: 1, 0 or -1. */
/*@ assigns \nothing;
    ensures value: \result == far_depth(c); */
static inline PH_IMPL_API float ph_convention_far_depth(ph_convention c) {
  if (!c.reversed_z) return 1.0F;
  return c.zero_to_one ? 0.0F : -1.0F;
}

#endif
