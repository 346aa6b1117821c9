#ifndef HOST_CORE_SRGB_H
#define HOST_CORE_SRGB_H

#include <math.h>

/* From an sRGB level between 0 and 1 to linear light. */
static inline double linear_of_srgb(double level) {
  return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}

#endif
