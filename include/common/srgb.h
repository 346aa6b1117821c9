/* Between sRGB levels and linear light, both from 0 to 1. */
#ifndef PINHOLE_COMMON_SRGB_H
#define PINHOLE_COMMON_SRGB_H

#include <math.h>

static inline double linear_of_srgb(double level) {
  return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}

static inline double srgb_of_linear(double light) {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * pow(light, 1 / 2.4) - 0.055;
}

#endif
