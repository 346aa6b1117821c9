/* Three-dimensional vectors, one in each lane. */
#ifndef HOST_RENDER_LANES3_H
#define HOST_RENDER_LANES3_H

#include <internal/lanes.h>
#include <pinhole/types.h>

/* Large vector structs must stay in registers, which they do only if every call is inlined. */
#define LANE_FUNCTION static inline __attribute__((always_inline))

typedef struct {
  floats x, y, z;
} lanes3;

LANE_FUNCTION lanes3 spread(ph_vec3 v) {
  return (lanes3){floats_of(v.x), floats_of(v.y), floats_of(v.z)};
}

LANE_FUNCTION lanes3 minus(lanes3 a, lanes3 b) { return (lanes3){a.x - b.x, a.y - b.y, a.z - b.z}; }
LANE_FUNCTION lanes3 scaled(lanes3 a, floats s) { return (lanes3){a.x * s, a.y * s, a.z * s}; }

LANE_FUNCTION lanes3 plus_scaled(lanes3 a, lanes3 b, floats s) {
  return (lanes3){a.x + b.x * s, a.y + b.y * s, a.z + b.z * s};
}

LANE_FUNCTION lanes3 product(lanes3 a, lanes3 b) {
  return (lanes3){a.x * b.x, a.y * b.y, a.z * b.z};
}

LANE_FUNCTION floats dot(lanes3 a, lanes3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

LANE_FUNCTION lanes3 cross(lanes3 a, lanes3 b) {
  return (lanes3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* Zero stays zero. */
LANE_FUNCTION lanes3 normalized(lanes3 a) { return scaled(a, 1 / floats_sqrt(dot(a, a) + 1e-30F)); }

/* NaN becomes 0. */
LANE_FUNCTION floats saturated(floats x) {
  return floats_min(floats_max(x, floats_of(0)), floats_of(1));
}

/* A 16-byte record from each lane, field by field. */
typedef struct {
  lanes3 xyz;
  floats w;
} records;

#ifdef X86
/* Each block of four lanes gets the record of its lane `first`. */
LANE_FUNCTION floats load_blocks(const void *const *at, int first) {
  __m128 low = _mm_loadu_ps(at[first]);
#if LANES == 4
  return low;
#elif LANES == 8
  return _mm256_insertf128_ps(_mm256_castps128_ps256(low), _mm_loadu_ps(at[first + 4]), 1);
#else
  __m512 all = _mm512_insertf32x4(_mm512_castps128_ps512(low), _mm_loadu_ps(at[first + 4]), 1);
  all = _mm512_insertf32x4(all, _mm_loadu_ps(at[first + 8]), 2);
  return _mm512_insertf32x4(all, _mm_loadu_ps(at[first + 12]), 3);
#endif
}

/* Whole loads and a transposition are several times as fast as four gather instructions. */
LANE_FUNCTION records gather_records(const void *const *at) {
  floats a = load_blocks(at, 0), b = load_blocks(at, 1);
  floats c = load_blocks(at, 2), d = load_blocks(at, 3);
  floats xy_ab = X86(unpacklo_ps)(a, b), zw_ab = X86(unpackhi_ps)(a, b);
  floats xy_cd = X86(unpacklo_ps)(c, d), zw_cd = X86(unpackhi_ps)(c, d);
  return (records){{X86(shuffle_ps)(xy_ab, xy_cd, 0x44), X86(shuffle_ps)(xy_ab, xy_cd, 0xee),
                    X86(shuffle_ps)(zw_ab, zw_cd, 0x44)},
                   X86(shuffle_ps)(zw_ab, zw_cd, 0xee)};
}
#else
LANE_FUNCTION records gather_records(const void *const *at) {
  ints fields[4];
  for (int lane = 0; lane < LANES; lane++) {
    int32_t record[4];
    memcpy(record, at[lane], sizeof record);
    for (int field = 0; field < 4; field++) fields[field][lane] = record[field];
  }
  return (records){{(floats)fields[0], (floats)fields[1], (floats)fields[2]}, (floats)fields[3]};
}
#endif

#endif
