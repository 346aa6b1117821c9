/* Vectors of doubles that fill one register, for kernels. */
#ifndef ZBUFFER_DOUBLES_H
#define ZBUFFER_DOUBLES_H

#include <internal/lanes.h>

/* Half as many lanes as floats has. */
typedef double doubles __attribute__((vector_size(4 * LANES)));
typedef float half_floats __attribute__((vector_size(2 * LANES)));

static inline doubles doubles_of(double x) { return x - (doubles){0}; }

static inline doubles doubles_load_floats(const float *from) {
  half_floats x;
  memcpy(&x, from, sizeof x);
#if LANES > 4
  return X86(cvtps_pd)(x);
#else
  return __builtin_convertvector(x, doubles);
#endif
}

/* Half 0 is the low lanes. */
static inline doubles doubles_from_half(floats x, int half) {
#if LANES == 16
  return _mm512_cvtps_pd(half ? _mm512_extractf32x8_ps(x, 1) : _mm512_castps512_ps256(x));
#elif LANES == 8
  return _mm256_cvtps_pd(half ? _mm256_extractf128_ps(x, 1) : _mm256_castps256_ps128(x));
#else
  return (doubles){x[2 * half], x[2 * half + 1]};
#endif
}

static inline floats floats_from_halves(doubles low, doubles high) {
#if LANES == 16
  return _mm512_insertf32x8(_mm512_castps256_ps512(_mm512_cvtpd_ps(low)), _mm512_cvtpd_ps(high), 1);
#elif LANES == 8
  return _mm256_set_m128(_mm256_cvtpd_ps(high), _mm256_cvtpd_ps(low));
#elif defined(X86)
  return _mm_movelh_ps(_mm_cvtpd_ps(low), _mm_cvtpd_ps(high));
#else
  return (floats){(float)low[0], (float)low[1], (float)high[0], (float)high[1]};
#endif
}

#endif
