/* AVX-512's intrinsics in narrower instructions, so that the 16-lane kernels can be tested on a
 * processor that has only AVX2. SIMDe gives most of them. */
#ifndef TESTS_PORTABILITY_AVX512_H
#define TESTS_PORTABILITY_AVX512_H

#include <immintrin.h>

#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512/cast.h>
#include <simde/x86/avx512/cmp.h>
#include <simde/x86/avx512/compress.h>
#include <simde/x86/avx512/insert.h>
#include <simde/x86/avx512/max.h>
#include <simde/x86/avx512/min.h>
#include <simde/x86/avx512/mov_mask.h>
#include <simde/x86/avx512/permutexvar.h>
#include <simde/x86/avx512/shuffle.h>
#include <simde/x86/avx512/sqrt.h>
#include <simde/x86/avx512/unpackhi.h>
#include <simde/x86/avx512/unpacklo.h>

static inline __m256 half_of_floats(__m512 x, int half) {
  __m256 halves[2];
  __builtin_memcpy(halves, &x, sizeof x);
  return halves[half];
}

static inline __m512i rounded_floats(__m512 x) {
  __v16si rounded;
  for (int lane = 0; lane < 16; lane++) rounded[lane] = _mm_cvtss_si32(_mm_set_ss(x[lane]));
  return (__m512i)rounded;
}

static inline void store_masked_ints(void *to, unsigned mask, __m512i x) {
  for (int lane = 0; lane < 16; lane++)
    if (mask >> lane & 1) ((int *)to)[lane] = ((__v16si)x)[lane];
}

#undef _mm512_extractf32x8_ps
#define _mm512_extractf32x8_ps half_of_floats
#define _mm512_cvtps_epi32 rounded_floats
#define _mm512_mask_storeu_epi32 store_masked_ints
#define _mm512_cvtpd_ps(x) __builtin_convertvector(x, __m256)
#define _mm512_cvtps_pd(x) __builtin_convertvector(x, __m512d)

#endif
