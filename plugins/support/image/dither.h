/* From pixels to a palette's indices. The dither is ordered, so what stands still does not flicker. */
#ifndef SUPPORT_IMAGE_DITHER_H
#define SUPPORT_IMAGE_DITHER_H

#include "support/image/palette.h"

/* The pattern's threshold at a pixel, from 0 to 15. */
static inline int bayer_level(size_t x, size_t y) {
  static const uint8_t levels[4][4] = {
      {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
  return levels[y % 4][x % 4];
}

/* Writes an index for each pixel. Alpha is ignored. False if out of memory. */
bool dither(const ph_host *host, const palette *table, const ph_rgba8 *pixels, uint32_t width,
            uint32_t height, uint8_t *indices);

#endif
