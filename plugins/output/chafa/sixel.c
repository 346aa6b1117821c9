#include "sixel.h"

#include <common/extremes.h>
#include <stdlib.h>
#include <string.h>

#include "protocol.h"
#include "support/image/dither.h"

enum { BAND_HEIGHT = 6, BANDS_A_JOB = 8, JOB_HEIGHT = BAND_HEIGHT * BANDS_A_JOB };
/* xterm keeps 16 images. */
enum { MOST_TILES_ACROSS = 4, MOST_TILES_DOWN = 3 };

/* The side of a tile: a multiple of `step`, if there are several. It may shorten `length`. */
static uint32_t fit_side(uint32_t *length, uint32_t limit, uint32_t step, uint32_t most_tiles) {
  if (limit == 0 || *length <= limit) return *length;
  if (most_tiles == 1 || limit < step) return *length = limit;
  uint32_t side = limit / step * step;
  *length = lesser(*length, side * most_tiles);
  return side;
}

static uint32_t whole_bands(uint32_t height) {
  return greater(height / BAND_HEIGHT, 1u) * BAND_HEIGHT;
}

/* tmux drops a sequence of over 1 MiB, and does not pass on the limit of the terminal around it. */
enum { TMUX_MOST_BYTES = 1000000, TMUX_MOST_SIDE = 1000 };

sixel_tiling sixel_fit(ph_surface *surface, const terminal_replies *replies, uint32_t cell_width,
                       uint32_t cell_height) {
  sixel_tiling tiling = {.width = replies->sixel_width,
                         .height = replies->sixel_height,
                         .cell_width = cell_width,
                         .cell_height = cell_height,
                         .colors = replies->sixel_colors,
                         .most_bytes = SIZE_MAX};
  if (tiling.colors < 2 || tiling.colors > MAX_PALETTE_SIZE) tiling.colors = MAX_PALETTE_SIZE;
  if (is_in_tmux(replies)) {
    tiling.width = tiling.height = TMUX_MOST_SIDE;
    tiling.most_bytes = TMUX_MOST_BYTES;
  }
  uint32_t step_down = cell_height;
  while (step_down % BAND_HEIGHT) step_down += cell_height;
  tiling.width = fit_side(&surface->width, tiling.width, cell_width,
                          surface->interactive ? MOST_TILES_ACROSS : 1);
  tiling.height = whole_bands(fit_side(&surface->height, tiling.height, step_down,
                                       surface->interactive ? MOST_TILES_DOWN : 1));
  /* Rounding up would reach into the status line, and scroll the screen. */
  tiling.whole_height = surface->height = whole_bands(surface->height);
  tiling.whole_width = surface->width;
  return tiling;
}

typedef struct {
  const uint8_t *corner; /* The index of its top left pixel. */
  size_t stride, width, height;
  text_buffer *parts; /* One for each job. */
} tile;

static char *put_number(char *to, size_t number) {
  if (number >= 10) to = put_number(to, number / 10);
  *to++ = (char)('0' + number % 10);
  return to;
}

/* One colour's columns, in runs. It leaves the masks zero, and writes at most `end` + 5 bytes. */
static char *put_layer(char *to, size_t color, uint8_t *masks, size_t end) {
  enum { LONGEST_SPELT_OUT = 3 };
  *to++ = '#';
  to = put_number(to, color);
  for (size_t x = 0, next; x < end; x = next) {
    uint8_t mask = masks[x];
    next = x + 1;
    if (!mask)
      while (next + 8 <= end && memcmp(masks + next, (uint8_t[8]){0}, 8) == 0) next += 8;
    while (next < end && masks[next] == mask) next++;
    size_t run = next - x;
    if (run > LONGEST_SPELT_OUT) {
      *to++ = '!';
      to = put_number(to, run);
      run = 1;
    }
    while (run--) *to++ = (char)('?' + mask);
  }
  memset(masks, 0, end);
  *to++ = '$';
  return to;
}

/* `masks` has a row of zeros for each colour, and one more to write in. */
static void append_band(text_buffer *text, const tile *part, size_t top, uint8_t *masks) {
  size_t width = part->width, ends[MAX_PALETTE_SIZE] = {0};
  size_t rows = lesser(part->height - top, (size_t)BAND_HEIGHT);
  const uint8_t *indices = part->corner + top * part->stride;
  for (size_t x = 0; x < width; x++) {
    for (size_t y = 0; y < rows; y++) {
      size_t color = indices[y * part->stride + x];
      masks[color * width + x] |= (uint8_t)(1u << y);
      ends[color] = x + 1;
    }
  }
  char *line = (char *)masks + MAX_PALETTE_SIZE * width;
  if (top > 0) text_append_string(text, "-");
  for (size_t color = 0; color < MAX_PALETTE_SIZE; color++)
    if (ends[color])
      text_append(text, line,
                  (size_t)(put_layer(line, color, masks + color * width, ends[color]) - line));
}

