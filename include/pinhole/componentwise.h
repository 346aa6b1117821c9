/* Operations on each coordinate by itself, in plain IEEE arithmetic. arithmetic.h has the rest. */
#ifndef PINHOLE_COMPONENTWISE_H
#define PINHOLE_COMPONENTWISE_H

#include "internal/libm.h"
#include "logic/shapes.h"
#include "types.h"

/** x, but no less than low and no more than high. A NaN stays a NaN. */
/*@ assigns \nothing;
    ensures value: \result == clamped(x, low, high);
    ensures within_the_bounds: low <= high ==> low <= \result <= high; */
static inline PH_IMPL_API float ph_clamp(float x, float low, float high) {
  if (x < low) return low;
  return x > high ? high : x;
}

/** Each coordinate as ph_clamp has it. */
/*@ assigns \nothing;
    ensures value: flat(\result) ==
      vec3(clamped(v.x, low.x, high.x), clamped(v.y, low.y, high.y), 0); */
static inline PH_IMPL_API ph_vec2 ph_vec2_clamp(ph_vec2 v, ph_vec2 low, ph_vec2 high) {
  ph_vec2 clamped = {ph_clamp(v.x, low.x, high.x), ph_clamp(v.y, low.y, high.y)};
  return clamped;
}

/** The lesser of each coordinate. Where either is NaN, it is a's. */
/*@ assigns \nothing;
    ensures least_corner: flat(\result) == vec3(lesser(a.x, b.x), lesser(a.y, b.y), 0); */
static inline PH_IMPL_API ph_vec2 ph_vec2_min(ph_vec2 a, ph_vec2 b) {
  ph_vec2 least = {b.x < a.x ? b.x : a.x, b.y < a.y ? b.y : a.y};
  return least;
}

/** The greater of each coordinate. Where either is NaN, it is a's. */
/*@ assigns \nothing;
    ensures greatest_corner: flat(\result) == vec3(greater(a.x, b.x), greater(a.y, b.y), 0); */
static inline PH_IMPL_API ph_vec2 ph_vec2_max(ph_vec2 a, ph_vec2 b) {
  ph_vec2 greatest = {b.x > a.x ? b.x : a.x, b.y > a.y ? b.y : a.y};
  return greatest;
}

/** -v. */
/*@ assigns \nothing;
    ensures value: flat(\result) == vec3(-v.x, -v.y, 0); */
static inline PH_IMPL_API ph_vec2 ph_vec2_negate(ph_vec2 v) {
  ph_vec2 opposite = {-v.x, -v.y};
  return opposite;
}

/** Each coordinate of a times that of b. */
/*@ assigns \nothing;
    ensures value: flat(\result) == vec3(a.x * b.x, a.y * b.y, 0); */
static inline PH_IMPL_API ph_vec2 ph_vec2_mul(ph_vec2 a, ph_vec2 b) {
  ph_vec2 product = {a.x * b.x, a.y * b.y};
  return product;
}

/** Each coordinate of a over that of b. */
/*@ assigns \nothing;
    ensures value: flat(\result) == vec3(a.x / b.x, a.y / b.y, 0); */
static inline PH_IMPL_API ph_vec2 ph_vec2_div(ph_vec2 a, ph_vec2 b) {
  ph_vec2 quotient = {a.x / b.x, a.y / b.y};
  return quotient;
}

/** Each coordinate as ph_clamp has it. */
/*@ assigns \nothing;
    ensures value: \result ==
      vec3(clamped(v.x, low.x, high.x), clamped(v.y, low.y, high.y),
           clamped(v.z, low.z, high.z)); */
static inline PH_IMPL_API ph_vec3 ph_vec3_clamp(ph_vec3 v, ph_vec3 low, ph_vec3 high) {
  ph_vec3 clamped = {ph_clamp(v.x, low.x, high.x), ph_clamp(v.y, low.y, high.y),
                     ph_clamp(v.z, low.z, high.z)};
  return clamped;
}

