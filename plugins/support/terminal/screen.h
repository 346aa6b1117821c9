/* Grids of characters, and the bytes that bring one to a terminal. */
#ifndef SUPPORT_TERMINAL_SCREEN_H
#define SUPPORT_TERMINAL_SCREEN_H

#include "support/terminal/color.h"

typedef struct {
  uint32_t character; /* A code point that is one column wide. */
  terminal_color foreground, background;
} cell;

/* Rows run from the top. Zero is an empty grid. */
typedef struct {
  uint32_t columns, rows;
  cell *cells;
} cell_grid;

/* A new size leaves every cell zero. False if out of memory. */
bool grid_resize(cell_grid *grid, uint32_t columns, uint32_t rows);
void grid_free(cell_grid *grid);

/* Puts lines of ASCII in a box at the centre, cut to fit. */
void grid_draw_overlay(cell_grid *grid, const char *lines);

/* As lines of text with no trailing blanks, and no escapes unless a cell has a colour. */
void grid_append_lines(const cell_grid *grid, text_buffer *text);

/* What a terminal is showing. Zero knows nothing, so that all is sent. */
typedef struct {
  cell_grid shown;
  text_buffer status;
} screen;

/* Appends what turns the screen into the grid, from the top left: only the cells that differ. */
void screen_update(screen *known, const cell_grid *grid, text_buffer *text);

/* Appends a status line for a row, counted from 0, unless the screen has it already. */
void screen_update_status(screen *known, const char *status, uint32_t row, uint32_t columns,
                          text_buffer *text);

/* Appends what blanks the screen, and forgets it. */
void screen_clear(screen *known, text_buffer *text);

/* Frees it, and leaves it zero. */
void screen_forget(screen *known);

#endif
