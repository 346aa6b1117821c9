/* Numbers as files hold them. */
#ifndef SUPPORT_IMPORT_NUMBERS_H
#define SUPPORT_IMPORT_NUMBERS_H

#include <float.h>
#include <math.h>
#include <stdint.h>

static inline uint32_t little_endian_32(const uint8_t *at) {
  return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

/* NaN if it is too large. The host replaces a normal or texture coordinate that is not finite. */
static inline float float_or_nan(double value) {
  return fabs(value) <= FLT_MAX ? (float)value : NAN;
}

#endif
