/* A small bitmap font of printable ASCII. */
#ifndef SUPPORT_OUTPUT_FONT_H
#define SUPPORT_OUTPUT_FONT_H

#include <stdbool.h>
#include <stdint.h>

/* Capitals fill the upper seven rows. */
enum { GLYPH_WIDTH = 5, GLYPH_HEIGHT = 9 };

/* From the top left of the glyph. A character that the font lacks is drawn as '?'. */
bool glyph_has_ink(uint8_t character, uint32_t x, uint32_t y);

#endif
