/* Kitty's and iTerm2's protocols. Each takes a PNG, and scales it to so many cells. */
#ifndef CHAFA_OUTPUT_INLINE_IMAGE_H
#define CHAFA_OUTPUT_INLINE_IMAGE_H

#include "support/output/bitmap.h"
#include "support/terminal/device.h"
#include "support/terminal/text.h"

/* A live picture, numbered from 1, replaces the one before it and leaves the cursor alone; 0 is for
 * a picture that is printed. Alpha is ignored. */
void append_kitty_image(const ph_host *host, text_buffer *text, const bitmap *image,
                        terminal_size cells, uint32_t live_number);
void append_iterm_image(const ph_host *host, text_buffer *text, const bitmap *image,
                        terminal_size cells, uint32_t live_number);

/* Ends a picture that was cut short, and frees the live ones. */
extern const char KITTY_CLEANUP[];

#endif
