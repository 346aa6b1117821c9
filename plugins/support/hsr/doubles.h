/* Vectors of doubles that fill one register, for kernels. */
#ifndef SUPPORT_HSR_DOUBLES_H
#define SUPPORT_HSR_DOUBLES_H

#include <common/lanes.h>

enum { HALF = LANES / 2 }; /* The lanes of each of these. */
typedef double doubles __attribute__((vector_size(4 * LANES)));
typedef typeof((doubles){0} < (doubles){0}) longs; /* A mask. */
typedef float half_floats __attribute__((vector_size(2 * LANES)));
typedef int32_t half_ints __attribute__((vector_size(2 * LANES)));

#define EACH_HALF(h) _Pragma("GCC unroll 2") for (int(h) = 0; (h) < 2; (h)++)

static inline doubles doubles_of(double x) { return x - (doubles){0}; }

static inline doubles doubles_load(const double *from) {
  doubles x;
  memcpy(&x, from, sizeof x);
  return x;
}

static inline void doubles_store(double *to, doubles x) { memcpy(to, &x, sizeof x); }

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

/* Each lane must fit. */
static inline half_ints doubles_truncate(doubles x) {
  return __builtin_convertvector(x, half_ints);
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

static inline doubles doubles_select(longs mask, doubles yes, doubles no) {
  return (doubles)((mask & (longs)yes) | (~mask & (longs)no));
}

static inline doubles doubles_abs(doubles x) { return (doubles)((longs)x & INT64_MAX); }

/* Where either is NaN, both of these give b. */
#ifdef X86
static inline doubles doubles_min(doubles a, doubles b) { return X86(min_pd)(a, b); }
static inline doubles doubles_max(doubles a, doubles b) { return X86(max_pd)(a, b); }
#else
static inline doubles doubles_min(doubles a, doubles b) { return doubles_select(a < b, a, b); }
static inline doubles doubles_max(doubles a, doubles b) { return doubles_select(a > b, a, b); }
#endif

static inline doubles doubles_sqrt(doubles x) {
#ifdef X86
  return X86(sqrt_pd)(x);
#else
  return (doubles){__builtin_sqrt(x[0]), __builtin_sqrt(x[1])};
#endif
}

/* A point or a direction in each lane. */
typedef struct {
  doubles x, y, z;
} double_vectors;

static inline double_vectors vectors_add(double_vectors a, double_vectors b) {
  return (double_vectors){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline double_vectors vectors_sub(double_vectors a, double_vectors b) {
  return (double_vectors){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline double_vectors vectors_scale(double_vectors a, doubles s) {
  return (double_vectors){a.x * s, a.y * s, a.z * s};
}

static inline doubles vectors_dot(double_vectors a, double_vectors b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double_vectors vectors_cross(double_vectors a, double_vectors b) {
  return (double_vectors){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* Coordinates that lie in rows, `stride` floats apart. */
static inline double_vectors vectors_load_floats(const float *x, size_t stride) {
  return (double_vectors){doubles_load_floats(x), doubles_load_floats(x + stride),
                          doubles_load_floats(x + 2 * stride)};
}

/* normal · p + d = 0 */
typedef struct {
  double_vectors normal;
  doubles d;
} double_planes;

static inline double_planes planes_along(double_vectors point, double_vectors u, double_vectors v) {
  double_vectors normal = vectors_cross(u, v);
  return (double_planes){normal, -vectors_dot(normal, point)};
}

static inline doubles planes_dot(double_planes plane, const double point[4]) {
  return (plane.normal.x * point[0] + plane.normal.y * point[1]) +
         (plane.normal.z * point[2] + plane.d * point[3]);
}

#endif
