/* Not API. The lane primitives: the only code in which a prover and a compiler see different text.
   Each is defined in plain C, which is what is proven, and what runs where there is no SSE2. Beside
   it stands the instruction that gives the same bits: tests/library/primitives.c compares the two. */
#ifndef PINHOLE_INTERNAL_PRIMITIVES_H
#define PINHOLE_INTERNAL_PRIMITIVES_H

#include <float.h>

#include "../logic/algebra.h"
#include "../types.h"
#include "compiler.h"
#include "libm.h"

/* Fast math lets the compiler assume that nothing is NaN or infinite, and delete the checks. */
#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) ||           \
    defined(_M_FP_FAST)
#ifndef PH_ALLOW_FAST_MATH
#ifdef __GNUC__
#warning                                                                                           \
    "Pinhole's guarantees do not hold under fast math. Define PH_ALLOW_FAST_MATH to accept that."
#else
#pragma message("Pinhole's guarantees do not hold under fast math. See PH_ALLOW_FAST_MATH.")
#endif
#endif
#endif

#ifndef PH_IMPL_PLAIN
#include <stdint.h>
#include <string.h>
#endif

/* PH_IMPL_SAME_BITS replaces a result, so that the compiler drops the plain code that made it. */
#if defined(__GNUC__) && defined(__SSE2__) && !defined(PH_IMPL_PLAIN)
#include <emmintrin.h>
#define PH_IMPL_SSE2
#define PH_IMPL_PACK(v) _mm_setr_ps((v).x, (v).y, (v).z, (v).w)
#define PH_IMPL_SAME_BITS(result, instruction)                                                     \
  do {                                                                                             \
    __m128 packed = (instruction);                                                                 \
    ph_vec4 unpacked = {packed[0], packed[1], packed[2], packed[3]};                               \
    (void)(result);                                                                                \
    (result) = unpacked;                                                                           \
  } while (0)
#else
#define PH_IMPL_SAME_BITS(result, instruction)
#endif

/* WP and Eva both learn from plain comparisons. The first two are already false for NaN, but Eva
   sees that only from the third. A test of the exponent keeps the floating-point units free. */
/*@ assigns \nothing;
    ensures exactly: \result <==> is_finite(x); */
static inline PH_IMPL_HOT bool ph_impl_finite(float x) {
#ifdef PH_IMPL_PLAIN
  return x >= -FLT_MAX && x <= FLT_MAX && x == x;
#else
  uint32_t bits;
  memcpy(&bits, &x, sizeof bits);
  return PH_IMPL_LIKELY(bits << 1 < 0xFF000000U);
#endif
}

/* x or zero. A mask has no branch, so a loop around it can be vectorised. */
/*@ assigns \nothing;
    ensures value: \result == (keep ? x : 0); */
static inline PH_IMPL_HOT float ph_impl_kept(float x, bool keep) {
#ifdef PH_IMPL_PLAIN
  return keep ? x : 0;
#else
  uint32_t bits;
  memcpy(&bits, &x, sizeof bits);
  bits &= 0U - (uint32_t)keep;
  memcpy(&x, &bits, sizeof bits);
  return x;
#endif
}

