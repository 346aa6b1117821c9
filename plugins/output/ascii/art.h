/* From pixels to characters: strokes along the outlines, and a brightness ramp between them. */
#ifndef ASCII_ART_H
#define ASCII_ART_H

#include <pinhole/plugin/output.h>

#include "support/terminal/screen.h"

/* The pixels that are rendered for each character. */
enum { CELL_WIDTH = 4, CELL_HEIGHT = 8 };

typedef struct {
  color_depth colors;
  terminal_color background;
} art_style;

/* The frame holds CELL_WIDTH x CELL_HEIGHT pixels for each cell of the grid. */
void draw_art(const ph_host *host, const ph_frame *frame, art_style style, cell_grid *grid);

/* 0 to 255, by the weights of Rec. 709. */
static inline int brightness_of(ph_rgba8 color) {
  return (54 * color.r + 183 * color.g + 19 * color.b) >> 8;
}

#endif
