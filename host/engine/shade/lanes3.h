/* Three-dimensional vectors, one in each lane. */
#ifndef ENGINE_SHADE_LANES3_H
#define ENGINE_SHADE_LANES3_H

#include <common/lanes.h>
#include <pinhole/types.h>

/* Large vector structs must stay in registers, which they do only if every call is inlined. */
#define LANE_FUNCTION static inline __attribute__((always_inline))

/* A short loop over a batch (stages.h). */
#define STAGE static __attribute__((noinline))

typedef struct {
  floats x, y, z;
} lanes3;

LANE_FUNCTION lanes3 spread(ph_vec3 v) {
  return (lanes3){floats_of(v.x), floats_of(v.y), floats_of(v.z)};
}

LANE_FUNCTION lanes3 plus(lanes3 a, lanes3 b) { return (lanes3){a.x + b.x, a.y + b.y, a.z + b.z}; }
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
LANE_FUNCTION lanes3 unit_lanes(lanes3 v) { return scaled(v, 1 / floats_sqrt(dot(v, v) + 1e-20F)); }

/* NaN becomes 0. */
LANE_FUNCTION floats saturated(floats x) {
  return floats_min(floats_max(x, floats_of(0)), floats_of(1));
}

/* A 16-byte record from each lane, field by field. */
typedef struct {
  lanes3 xyz;
  floats w;
} records;

/* The record that starts `words` four-byte words into an array. */
LANE_FUNCTION const float *record_at(const void *array, uint32_t words) {
  return (const float *)array + words;
}

#ifdef X86
/* Each block of four lanes gets the record of its lane `first`. */
LANE_FUNCTION floats load_blocks(const void *array, const uint32_t *at, int first) {
  __m128 low = _mm_loadu_ps(record_at(array, at[first]));
#if LANES == 4
  return low;
#elif LANES == 8
  return _mm256_insertf128_ps(_mm256_castps128_ps256(low),
                              _mm_loadu_ps(record_at(array, at[first + 4])), 1);
#else
  __m512 all = _mm512_castps128_ps512(low);
  all = _mm512_insertf32x4(all, _mm_loadu_ps(record_at(array, at[first + 4])), 1);
  all = _mm512_insertf32x4(all, _mm_loadu_ps(record_at(array, at[first + 8])), 2);
  return _mm512_insertf32x4(all, _mm_loadu_ps(record_at(array, at[first + 12])), 3);
#endif
}

/* Within each block of four lanes. */
LANE_FUNCTION records transposed(floats a, floats b, floats c, floats d) {
  floats xy_ab = X86(unpacklo_ps)(a, b), zw_ab = X86(unpackhi_ps)(a, b);
  floats xy_cd = X86(unpacklo_ps)(c, d), zw_cd = X86(unpackhi_ps)(c, d);
  return (records){{X86(shuffle_ps)(xy_ab, xy_cd, 0x44), X86(shuffle_ps)(xy_ab, xy_cd, 0xee),
                    X86(shuffle_ps)(zw_ab, zw_cd, 0x44)},
                   X86(shuffle_ps)(zw_ab, zw_cd, 0xee)};
}

/* Whole loads and a transposition are several times as fast as four gather instructions. */
LANE_FUNCTION records gather_records(const void *array, const uint32_t *at) {
  return transposed(load_blocks(array, at, 0), load_blocks(array, at, 1), load_blocks(array, at, 2),
                    load_blocks(array, at, 3));
}

/* Stores each block of four lanes as a record, `stride` words after the one before. */
LANE_FUNCTION void store_blocks(float *to, size_t stride, floats blocks) {
#pragma GCC unroll 4
  for (int i = 0; i < LANES; i += 4, to += stride)
    _mm_storeu_ps(to, (__m128){blocks[i], blocks[i + 1], blocks[i + 2], blocks[i + 3]});
}

/* A record from each lane, `stride` words apart. Their last words mean nothing. */
LANE_FUNCTION void store_records(float *to, size_t stride, lanes3 v) {
  records blocks = transposed(v.x, v.y, v.z, v.z);
  store_blocks(to, 4 * stride, blocks.xyz.x);
  store_blocks(to + stride, 4 * stride, blocks.xyz.y);
  store_blocks(to + 2 * stride, 4 * stride, blocks.xyz.z);
  store_blocks(to + 3 * stride, 4 * stride, blocks.w);
}
#else
LANE_FUNCTION void store_records(float *to, size_t stride, lanes3 v) {
  for (int lane = 0; lane < LANES; lane++, to += stride)
    floats_store(to, (floats){v.x[lane], v.y[lane], v.z[lane], 0});
}

LANE_FUNCTION records gather_records(const void *array, const uint32_t *at) {
  ints fields[4];
  for (int lane = 0; lane < LANES; lane++) {
    int32_t record[4];
    memcpy(record, record_at(array, at[lane]), sizeof record);
    for (int field = 0; field < 4; field++) fields[field][lane] = record[field];
  }
  return (records){{(floats)fields[0], (floats)fields[1], (floats)fields[2]}, (floats)fields[3]};
}
#endif

/* One record for every lane. */
LANE_FUNCTION records spread_record(const void *record) {
  int32_t fields[4];
  memcpy(fields, record, sizeof fields);
  return (records){
      {(floats)ints_of(fields[0]), (floats)ints_of(fields[1]), (floats)ints_of(fields[2])},
      (floats)ints_of(fields[3])};
}

/* Records that follow each other. Lanes past `count` repeat the first. */
LANE_FUNCTION records load_records(const void *array, size_t count) {
  uint32_t at[LANES];
  ints_store(at,
             (lane_numbers() * 4) & (lane_numbers() < (int32_t)(count < LANES ? count : LANES)));
  return gather_records(array, at);
}

LANE_FUNCTION ph_vec3 lane_of(const lanes3 *v, int lane) {
  return (ph_vec3){v->x[lane], v->y[lane], v->z[lane]};
}

LANE_FUNCTION void set_lane(lanes3 *v, int lane, ph_vec3 to) {
  v->x[lane] = to.x;
  v->y[lane] = to.y;
  v->z[lane] = to.z;
}

#endif
