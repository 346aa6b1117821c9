/* Vectors as wide as the instruction set, for kernels that are written once.
 *
 * The build compiles each *.kernel.c file once for each ph_cpu_level. Name its entry points with
 * KERNEL(name); declare them with DECLARE_KERNEL and pick one with CHOOSE_KERNEL (kernel.h). */
#ifndef PINHOLE_INTERNAL_LANES_H
#define PINHOLE_INTERNAL_LANES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "kernel.h"

#if defined(__SSE2__)
#include <immintrin.h>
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

static inline ints ints_select(ints mask, ints yes, ints no) { return (mask & yes) | (~mask & no); }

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

/* Stores side by side the lanes whose bits are set. May write over all LANES places. */
static inline void ints_store_packed(int32_t *to, ints x, uint32_t bits) {
#if LANES == 16
  ints_store(to, (ints)_mm512_mask_compress_epi32((__m512i)x, (__mmask16)bits, (__m512i)x));
#else
#pragma GCC unroll 8
  for (int lane = 0; lane < LANES; lane++) {
    *to = x[lane];
    to += bits >> lane & 1;
  }
#endif
}

#endif
