#include "support/terminal/screen.h"

#include <common/utf8.h>
#include <stdlib.h>
#include <string.h>

#define PLAIN_STYLE "\033[m"

bool grid_resize(cell_grid *grid, uint32_t columns, uint32_t rows) {
  if (grid->cells && grid->columns == columns && grid->rows == rows) return true;
  grid_free(grid);
  cell *cells = calloc((size_t)columns * rows, sizeof *cells);
  if (cells) *grid = (cell_grid){columns, rows, cells};
  return cells != nullptr;
}

void grid_free(cell_grid *grid) {
  free(grid->cells);
  *grid = (cell_grid){0};
}

static const char *next_line(const char *line) {
  line += strcspn(line, "\n");
  return *line ? line + 1 : line;
}

static void put_plain(cell_grid *grid, size_t column, size_t row, char character) {
  if (column < grid->columns && row < grid->rows)
    grid->cells[row * grid->columns + column] = (cell){.character = (uint8_t)character};
}

static size_t centred_start(size_t length, size_t room) {
  return length < room ? (room - length) / 2 : 0;
}

void grid_draw_overlay(cell_grid *grid, const char *lines) {
  size_t longest = 0, count = 0;
  for (const char *line = lines; *line; line = next_line(line), count++)
    if (strcspn(line, "\n") > longest) longest = strcspn(line, "\n");
  if (count == 0) return;

  size_t width = longest + 4, height = count + 2;
  size_t left = centred_start(width, grid->columns), top = centred_start(height, grid->rows);
  for (size_t y = 0; y < height; y++) {
    const char *across = y == 0 || y == height - 1 ? "+-" : "| ";
    for (size_t x = 0; x < width; x++)
      put_plain(grid, left + x, top + y, across[x > 0 && x < width - 1]);
  }
  for (const char *line = lines; *line; line = next_line(line), top++)
    for (size_t x = 0; line[x] && line[x] != '\n'; x++)
      put_plain(grid, left + 2 + x, top + 1, line[x]);
}

/* The pen holds the colours that the terminal is set to. */
static void append_cell(text_buffer *text, cell *pen, cell next) {
  if (next.character != ' ' && next.foreground != pen->foreground) {
    text_append_foreground(text, next.foreground);
    pen->foreground = next.foreground;
  }
  if (next.background != pen->background) {
    text_append_background(text, next.background);
    pen->background = next.background;
  }
  text_append_character(text, next.character);
}

static void reset_pen(text_buffer *text, cell *pen) {
  if (pen->foreground || pen->background) text_append_string(text, PLAIN_STYLE);
  *pen = (cell){0};
}

static bool look_alike(cell a, cell b) {
  return a.character == b.character && a.background == b.background &&
         (a.character == ' ' || a.foreground == b.foreground);
}

void grid_append_lines(const cell_grid *grid, text_buffer *text) {
  cell pen = {0};
  for (size_t y = 0; y < grid->rows; y++) {
    const cell *row = grid->cells + y * grid->columns;
    size_t length = grid->columns;
    while (length > 0 && look_alike(row[length - 1], (cell){.character = ' '})) length--;
    for (size_t x = 0; x < length; x++) append_cell(text, &pen, row[x]);
    reset_pen(text, &pen);
    text_append_string(text, "\n");
  }
}

static void update_row(cell *shown, const cell *wanted, uint32_t columns, uint32_t row, cell *pen,
                       text_buffer *text) {
  /* A short run of unchanged cells costs less to send again than to jump over. */
  enum { LONGEST_RESENT = 2 };
  uint32_t cursor = 0; /* Stays 0 until something is written in this row. */
  for (uint32_t x = 0; x < columns; x++) {
    if (look_alike(shown[x], wanted[x])) continue;
    if (cursor == 0 || x - cursor > LONGEST_RESENT) {
      text_append_move(text, x, row);
      cursor = x;
    }
    while (cursor <= x) append_cell(text, pen, wanted[cursor++]);
    shown[x] = wanted[x];
  }
}

void screen_update(screen *known, const cell_grid *grid, text_buffer *text) {
  if (known->shown.columns != grid->columns || known->shown.rows != grid->rows)
    screen_clear(known, text);
  if (!grid_resize(&known->shown, grid->columns, grid->rows)) {
    text->out_of_memory = true;
    return;
  }
  cell pen = {0};
  for (uint32_t y = 0; y < grid->rows; y++) {
    size_t first = (size_t)y * grid->columns;
    update_row(known->shown.cells + first, grid->cells + first, grid->columns, y, &pen, text);
  }
  reset_pen(text, &pen);
}

void screen_update_status(screen *known, const char *status, uint32_t row, uint32_t columns,
                          text_buffer *text) {
  text_buffer line = {0};
  text_append_move(&line, 0, row);
  text_append_string(&line, "\033[7m");
  /* Wide characters may overrun the row. That is harmless while wrapping is off. */
  uint32_t length = 0;
  for (const char *at = status; *at; at++) {
    uint8_t byte = (uint8_t)*at;
    bool continues_character = utf8_is_trailing(byte);
    if (!continues_character && length == columns) break;
    if (!continues_character) length++;
    text_append(&line, byte < ' ' || byte == 0x7F ? "?" : at, 1);
  }
  for (; length < columns; length++) text_append_character(&line, ' ');
  text_append_string(&line, PLAIN_STYLE);

  if (line.out_of_memory)
    text->out_of_memory = true;
  else if (line.size != known->status.size ||
           memcmp(line.bytes, known->status.bytes, line.size) != 0)
    text_append(text, line.bytes, line.size);
  text_free(&known->status);
  known->status = line;
}

void screen_clear(screen *known, text_buffer *text) {
  screen_forget(known);
  text_append_string(text, PLAIN_STYLE "\033[2J");
}

void screen_forget(screen *known) {
  grid_free(&known->shown);
  text_free(&known->status);
}
