/* What scanning needs of vectors of doubles, beyond what every backend has. */
#ifndef SUPPORT_POLYGON_DOUBLES_H
#define SUPPORT_POLYGON_DOUBLES_H

#include "support/hsr/doubles.h"

enum { HALF = LANES / 2 };

typedef int32_t half_ints __attribute__((vector_size(4 * HALF)));

static inline void doubles_store(double *to, doubles x) { memcpy(to, &x, sizeof x); }

static inline doubles doubles_load(const double *from) {
  doubles x;
  memcpy(&x, from, sizeof x);
  return x;
}

/* Bit i is set where lane i of a is less than that of b. */
static inline uint32_t doubles_less(doubles a, doubles b) {
#if LANES == 16
  return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
#elif defined(X86)
  return (uint32_t)X86(movemask_pd)((doubles)(a < b));
#else
  return (uint32_t)(a[0] < b[0]) | (uint32_t)(a[1] < b[1]) << 1;
#endif
}

/* Each lane must fit. */
static inline half_ints doubles_truncate(doubles x) {
  return __builtin_convertvector(x, half_ints);
}

#endif
