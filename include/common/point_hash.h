/* Hashing a point, to find the vertices that coincide. */
#ifndef PINHOLE_COMMON_POINT_HASH_H
#define PINHOLE_COMMON_POINT_HASH_H

#include <stdint.h>
#include <string.h>

static inline uint64_t point_hash_step(uint64_t hash, double coordinate) {
  uint64_t bits;
  coordinate += 0.0; /* -0 equals 0, so it must hash alike. */
  memcpy(&bits, &coordinate, sizeof bits);
  /* Round numbers differ only in their high bits, which a product alone would not spread. */
  hash ^= bits;
  return (hash ^ hash >> 32) * 0x9E3779B97F4A7C15u;
}

/* A slot below slot_count. */
static inline uint32_t point_slot(double x, double y, double z, uint32_t slot_count) {
  uint64_t hash = point_hash_step(point_hash_step(point_hash_step(0, x), y), z);
  return (uint32_t)((hash >> 32) * slot_count >> 32);
}

#endif
