/* Pictures in the two protocols by which terminals show real pixels. Alpha is ignored. */
#ifndef CHAFA_OUTPUT_GRAPHICS_H
#define CHAFA_OUTPUT_GRAPHICS_H

#include "support/output/bitmap.h"
#include "support/terminal/device.h"
#include "support/terminal/text.h"

enum { SIXEL_HEIGHT = 6 };

/* The height is a multiple of SIXEL_HEIGHT. */
void append_sixels(text_buffer *text, const bitmap *image);

/* It is scaled to the cells. A live picture, numbered from 1, replaces the one before it and
 * leaves the cursor alone; 0 is for a picture that is printed. */
void append_kitty_image(text_buffer *text, const bitmap *image, terminal_size cells,
                        uint32_t live_number);

/* Each ends a picture that was cut short. Kitty's also frees the live pictures. */
extern const char SIXEL_FAREWELL[], KITTY_FAREWELL[];

#endif
