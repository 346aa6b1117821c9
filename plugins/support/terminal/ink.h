/* Colouring characters whose amount of ink shows the shading. */
#ifndef SUPPORT_TERMINAL_INK_H
#define SUPPORT_TERMINAL_INK_H

#include <pinhole/plugin/output.h>

#include "support/terminal/color.h"

typedef struct {
  color_depth colors;
  terminal_color background;
  bool is_inverted; /* Ink is dark, so more of it stands for less light. */
} ink_style;

/* The brightnesses that the least and the most ink stand for. */
typedef struct {
  int darkest, brightest;
} exposure;

exposure measure_exposure(const ph_frame *frame);

/* How much ink a brightness gets, from 0 to 1. */
float ink_share(ink_style style, exposure range, int brightness);

typedef struct {
  int covered;    /* How many pixels. */
  ph_rgba8 color; /* Their mean. */
} cell_summary;

cell_summary summarize_cell(const ph_frame *frame, uint32_t column, uint32_t row,
                            uint32_t cell_width, uint32_t cell_height);

/* The colour's hue, at least `least_contrast` of 255 away from the screen's black or white. */
terminal_color ink_for(ink_style style, ph_rgba8 color, int least_contrast);

/* 0 to 255, by the weights of Rec. 709. */
static inline int brightness_of(ph_rgba8 color) {
  return (54 * color.r + 183 * color.g + 19 * color.b) >> 8;
}

#endif
