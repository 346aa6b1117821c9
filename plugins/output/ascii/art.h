/* From pixels to characters: strokes along the outlines, and a brightness ramp between them. */
#ifndef ASCII_ART_H
#define ASCII_ART_H

#include <pinhole/plugin/output.h>

#include "cell.h"
#include "support/terminal/ink.h"
#include "support/terminal/screen.h"

/* The frame holds CELL_WIDTH x CELL_HEIGHT pixels for each cell of the grid. */
void draw_art(const ph_host *host, const ph_frame *frame, ink_style style, cell_grid *grid);

#endif