/*@ assigns \nothing;
    ensures value: \result == vec4(x, x, x, x); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_splat(float x) {
  ph_vec4 same = {x, x, x, x};
  return same;
}

/*@ assigns \nothing;
    ensures value: \result == sum(a, b); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_add(ph_vec4 a, ph_vec4 b) {
  ph_vec4 sum = {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w};
  PH_IMPL_SAME_BITS(sum, _mm_add_ps(PH_IMPL_PACK(a), PH_IMPL_PACK(b)));
  return sum;
}

/*@ assigns \nothing;
    ensures value: \result == vec4(a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_sub(ph_vec4 a, ph_vec4 b) {
  ph_vec4 difference = {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
  PH_IMPL_SAME_BITS(difference, _mm_sub_ps(PH_IMPL_PACK(a), PH_IMPL_PACK(b)));
  return difference;
}

/*@ assigns \nothing;
    ensures value: \result == lanewise_product(a, b); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_mul(ph_vec4 a, ph_vec4 b) {
  ph_vec4 product = {a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w};
  PH_IMPL_SAME_BITS(product, _mm_mul_ps(PH_IMPL_PACK(a), PH_IMPL_PACK(b)));
  return product;
}

/*@ requires nonzero: v.x != 0 && v.y != 0 && v.z != 0 && v.w != 0;
    assigns \nothing;
    ensures value: \result == vec4(1 / v.x, 1 / v.y, 1 / v.z, 1 / v.w); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_reciprocal(ph_vec4 v) {
  ph_vec4 reciprocal = {1 / v.x, 1 / v.y, 1 / v.z, 1 / v.w};
  PH_IMPL_SAME_BITS(reciprocal, _mm_div_ps(_mm_set1_ps(1), PH_IMPL_PACK(v)));
  return reciprocal;
}

/*@ assigns \nothing;
    ensures value: \result == magnitudes(v); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_abs(ph_vec4 v) {
  ph_vec4 size = {ph_impl_absf(v.x), ph_impl_absf(v.y), ph_impl_absf(v.z), ph_impl_absf(v.w)};
  PH_IMPL_SAME_BITS(size, _mm_and_ps(PH_IMPL_PACK(v), _mm_castsi128_ps(_mm_set1_epi32(INT32_MAX))));
  return size;
}

/*@ assigns \nothing;
    ensures same: \result == as_vec4(v); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_round4(ph_impl_vec4 v) {
  ph_vec4 rounded = {(float)v.x, (float)v.y, (float)v.z, (float)v.w};
  return rounded;
}

/*@ assigns \nothing;
    ensures same: \result == as_vec4(v); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_round(ph_impl_vec4 v) {
  ph_vec4 rounded = ph_impl_round4(v);
  PH_IMPL_SAME_BITS(rounded, _mm_movelh_ps(_mm_cvtpd_ps(_mm_setr_pd(v.x, v.y)),
                                           _mm_cvtpd_ps(_mm_setr_pd(v.z, v.w))));
  return rounded;
}

/*@ assigns \nothing;
    ensures value: \result == vec4(a.x, a.y, b.x, b.y); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_fronts(ph_vec4 a, ph_vec4 b) {
  ph_vec4 fronts = {a.x, a.y, b.x, b.y};
  PH_IMPL_SAME_BITS(fronts, _mm_movelh_ps(PH_IMPL_PACK(a), PH_IMPL_PACK(b)));
  return fronts;
}

/*@ assigns \nothing;
    ensures value: \result == vec4(a.z, a.w, b.z, b.w); */
static inline PH_IMPL_HOT ph_vec4 ph_impl_lanes_backs(ph_vec4 a, ph_vec4 b) {
  ph_vec4 backs = {a.z, a.w, b.z, b.w};
  PH_IMPL_SAME_BITS(backs, _mm_movehl_ps(PH_IMPL_PACK(b), PH_IMPL_PACK(a)));
  return backs;
}

/*@ assigns \nothing;
    ensures exactly: \result <==> a.x < b.x && a.y < b.y && a.z < b.z && a.w < b.w; */
static inline PH_IMPL_HOT bool ph_impl_lanes_less(ph_vec4 a, ph_vec4 b) {
#ifndef PH_IMPL_SSE2
  bool x = a.x < b.x, y = a.y < b.y, z = a.z < b.z, w = a.w < b.w;
  return x && y && z && w;
#else
  return PH_IMPL_LIKELY(_mm_movemask_ps(_mm_cmplt_ps(PH_IMPL_PACK(a), PH_IMPL_PACK(b))) == 15);
#endif
}

/*@ assigns \nothing;
    ensures exactly: \result <==> v.x < 0 || v.y < 0 || v.z < 0 || v.w < 0; */
static inline PH_IMPL_HOT bool ph_impl_lanes_any_negative(ph_vec4 v) {
#ifndef PH_IMPL_SSE2
  bool x = v.x < 0, y = v.y < 0, z = v.z < 0, w = v.w < 0;
  return x || y || z || w;
#else
  return _mm_movemask_ps(_mm_cmplt_ps(PH_IMPL_PACK(v), _mm_setzero_ps())) != 0;
#endif
}

/* Whether a vector or a matrix is finite. These are macros because Eva learns from a call that checks a
   number, but not from one that checks a struct. Zero times NaN or infinity is NaN. */
#define PH_IMPL_FINITE3(v) (ph_impl_finite((v).x) && ph_impl_finite((v).y) && ph_impl_finite((v).z))
#define PH_IMPL_FINITE4(v) (PH_IMPL_FINITE3(v) && ph_impl_finite((v).w))
#define PH_IMPL_FINITE16(m)                                                                        \
  (PH_IMPL_FINITE4((m).x) && PH_IMPL_FINITE4((m).y) && PH_IMPL_FINITE4((m).z) &&                   \
   PH_IMPL_FINITE4((m).w))
#ifndef PH_IMPL_SSE2
#define PH_IMPL_LANES_FINITE(m) PH_IMPL_FINITE16(m)
#else
#define PH_IMPL_NOUGHT(a, b) (PH_IMPL_PACK(a) * _mm_setzero_ps() * PH_IMPL_PACK(b))
#define PH_IMPL_LANES_FINITE(m)                                                                    \
  PH_IMPL_LIKELY(!_mm_movemask_ps(                                                                 \
      _mm_cmpunord_ps(PH_IMPL_NOUGHT((m).x, (m).y), PH_IMPL_NOUGHT((m).z, (m).w))))
#endif

#endif
