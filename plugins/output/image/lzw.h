/* GIF's variant of LZW compression. */
#ifndef IMAGE_LZW_H
#define IMAGE_LZW_H

#include "support/terminal/text.h"

/* Appends an image's data: the code size, the codes in sub-blocks, and the terminator. */
void append_lzw(text_buffer *to, const uint8_t *indices, size_t count);

#endif
