/* Loads and stores that are not of one whole vector in a row, for kernels. */
#ifndef PINHOLE_COMMON_LANES_MEMORY_H
#define PINHOLE_COMMON_LANES_MEMORY_H

#include "lanes.h"

enum { ALL_LANES = (1 << LANES) - 1 };

/* The inverse of mask_bits. */
static inline ints mask_of_bits(uint32_t bits) {
#if LANES == 16
  return (ints)_mm512_movm_epi32((__mmask16)bits);
#else
  return ((int32_t)bits & (1 << lane_numbers())) != 0;
#endif
}

/* The bits of the first `count` lanes. */
static inline uint32_t first_lanes(size_t count) {
  return count >= LANES ? ALL_LANES : (1U << count) - 1;
}

/* Indices count four-byte words, and the array need not be aligned. */
static inline const void *word_at(const void *array, int32_t index) {
  return (const char *)array + (ptrdiff_t)index * 4;
}

static inline ints ints_gather(const void *array, ints index) {
#if LANES == 16 && defined(__OPTIMIZE__)
  return (ints)_mm512_i32gather_epi32((__m512i)index, array, 4);
#else
  ints found;
#pragma GCC unroll 16
  for (int lane = 0; lane < LANES; lane++) {
    int32_t word;
    memcpy(&word, word_at(array, index[lane]), sizeof word);
    found[lane] = word;
  }
  return found;
#endif
}

/* For each lane, the word at its index and the one after it. */
typedef struct {
  ints first, second;
} int_pairs;

#ifdef X86
static inline __m128 load_two_pairs(const void *array, int32_t low, int32_t high) {
  __m128i pair = _mm_loadl_epi64(word_at(array, low));
  return _mm_loadh_pi(_mm_castsi128_ps(pair), word_at(array, high));
}

/* Each block of four lanes gets the pairs of its lanes `first` and `first` + 1. */
__attribute__((always_inline)) static inline floats load_pair_blocks(const void *array,
                                                                     const int32_t *at, int first) {
  __m128 low = load_two_pairs(array, at[first], at[first + 1]);
#if LANES == 4
  return low;
#elif LANES == 8
  return _mm256_insertf128_ps(_mm256_castps128_ps256(low),
                              load_two_pairs(array, at[first + 4], at[first + 5]), 1);
#else
  __m512 all = _mm512_castps128_ps512(low);
  all = _mm512_insertf32x4(all, load_two_pairs(array, at[first + 4], at[first + 5]), 1);
  all = _mm512_insertf32x4(all, load_two_pairs(array, at[first + 8], at[first + 9]), 2);
  return _mm512_insertf32x4(all, load_two_pairs(array, at[first + 12], at[first + 13]), 3);
#endif
}
#endif

/* Plain loads are quicker than gather instructions, if the indices are in memory already. */
__attribute__((always_inline)) static inline int_pairs ints_gather_pairs(const void *array,
                                                                         const int32_t *at) {
#ifdef X86
  floats low = load_pair_blocks(array, at, 0), high = load_pair_blocks(array, at, 2);
  return (int_pairs){(ints)X86(shuffle_ps)(low, high, 0x88),
                     (ints)X86(shuffle_ps)(low, high, 0xdd)};
#else
  return (int_pairs){ints_gather(array, ints_load(at)), ints_gather(array, ints_load(at) + 1)};
#endif
}

/* A gather whose indices are below LANES. It may read that many words. */
static inline ints ints_load_permuted(const void *from, ints index) {
#if LANES == 16
  return (ints)_mm512_permutexvar_epi32((__m512i)index, (__m512i)ints_load(from));
#elif LANES == 8
  return (ints)_mm256_permutevar8x32_epi32((__m256i)ints_load(from), (__m256i)index);
#else
  return ints_gather(from, index);
#endif
}

/* A gather from a table of 16 words. */
static inline ints ints_look_up(const uint32_t table[16], ints index) {
#if LANES == 16
  return ints_load_permuted(table, index);
#elif LANES == 8
  return ints_select(index < 8, ints_load_permuted(table, index),
                     ints_load_permuted(table + 8, index));
#else
  return ints_gather(table, index);
#endif
}

/* The inverse of ints_store_packed, with zero in the other lanes. It may read LANES words. */
static inline floats floats_load_packed(const float *from, uint32_t bits) {
#if LANES == 16
  return _mm512_maskz_expand_ps((__mmask16)bits, floats_load(from));
#else
  ints mask = mask_of_bits(bits);
  return (floats)(ints_load_permuted(from, (bits_so_far(bits) - 1) & mask) & mask);
#endif
}

/* Lanes from `count` on get `filler`, and their memory is not read. */
static inline ints ints_load_some(const void *from, size_t count, int32_t filler) {
  if (count >= LANES) return ints_load(from);
#if LANES == 16
  return (ints)_mm512_mask_loadu_epi32((__m512i)ints_of(filler), (__mmask16)first_lanes(count),
                                       from);
#else
  int32_t all[LANES];
  ints_store(all, ints_of(filler));
  memcpy(all, from, count * sizeof *all);
  return ints_load(all);
#endif
}

static inline void ints_store_some(void *to, ints values, size_t count) {
  if (count >= LANES) {
    ints_store(to, values);
    return;
  }
#if LANES == 16
  _mm512_mask_storeu_epi32(to, (__mmask16)first_lanes(count), (__m512i)values);
#else
  int32_t all[LANES];
  ints_store(all, values);
  memcpy(to, all, count * sizeof *all);
#endif
}

typedef uint8_t narrow_bytes __attribute__((vector_size(LANES)));

/* A byte to each lane. */
static inline ints ints_load_bytes(const uint8_t *from) {
#if LANES == 16
  return (ints)_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)from));
#elif LANES == 8
  return (ints)_mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)from));
#else
  return (ints){from[0], from[1], from[2], from[3]};
#endif
}

/* Each lane must be from 0 to 255. */
static inline void ints_store_bytes(uint8_t *to, ints values, size_t count) {
  narrow_bytes bytes = __builtin_convertvector(values, narrow_bytes);
  if (count >= LANES)
    memcpy(to, &bytes, LANES);
  else
    memcpy(to, &bytes, count);
}

#endif
