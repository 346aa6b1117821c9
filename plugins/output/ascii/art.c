#include "art.h"

#include <string.h>

#include "outline.h"

/* By rising ink. None has a direction, so that they are not mistaken for outlines. */
static const char ramp[] = ".:;+*o%#@";
enum { RAMP_LENGTH = sizeof ramp - 1, CELL_PIXELS = CELL_WIDTH * CELL_HEIGHT };

typedef struct {
  const ph_frame *frame;
  ink_style style;
  exposure range;
  cell_grid *grid;
} drawing;

static cell_summary summarize(const ph_frame *frame, uint32_t column, uint32_t row) {
  return summarize_cell(frame, column, row, CELL_WIDTH, CELL_HEIGHT);
}

/* What a cell would be if it had no neighbours. */
typedef struct {
  cell_summary summary;
  char stroke;
} sketch;

static sketch sketch_cell(const ph_frame *frame, uint32_t column, uint32_t row) {
  outline found;
  find_outline(frame, column, row, &found);
  sketch first = {summarize(frame, column, row), stroke_like(&found)};
  if (first.stroke && first.summary.covered == 0) {
    /* The outline runs along the border, and what it bounds is in the next cell. */
    bool is_below = found.points[found.count / 2].y == CELL_HEIGHT;
    first.summary.color = summarize(frame, column + !is_below, row + is_below).color;
  }
  return first;
}

static bool is_tall(char stroke) { return stroke && strchr("|/\\()", stroke); }
static bool is_tick(char stroke) { return stroke && strchr(".,'`", stroke); }

/* A steep line that straddles two cells, or has a rim of shade, would be drawn twice. The tall
 * stroke wins, and of two tall ones the outer. */
static bool repeats(sketch own, sketch beside, sketch opposite) {
  if (!is_tall(beside.stroke)) return false;
  if (is_tick(own.stroke)) return !opposite.stroke; /* Unless the line goes on through it. */
  return is_tall(own.stroke) && own.summary.covered > beside.summary.covered &&
         own.summary.covered > CELL_PIXELS * 3 / 4;
}

/* Ink covers little of a cell. A dim wash behind it makes a surface look solid, where the terminal
 * has colours dim enough for that. */
static terminal_color paper_for(ink_style style, cell_summary summary) {
  enum { COARSE = 0xFC };
  if (style.colors != COLORS_TRUE || style.is_inverted || summary.covered <= CELL_PIXELS / 2)
    return style.background;
  int strength = 2 * summary.covered - CELL_PIXELS, full = 4 * CELL_PIXELS;
  return nearest_terminal_color(
      style.colors, (ph_rgba8){(uint8_t)(summary.color.r * strength / full & COARSE),
                               (uint8_t)(summary.color.g * strength / full & COARSE),
                               (uint8_t)(summary.color.b * strength / full & COARSE), 255});
}

static cell draw_cell(const drawing *job, sketch left, sketch own, sketch right) {
  enum { LEAST_FILL_INK = 110, LEAST_STROKE_INK = 200 };
  bool yields = repeats(own, left, right) || repeats(own, right, left);
  bool is_stroke = own.stroke && !yields;
  int covered = own.summary.covered;
  if (!is_stroke && covered < (yields ? CELL_PIXELS / 2 : CELL_PIXELS / 8))
    return (cell){' ', DEFAULT_COLOR, job->style.background};

  float share = ink_share(job->style, job->range, brightness_of(own.summary.color));
  char fill = ramp[(int)(share * (float)covered / CELL_PIXELS * (RAMP_LENGTH - 0.5f))];
  terminal_color ink =
      ink_for(job->style, own.summary.color, is_stroke ? LEAST_STROKE_INK : LEAST_FILL_INK);
  return (cell){(uint8_t)(is_stroke ? own.stroke : fill), ink, paper_for(job->style, own.summary)};
}

static void draw_row(void *context, size_t row, uint32_t worker) {
  (void)worker;
  const drawing *job = context;
  uint32_t columns = job->grid->columns;
  sketch left = {0}, own = sketch_cell(job->frame, 0, (uint32_t)row);
  for (uint32_t column = 0; column < columns; column++) {
    sketch right = {0};
    if (column + 1 < columns) right = sketch_cell(job->frame, column + 1, (uint32_t)row);
    job->grid->cells[row * columns + column] = draw_cell(job, left, own, right);
    left = own;
    own = right;
  }
}

void draw_art(const ph_host *host, const ph_frame *frame, ink_style style, cell_grid *grid) {
  drawing job = {frame, style, measure_exposure(frame), grid};
  host->parallel_for(host, grid->rows, draw_row, &job);
}
