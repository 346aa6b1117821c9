/* How far a compressed file may expand. Models shrink to a third or a thirtieth, and a file made to
 * fill the memory shrinks to a thousandth. */
#ifndef PINHOLE_COMMON_EXPANSION_H
#define PINHOLE_COMMON_EXPANSION_H

#include <stdint.h>

/* The bytes of all that is unpacked from an archive of this size. */
static inline uint64_t expansion_limit(uint64_t packed_size) {
  return ((uint64_t)64 << 20) + 100 * packed_size;
}

/* A format for a refusal, which takes the limit as an unsigned long long. */
#define EXPANSION_REFUSAL                                                                          \
  "it expands to more than the limit of %llu bytes, which is 64 MiB and 100 times the archive's "  \
  "size"

#endif
