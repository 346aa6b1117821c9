/* Vectors as wide as the instruction set, for kernels that are written once.
 *
 * The build compiles each *.kernel.c file once for each ph_cpu_level. Name its entry points with
 * KERNEL(name); declare them with DECLARE_KERNEL and pick one with CHOOSE_KERNEL (kernel.h). */
#ifndef PINHOLE_COMMON_LANES_H
#define PINHOLE_COMMON_LANES_H

#include <stdint.h>
#include <string.h>

#include "kernel.h"

#if defined(__AVX__)
#include <immintrin.h>
#elif defined(__SSE2__)
#include <emmintrin.h> /* Much quicker to parse. */
#endif

#if defined(KERNEL_LEVEL_avx512)
#define LANES 16
#define KERNEL(name) name##_avx512
#elif defined(KERNEL_LEVEL_avx2)
#define LANES 8
#define KERNEL(name) name##_avx2
#else
#define LANES 4
#define KERNEL(name) name##_baseline
#endif

typedef float floats __attribute__((vector_size(4 * LANES)));
/* A comparison gives ints that are -1 where it holds and 0 elsewhere: a mask. */
typedef int32_t ints __attribute__((vector_size(4 * LANES)));
typedef uint32_t uints __attribute__((vector_size(4 * LANES)));

static inline floats floats_of(float x) { return x - (floats){0}; }
static inline ints ints_of(int32_t x) { return x + (ints){0}; }
static inline floats floats_from_ints(ints x) { return __builtin_convertvector(x, floats); }
static inline ints ints_truncate(floats x) { return __builtin_convertvector(x, ints); }

static inline floats floats_load(const float *from) {
  floats x;
  memcpy(&x, from, sizeof x);
  return x;
}

static inline ints ints_load(const void *from) {
  ints x;
  memcpy(&x, from, sizeof x);
  return x;
}

static inline void floats_store(float *to, floats x) { memcpy(to, &x, sizeof x); }
static inline void ints_store(void *to, ints x) { memcpy(to, &x, sizeof x); }

