/* Where a framebuffer keeps each pixel of the screen, and how. */
#ifndef FBDEV_LAYOUT_H
#define FBDEV_LAYOUT_H

#include <linux/fb.h>

#include "support/output/bitmap.h"

typedef struct {
  uint32_t width, height; /* As the driver has them. */
  int quarter_turns;      /* Of the picture, clockwise. layout_from_mode leaves it alone. */
  size_t bytes_a_pixel, bytes_a_row;
  size_t first_byte; /* Of the top left pixel that is on show. */
  /* A pixel is the union of its channels' bits. Those of red include an opaque alpha. */
  uint32_t red[256], green[256], blue[256];
} pixel_layout;

/* nullptr, or why the mode cannot be drawn in. A layout lies within the driver's smem_len. */
const char *layout_from_mode(pixel_layout *layout, const struct fb_fix_screeninfo *fixed,
                             const struct fb_var_screeninfo *mode);

/* The screen as the user sees it. */
static inline uint32_t upright_width(const pixel_layout *layout) {
  return layout->quarter_turns % 2 ? layout->height : layout->width;
}
static inline uint32_t upright_height(const pixel_layout *layout) {
  return layout->quarter_turns % 2 ? layout->width : layout->height;
}

/* Stores a part of a bitmap that has the upright size. */
void layout_store(const pixel_layout *layout, uint8_t *memory, const bitmap *image, pixel_box box);

#endif
