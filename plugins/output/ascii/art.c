#include "art.h"

#include <string.h>

#include "outline.h"

/* By rising ink. None has a direction, so that they are not mistaken for outlines. */
static const char ramp[] = ".:;+*o%#@";
enum { RAMP_LENGTH = sizeof ramp - 1, CELL_PIXELS = CELL_WIDTH * CELL_HEIGHT };

/* The brightnesses that the ends of the ramp stand for. */
typedef struct {
  int darkest, brightest;
} exposure;

typedef struct {
  const ph_frame *frame;
  art_style style;
  exposure range;
  cell_grid *grid;
} drawing;

/* So few steps cannot spare any: spread them over what the model has, but for its extremes. */
static exposure measure_exposure(const ph_frame *frame) {
  enum { EXTREMES = 50, LEAST_RANGE = 110, SAMPLE_STRIDE = 3 };
  size_t histogram[256] = {0}, total = 0;
  for (size_t i = 0; i < (size_t)frame->width * frame->height; i += SAMPLE_STRIDE) {
    if (!frame->pixels[i].a) continue;
    histogram[brightness_of(frame->pixels[i])]++;
    total++;
  }
  exposure range = {0, 255};
  for (size_t seen = 0; range.darkest < 255; range.darkest++) {
    seen += histogram[range.darkest];
    if (seen > total / EXTREMES) break;
  }
  for (size_t seen = 0; range.brightest > range.darkest; range.brightest--) {
    seen += histogram[range.brightest];
    if (seen > total / EXTREMES) break;
  }
  /* A nearly even surface is to stay even, and about as bright as it is. */
  int lacking = LEAST_RANGE - (range.brightest - range.darkest);
  if (lacking > 0) {
    int below = lacking * range.brightest / 255;
    range = (exposure){range.darkest - below, range.brightest + lacking - below};
  }
  return range;
}

static char ramp_character(exposure range, int brightness) {
  float level = (float)(brightness - range.darkest) / (float)(range.brightest - range.darkest);
  if (level <= 0) return ramp[0];
  /* Ink adds light linearly, where sRGB does not: this is level to about the power 1.5. */
  int step = (int)(level * (0.4f + 0.6f * level) * (RAMP_LENGTH - 0.5f));
  return ramp[step < RAMP_LENGTH ? step : RAMP_LENGTH - 1];
}

typedef struct {
  int covered;    /* How many pixels. */
  ph_rgba8 color; /* Their mean. */
} cell_summary;

static cell_summary summarize(const ph_frame *frame, uint32_t column, uint32_t row) {
  int covered = 0, r = 0, g = 0, b = 0;
  for (size_t j = 0; j < CELL_HEIGHT; j++) {
    const ph_rgba8 *line = frame->pixels + (row * CELL_HEIGHT + j) * frame->width;
    for (size_t i = 0; i < CELL_WIDTH; i++) {
      ph_rgba8 pixel = line[column * CELL_WIDTH + i];
      if (!pixel.a) continue;
      covered++;
      r += pixel.r;
      g += pixel.g;
      b += pixel.b;
    }
  }
  if (covered == 0) return (cell_summary){0};
  return (cell_summary){
      covered, {(uint8_t)(r / covered), (uint8_t)(g / covered), (uint8_t)(b / covered), 255}};
}

/* The character carries most of the shading already, so its ink keeps the hue and is lifted
 * towards full strength, from `least`. Coarse steps let neighbours share one escape sequence. */
static ph_rgba8 ink_for(ph_rgba8 color, int least) {
  enum { COARSE = 0xF8 };
  int most = color.r > color.g ? color.r : color.g;
  if (color.b > most) most = color.b;
  int strength = least + (255 - least) * most / 255;
  return (ph_rgba8){(uint8_t)((color.r + 1) * strength / (most + 1) & COARSE),
                    (uint8_t)((color.g + 1) * strength / (most + 1) & COARSE),
                    (uint8_t)((color.b + 1) * strength / (most + 1) & COARSE), 255};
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

static cell draw_cell(const drawing *job, sketch left, sketch own, sketch right) {
  enum { LEAST_FILL_INK = 110, LEAST_STROKE_INK = 200 };
  bool yields = repeats(own, left, right) || repeats(own, right, left);
  bool is_stroke = own.stroke && !yields;
  int covered = own.summary.covered;
  if (!is_stroke && covered < (yields ? CELL_PIXELS / 2 : CELL_PIXELS / 8))
    return (cell){' ', DEFAULT_COLOR, job->style.background};

  char fill = ramp_character(job->range, brightness_of(own.summary.color) * covered / CELL_PIXELS);
  ph_rgba8 ink = ink_for(own.summary.color, is_stroke ? LEAST_STROKE_INK : LEAST_FILL_INK);
  return (cell){(uint8_t)(is_stroke ? own.stroke : fill),
                nearest_terminal_color(job->style.colors, ink), job->style.background};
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

void draw_art(const ph_host *host, const ph_frame *frame, art_style style, cell_grid *grid) {
  drawing job = {frame, style, measure_exposure(frame), grid};
  host->parallel_for(host, grid->rows, draw_row, &job);
}
