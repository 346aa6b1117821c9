/* From pixels to block or braille characters. */
#ifndef CHAFA_OUTPUT_SYMBOLS_H
#define CHAFA_OUTPUT_SYMBOLS_H

#include <chafa.h>

#include "support/terminal/text_output.h"

enum { SYMBOL_SIDE = CHAFA_SYMBOL_WIDTH_PIXELS };

/* What one worker needs to draw a row of cells. */
typedef struct {
  ChafaCanvas *canvas;
  uint8_t *rgb;
} row_tools;

/* Zero, but for the choice of braille. */
typedef struct {
  bool is_braille;
  uint32_t columns, worker_count;
  row_tools *tools;
} symbol_drawer;

/* Fills the grid from a frame with SYMBOL_SIDE squared pixels for each cell. */
void symbols_draw(const ph_host *host, symbol_drawer *drawer, text_output *text,
                  const ph_frame *frame);
void symbols_free(symbol_drawer *drawer);

#endif
