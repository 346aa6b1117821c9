/* Three-dimensional vectors, one in each lane. */
#ifndef ENGINE_CORE_LANES3_H
#define ENGINE_CORE_LANES3_H

#include <common/lanes_memory.h>
#include <pinhole/types.h>

/* Large vector structs must stay in registers, which they do only if every call is inlined. */
#define LANE_FUNCTION static inline __attribute__((always_inline))

/* A short loop over a batch (shade/batch.h). */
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

/* Near the length, but never 0, and with no square to underflow. */
LANE_FUNCTION floats size_of(lanes3 v) {
  return floats_abs(v.x) + floats_abs(v.y) + floats_abs(v.z) + 1e-34F;
}

/* NaN becomes 0. */
LANE_FUNCTION floats saturated(floats x) {
  return floats_min(floats_max(x, floats_of(0)), floats_of(1));
}

LANE_FUNCTION floats mixed(floats a, floats b, floats share) { return a + (b - a) * share; }

LANE_FUNCTION lanes3 mixed3(lanes3 a, lanes3 b, floats share) {
  return plus_scaled(a, minus(b, a), share);
}

LANE_FUNCTION lanes3 select3(ints mask, lanes3 yes, lanes3 no) {
  return (lanes3){floats_select(mask, yes.x, no.x), floats_select(mask, yes.y, no.y),
                  floats_select(mask, yes.z, no.z)};
}

LANE_FUNCTION floats kept_where(ints mask, floats x) { return (floats)((ints)x & mask); }

/* Negates x where `by` has its sign bit set. */
LANE_FUNCTION floats flipped(floats x, floats by) {
  return (floats)((ints)x ^ ((ints)by & INT32_MIN));
}

LANE_FUNCTION lanes3 flipped3(lanes3 v, floats by) {
  return (lanes3){flipped(v.x, by), flipped(v.y, by), flipped(v.z, by)};
}

LANE_FUNCTION floats floats_floor(floats x) {
#if LANES == 16
  return _mm512_floor_ps(x);
#elif LANES == 8
  return _mm256_floor_ps(x);
#else
  ints has_fraction = floats_abs(x) < 0x1p23F;
  floats whole = floats_from_ints(ints_truncate(kept_where(has_fraction, x)));
  return floats_select(has_fraction, whole - kept_where(whole > x, floats_of(1)), x);
#endif
}

/* atan2 in whole turns, from -0.5 to 0.5, within 3e-7. */
LANE_FUNCTION floats turns_of(floats y, floats x) {
  floats a = floats_abs(x), b = floats_abs(y);
  floats t = floats_min(a, b) / (floats_max(a, b) + 1e-30F), square = t * t;
  floats high = (-0.0018648964F * square + 0.0083784451F) * square - 0.018529287F;
  floats turns =
      (((high * square + 0.030802695F) * square - 0.052938535F) * square + 0.15915132F) * t;
  turns = floats_select(b > a, 0.25F - turns, turns);
  return flipped(floats_select(x < 0, 0.5F - turns, turns), y);
}

LANE_FUNCTION lanes3 turned(const ph_mat4 *m, lanes3 v) {
  return (lanes3){m->x.x * v.x + m->y.x * v.y + m->z.x * v.z,
                  m->x.y * v.x + m->y.y * v.y + m->z.y * v.z,
                  m->x.z * v.x + m->y.z * v.y + m->z.z * v.z};
}

/* A 16-byte record from each lane, field by field. */
typedef struct {
  lanes3 xyz;
  floats w;
} records;

/* The matrix times each point, with no division. */
LANE_FUNCTION records transformed(const ph_mat4 *m, lanes3 p) {
  return (records){plus(turned(m, p), spread((ph_vec3){m->w.x, m->w.y, m->w.z})),
                   m->x.w * p.x + m->y.w * p.y + m->z.w * p.z + m->w.w};
}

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

/* A record from each lane, `stride` words apart. */
LANE_FUNCTION void store_records(float *to, size_t stride, records fields) {
  records blocks = transposed(fields.xyz.x, fields.xyz.y, fields.xyz.z, fields.w);
  store_blocks(to, 4 * stride, blocks.xyz.x);
  store_blocks(to + stride, 4 * stride, blocks.xyz.y);
  store_blocks(to + 2 * stride, 4 * stride, blocks.xyz.z);
  store_blocks(to + 3 * stride, 4 * stride, blocks.w);
}
#else
LANE_FUNCTION void store_records(float *to, size_t stride, records fields) {
  for (int lane = 0; lane < LANES; lane++, to += stride)
    floats_store(
        to, (floats){fields.xyz.x[lane], fields.xyz.y[lane], fields.xyz.z[lane], fields.w[lane]});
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

/* The inverse of ints_store_packed, for four arrays `stride` words apart, with zero in the other
 * lanes. It may read LANES words of each. */
LANE_FUNCTION records records_load_packed(const float *from, size_t stride, uint32_t bits) {
  floats fields[4];
  if (LANES < 16 && bits == ALL_LANES) {
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) fields[i] = floats_load(from + i * stride);
  } else {
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) fields[i] = floats_load_packed(from + i * stride, bits);
  }
  return (records){{fields[0], fields[1], fields[2]}, fields[3]};
}

/* One record for every lane. */
LANE_FUNCTION records spread_record(const float *record) {
  return (records){{floats_of(record[0]), floats_of(record[1]), floats_of(record[2])},
                   floats_of(record[3])};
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

#endif