static void encode_bands(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const tile *part = context;
  text_buffer *text = &part->parts[index];
  uint8_t *masks = calloc(MAX_PALETTE_SIZE + 1, part->width + 1);
  text->out_of_memory = !masks;
  size_t end = lesser((index + 1) * JOB_HEIGHT, part->height);
  for (size_t top = index * JOB_HEIGHT; masks && top < end; top += BAND_HEIGHT)
    append_band(text, part, top, masks);
  free(masks);
}

static unsigned percent_of(uint8_t level) { return (level * 100u + 127) / 255; }

/* The protocol gives a colour in whole percents. */
static uint8_t as_shown(uint8_t level) { return (uint8_t)((percent_of(level) * 255 + 50) / 100); }

static void append_tile(const ph_host *host, text_buffer *text, tile part, const palette *table) {
  char words[64];
  snprintf(words, sizeof words, "\033P0;1;0q\"1;1;%zu;%zu", part.width, part.height);
  text_append_string(text, words);
  for (uint32_t i = 0; i < table->count; i++) {
    ph_rgba8 c = table->colors[i];
    snprintf(words, sizeof words, "#%u;2;%u;%u;%u", i, percent_of(c.r), percent_of(c.g),
             percent_of(c.b));
    text_append_string(text, words);
  }
  size_t job_count = (part.height + JOB_HEIGHT - 1) / JOB_HEIGHT;
  part.parts = calloc(job_count, sizeof *part.parts);
  text->out_of_memory |= !part.parts;
  if (!part.parts) return;
  host->parallel_for(host, job_count, encode_bands, &part);
  for (size_t i = 0; i < job_count; i++) text_append_and_free(text, &part.parts[i]);
  free(part.parts);
  text_append_string(text, STRING_END);
}

static bool index_image(const ph_host *host, const bitmap *image, uint32_t colors, palette *table,
                        uint8_t *indices) {
  if (!palette_choose(table, image->pixels, (size_t)image->width * image->height, colors, true))
    return false;
  for (ph_rgba8 *c = table->colors; c < table->colors + table->count; c++)
    *c = (ph_rgba8){as_shown(c->r), as_shown(c->g), as_shown(c->b), 255};
  palette_sort(table);
  return dither(host, table, image->pixels, image->width, image->height, indices);
}

/* In place, from the end. */
static void enlarge(uint8_t *indices, size_t small_width, size_t factor, sixel_tiling tiling) {
  for (size_t y = tiling.whole_height; y-- > 0;)
    for (size_t x = tiling.whole_width; x-- > 0;)
      indices[y * tiling.whole_width + x] = indices[y / factor * small_width + x / factor];
}

/* False if one is too long. */
static bool append_tiles(const ph_host *host, text_buffer *text, const uint8_t *indices,
                         const palette *table, sixel_tiling tiling) {
  uint32_t width = tiling.whole_width, height = tiling.whole_height;
  for (uint32_t top = 0; top < height; top += tiling.height) {
    for (uint32_t left = 0; left < width; left += tiling.width) {
      if (left || top) text_append_move(text, left / tiling.cell_width, top / tiling.cell_height);
      size_t start = text->size;
      tile part = {indices + (size_t)top * width + left, width, lesser(tiling.width, width - left),
                   lesser(tiling.height, height - top), nullptr};
      append_tile(host, text, part, table);
      if (text->size - start > tiling.most_bytes) return false;
    }
  }
  return true;
}

/* Four colours take at most four bytes for six pixels, which always fits. */
void append_sixels(const ph_host *host, text_buffer *text, const bitmap *image, uint32_t factor,
                   sixel_tiling tiling) {
  uint8_t *indices = calloc(tiling.whole_width, tiling.whole_height);
  for (size_t start = text->size;; text->size = start) {
    palette table;
    if (!indices || !index_image(host, image, tiling.colors, &table, indices)) {
      text->out_of_memory = true;
      break;
    }
    if (factor > 1) enlarge(indices, image->width, factor, tiling);
    if (append_tiles(host, text, indices, &table, tiling)) break;
    tiling.colors = greater(tiling.colors / 2, 4u);
  }
  free(indices);
}
