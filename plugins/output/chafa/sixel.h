/* DEC's sixels. A terminal may limit an image's size, as xterm does to 1000 x 1000, so a live picture
 * is sent as several tiles, each of whole cells. */
#ifndef CHAFA_OUTPUT_SIXEL_H
#define CHAFA_OUTPUT_SIXEL_H

#include "support/output/bitmap.h"
#include "support/terminal/replies.h"
#include "support/terminal/text.h"

typedef struct {
  uint32_t width, height; /* Of a tile, in pixels. */
  uint32_t cell_width, cell_height;
  uint32_t colors;
  size_t most_bytes; /* In a tile. */
  uint32_t whole_width, whole_height;
} sixel_tiling;

/* Shrinks the surface to what the terminal can show. */
sixel_tiling sixel_fit(ph_surface *surface, const terminal_replies *replies, uint32_t cell_width,
                       uint32_t cell_height);

/* From the cursor, which must be at the top left if there are several tiles. Each pixel of the image is
 * drawn `factor` wide and high. Alpha is ignored. */
void append_sixels(const ph_host *host, text_buffer *text, const bitmap *image, uint32_t factor,
                   sixel_tiling tiling);

#endif
