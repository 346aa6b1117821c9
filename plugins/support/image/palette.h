/* Choosing the few colours that stand best for a picture's, for GIF and sixels. */
#ifndef SUPPORT_IMAGE_PALETTE_H
#define SUPPORT_IMAGE_PALETTE_H

#include <pinhole/plugin/host.h>

enum { MAX_PALETTE_SIZE = 256 };

typedef struct {
  uint32_t count;
  ph_rgba8 colors[MAX_PALETTE_SIZE]; /* In the order of channel_sum. */
} palette;

/* From 1 to `most` colours; the picture's own, if it has no more. Pixels of alpha 0 count only
 * `with_clear`. False if out of memory. */
bool palette_choose(palette *chosen, const ph_rgba8 *pixels, size_t pixel_count, uint32_t most,
                    bool with_clear);

/* After its colours have been changed. */
void palette_sort(palette *table);

static inline int channel_sum(ph_rgba8 color) { return color.r + color.g + color.b; }

static inline uint32_t packed_rgb(ph_rgba8 color) {
  return color.r | (uint32_t)color.g << 8 | (uint32_t)color.b << 16;
}

#endif