/** Each coordinate of a over that of b. */
/*@ assigns \nothing;
    ensures value: \result == vec3(a.x / b.x, a.y / b.y, a.z / b.z); */
static inline PH_IMPL_API ph_vec3 ph_vec3_div(ph_vec3 a, ph_vec3 b) {
  ph_vec3 quotient = {a.x / b.x, a.y / b.y, a.z / b.z};
  return quotient;
}

/** Each coordinate as ph_clamp has it. */
/*@ assigns \nothing;
    ensures value: \result ==
      vec4(clamped(v.x, low.x, high.x), clamped(v.y, low.y, high.y),
           clamped(v.z, low.z, high.z), clamped(v.w, low.w, high.w)); */
static inline PH_IMPL_API ph_vec4 ph_vec4_clamp(ph_vec4 v, ph_vec4 low, ph_vec4 high) {
  ph_vec4 clamped = {ph_clamp(v.x, low.x, high.x), ph_clamp(v.y, low.y, high.y),
                     ph_clamp(v.z, low.z, high.z), ph_clamp(v.w, low.w, high.w)};
  return clamped;
}

/** The lesser of each coordinate. Where either is NaN, it is a's. */
/*@ assigns \nothing;
    ensures least_corner: \result ==
      vec4(lesser(a.x, b.x), lesser(a.y, b.y), lesser(a.z, b.z), lesser(a.w, b.w)); */
static inline PH_IMPL_API ph_vec4 ph_vec4_min(ph_vec4 a, ph_vec4 b) {
  ph_vec4 least = {b.x < a.x ? b.x : a.x, b.y < a.y ? b.y : a.y, b.z < a.z ? b.z : a.z,
                   b.w < a.w ? b.w : a.w};
  return least;
}

/** The greater of each coordinate. Where either is NaN, it is a's. */
/*@ assigns \nothing;
    ensures greatest_corner: \result ==
      vec4(greater(a.x, b.x), greater(a.y, b.y), greater(a.z, b.z), greater(a.w, b.w)); */
static inline PH_IMPL_API ph_vec4 ph_vec4_max(ph_vec4 a, ph_vec4 b) {
  ph_vec4 greatest = {b.x > a.x ? b.x : a.x, b.y > a.y ? b.y : a.y, b.z > a.z ? b.z : a.z,
                      b.w > a.w ? b.w : a.w};
  return greatest;
}

/** -v. */
/*@ assigns \nothing;
    ensures value: \result == vec4(-v.x, -v.y, -v.z, -v.w); */
static inline PH_IMPL_API ph_vec4 ph_vec4_negate(ph_vec4 v) {
  ph_vec4 opposite = {-v.x, -v.y, -v.z, -v.w};
  return opposite;
}

/** Each coordinate of a times that of b. */
/*@ assigns \nothing;
    ensures value: \result == vec4(a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w); */
static inline PH_IMPL_API ph_vec4 ph_vec4_mul(ph_vec4 a, ph_vec4 b) {
  ph_vec4 product = {a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w};
  return product;
}

/** Each coordinate of a over that of b. */
/*@ assigns \nothing;
    ensures value: \result == vec4(a.x / b.x, a.y / b.y, a.z / b.z, a.w / b.w); */
static inline PH_IMPL_API ph_vec4 ph_vec4_div(ph_vec4 a, ph_vec4 b) {
  ph_vec4 quotient = {a.x / b.x, a.y / b.y, a.z / b.z, a.w / b.w};
  return quotient;
}

/** Each coordinate without its sign. */
/*@ assigns \nothing;
    ensures value: \result == magnitudes(v); */
static inline PH_IMPL_API ph_vec3 ph_vec3_abs(ph_vec3 v) {
  ph_vec3 magnitudes = {ph_impl_absf(v.x), ph_impl_absf(v.y), ph_impl_absf(v.z)};
  return magnitudes;
}

#endif
