/* From pixels to a palette's indices. The dither is ordered, so what stands still does not flicker. */
#ifndef SUPPORT_IMAGE_DITHER_H
#define SUPPORT_IMAGE_DITHER_H

#include "support/image/palette.h"

/* Writes an index for each pixel. Alpha is ignored. False if out of memory. */
bool dither(const ph_host *host, const palette *table, const ph_rgba8 *pixels, uint32_t width,
            uint32_t height, uint8_t *indices);

#endif
