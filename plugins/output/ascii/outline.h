/* Outlines: where the picture jumps in coverage, distance or brightness. */
#ifndef ASCII_OUTLINE_H
#define ASCII_OUTLINE_H

#include <pinhole/plugin/output.h>

#include "cell.h"

/* In pixels from a cell's top left corner. */
typedef struct {
  float x, y;
} point;

/* Points between neighbouring pixels that lie on two sides of an outline. */
typedef struct {
  point points[2 * (CELL_WIDTH + 1) * (CELL_HEIGHT + 1)];
  size_t count;
} outline;

void find_outline(const ph_frame *frame, uint32_t column, uint32_t row, outline *found);

/* The character whose stroke lies closest to the outline; 0 if none is like it. */
char stroke_like(const outline *found);

#endif
