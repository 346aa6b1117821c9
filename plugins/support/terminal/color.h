/* The colours that a terminal has. */
#ifndef SUPPORT_TERMINAL_COLOR_H
#define SUPPORT_TERMINAL_COLOR_H

#include "support/terminal/text.h"

typedef enum { COLORS_NONE, COLORS_16, COLORS_256, COLORS_TRUE } color_depth;

/* A colour as the terminal knows it, so that two that look alike compare equal. */
typedef uint32_t terminal_color;
enum { DEFAULT_COLOR = 0 };

/* From NO_COLOR, TERM and COLORTERM. */
color_depth color_depth_from_environment(void);

/* An entry of the palette of 16 or of 256. */
terminal_color indexed_terminal_color(color_depth depth, uint32_t index);
terminal_color nearest_terminal_color(color_depth depth, ph_rgba8 color);

void text_append_foreground(text_buffer *text, terminal_color color);
void text_append_background(text_buffer *text, terminal_color color);

#endif