/* 0, 1, 2, ... */
static inline ints lane_numbers(void) {
  static const int32_t numbers[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  return ints_load(numbers);
}

static inline ints ints_select(ints mask, ints yes, ints no) {
#if LANES == 8
  return (ints)_mm256_blendv_ps((floats)no, (floats)yes, (floats)mask);
#else
  return (mask & yes) | (~mask & no);
#endif
}

static inline floats floats_select(ints mask, floats yes, floats no) {
  return (floats)ints_select(mask, (ints)yes, (ints)no);
}

static inline floats floats_abs(floats x) { return (floats)((ints)x & INT32_MAX); }

#if LANES == 16
#define X86(operation) _mm512_##operation
#elif LANES == 8
#define X86(operation) _mm256_##operation
#elif defined(__SSE2__)
#define X86(operation) _mm_##operation
#endif

/* Bit i is set where lane i of the mask is. */
static inline uint32_t mask_bits(ints mask) {
#if LANES == 16
  return _mm512_movepi32_mask((__m512i)mask);
#elif defined(X86)
  return (uint32_t)X86(movemask_ps)((floats)mask);
#else
  uint32_t bits = 0;
  for (int lane = 0; lane < LANES; lane++) bits |= (uint32_t)(mask[lane] < 0) << lane;
  return bits;
#endif
}

static inline bool mask_any(ints mask) { return mask_bits(mask) != 0; }

/* Where either is NaN, both of these give b. */
static inline floats floats_min(floats a, floats b) {
#ifdef X86
  return X86(min_ps)(a, b);
#else
  return floats_select(a < b, a, b);
#endif
}

static inline floats floats_max(floats a, floats b) {
#ifdef X86
  return X86(max_ps)(a, b);
#else
  return floats_select(a > b, a, b);
#endif
}

/* The least lane. None may be NaN. */
static inline float floats_least(floats x) {
  float least = x[0];
#pragma GCC unroll 16
  for (int lane = 1; lane < LANES; lane++) least = x[lane] < least ? x[lane] : least;
  return least;
}

static inline floats floats_sqrt(floats x) {
#ifdef X86
  return X86(sqrt_ps)(x);
#else
  for (int lane = 0; lane < LANES; lane++) x[lane] = __builtin_sqrtf(x[lane]);
  return x;
#endif
}

static inline ints ints_min(ints a, ints b) {
#if LANES == 16
  return (ints)_mm512_min_epi32((__m512i)a, (__m512i)b);
#elif LANES == 8
  return (ints)_mm256_min_epi32((__m256i)a, (__m256i)b);
#else
  return ints_select(a < b, a, b);
#endif
}

static inline ints ints_max(ints a, ints b) {
#if LANES == 16
  return (ints)_mm512_max_epi32((__m512i)a, (__m512i)b);
#elif LANES == 8
  return (ints)_mm256_max_epi32((__m256i)a, (__m256i)b);
#else
  return ints_select(a > b, a, b);
#endif
}

/* To the nearest, and a half to the even one. Each lane must fit. */
static inline ints ints_round(floats x) {
#ifdef X86
  return (ints)X86(cvtps_epi32)(x);
#else
  for (int lane = 0; lane < LANES; lane++) x[lane] = __builtin_rintf(x[lane]);
  return ints_truncate(x);
#endif
}

/* Each lane gets the one before it. The first keeps its own. */
static inline ints ints_previous(ints x) {
  ints from = ints_max(lane_numbers() - 1, ints_of(0));
#if LANES == 16
  return (ints)_mm512_permutexvar_epi32((__m512i)from, (__m512i)x);
#elif LANES == 8
  return (ints)_mm256_permutevar8x32_epi32((__m256i)x, (__m256i)from);
#else
  return (ints){x[from[0]], x[from[1]], x[from[2]], x[from[3]]};
#endif
}

/* For each lane, how many bits are set up to and with its own. */
static inline ints bits_so_far(uint32_t bits) {
#if LANES == 8
  /* Each bit goes to a byte of its own, and a product sums those up to each. */
  const uint64_t ones = UINT64_C(0x0101010101010101);
  uint64_t bytes = ((bits & 0x7f) * UINT64_C(0x0002040810204081) & ones) | (uint64_t)(bits & 0x80)
                                                                               << 49;
  return (ints)_mm256_cvtepu8_epi32(_mm_cvtsi64_si128((long long)(bytes * ones)));
#else
  ints x = (int32_t)bits & ((2 << lane_numbers()) - 1);
  x -= x >> 1 & 0x5555;
  x = (x & 0x3333) + (x >> 2 & 0x3333);
  if (LANES > 4) x = (x + (x >> 4)) & 0x0f0f;
  return LANES > 8 ? (x + (x >> 8)) & 0xff : x;
#endif
}

#if LANES == 8
/* For each set of lanes, their numbers from the lowest byte up. */
#define PLACED(set, k)                                                                             \
  ((uint64_t)((set) >> (k) & 1) * (k) << 8 * __builtin_popcount((set) % (1 << (k))))
#define ORDER(s)                                                                                   \
  (PLACED(s, 1) | PLACED(s, 2) | PLACED(s, 3) | PLACED(s, 4) | PLACED(s, 5) | PLACED(s, 6) |       \
   PLACED(s, 7))
#define ORDERS_4(s) ORDER(s), ORDER((s) + 1), ORDER((s) + 2), ORDER((s) + 3)
#define ORDERS_16(s) ORDERS_4(s), ORDERS_4((s) + 4), ORDERS_4((s) + 8), ORDERS_4((s) + 12)
#define ORDERS_64(s) ORDERS_16(s), ORDERS_16((s) + 16), ORDERS_16((s) + 32), ORDERS_16((s) + 48)
static const uint64_t PACKED_ORDERS[256] = {ORDERS_64(0), ORDERS_64(64), ORDERS_64(128),
                                            ORDERS_64(192)};
#undef PLACED
#undef ORDER
#undef ORDERS_4
#undef ORDERS_16
#undef ORDERS_64
#endif

/* Stores side by side the lanes whose bits are set. May write over all LANES places. */
static inline void ints_store_packed(int32_t *to, ints x, uint32_t bits) {
#if LANES == 16
  ints_store(to, (ints)_mm512_mask_compress_epi32((__m512i)x, (__mmask16)bits, (__m512i)x));
#elif LANES == 8
  __m256i order = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)&PACKED_ORDERS[bits & 0xff]));
  ints_store(to, (ints)_mm256_permutevar8x32_epi32((__m256i)x, order));
#else
#pragma GCC unroll 4
  for (int lane = 0; lane < LANES; lane++) {
    *to = x[lane];
    to += bits >> lane & 1;
  }
#endif
}

#endif
