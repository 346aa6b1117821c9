#include "support/output/bitmap.h"

#include <common/extremes.h>
#include <common/font.h>
#include <common/utf8.h>
#include <stdlib.h>
#include <string.h>

/* In dots of the font. */
enum { ADVANCE = GLYPH_WIDTH + 1, LINE_HEIGHT = GLYPH_HEIGHT + 2, MARGIN = 2, PADDING = 8 };

static const ph_rgba8 BLACK = {0, 0, 0, 255}, PAPER = {24, 24, 32, 255}, INK = {232, 232, 232, 255};

bool bitmap_resize(bitmap *image, uint32_t width, uint32_t height) {
  if (image->pixels && image->width == width && image->height == height) return true;
  bitmap_free(image);
  ph_rgba8 *pixels = calloc((size_t)width * height, sizeof *pixels);
  if (pixels) *image = (bitmap){width, height, pixels};
  return pixels != nullptr;
}

void bitmap_free(bitmap *image) {
  free(image->pixels);
  *image = (bitmap){0};
}

pixel_box bitmap_clip(const bitmap *image, pixel_box box) {
  int left = greater(box.left, 0), right = lesser(box.left + box.width, (int)image->width);
  int top = greater(box.top, 0), bottom = lesser(box.top + box.height, (int)image->height);
  if (left >= right || top >= bottom) return (pixel_box){0};
  return (pixel_box){left, top, right - left, bottom - top};
}

static void fill_box(bitmap *image, pixel_box box, ph_rgba8 color) {
  box = bitmap_clip(image, box);
  for (int y = box.top; y < box.top + box.height; y++)
    for (int x = box.left; x < box.left + box.width; x++)
      image->pixels[y * (int)image->width + x] = color;
}

static pixel_box centred(const bitmap *image, int width, int height) {
  return (pixel_box){greater((int)image->width - width, 0) / 2,
                     greater((int)image->height - height, 0) / 2, width, height};
}

pixel_box bitmap_take_frame(bitmap *image, const ph_frame *frame) {
  pixel_box box = bitmap_clip(image, centred(image, (int)frame->width, (int)frame->height));
  if (frame->width < image->width || frame->height < image->height)
    fill_box(image, (pixel_box){0, 0, (int)image->width, (int)image->height}, BLACK);
  for (int y = 0; y < box.height; y++)
    memcpy(&image->pixels[(box.top + y) * (int)image->width + box.left],
           &frame->pixels[y * (int)frame->width], (size_t)box.width * sizeof(ph_rgba8));
  return box;
}

int bitmap_dot_size(const bitmap *image) {
  return greater(lesser((int)image->width / 400, ((int)image->height + 300) / 450), 1);
}

static void draw_glyph(bitmap *image, uint8_t character, int left, int top, int dot) {
  for (int y = 0; y < GLYPH_HEIGHT; y++)
    for (int x = 0; x < GLYPH_WIDTH; x++)
      if (glyph_has_ink(character, (uint32_t)x, (uint32_t)y))
        fill_box(image, (pixel_box){left + x * dot, top + y * dot, dot, dot}, INK);
}

static void draw_lines(bitmap *image, const char *lines, int left, int top, int dot) {
  for (int x = left; *lines; lines++) {
    uint8_t byte = (uint8_t)*lines;
    bool continues_character = utf8_is_trailing(byte);
    if (byte == '\n') {
      x = left;
      top += LINE_HEIGHT * dot;
    } else if (!continues_character) {
      draw_glyph(image, byte, x, top, dot);
      x += ADVANCE * dot;
    }
  }
}

void bitmap_draw_status(bitmap *image, const char *line) {
  int dot = bitmap_dot_size(image);
  /* A long message is better small than cut. */
  while (dot > 1 && (strlen(line) * ADVANCE + MARGIN) * (size_t)dot > image->width) dot--;
  int height = (LINE_HEIGHT + 1) * dot, top = (int)image->height - height;
  fill_box(image, (pixel_box){0, top, (int)image->width, height}, PAPER);
  draw_lines(image, line, MARGIN * dot, top + MARGIN * dot, dot);
}

void bitmap_draw_overlay(bitmap *image, const char *lines) {
  int columns = 0, rows = 0;
  for (const char *line = lines; *line; rows++) {
    size_t length = strcspn(line, "\n");
    columns = greater(columns, (int)length);
    line += length + (line[length] != '\0');
  }
  if (rows == 0) return;

  int width = columns * ADVANCE + 2 * PADDING, height = rows * LINE_HEIGHT + 2 * PADDING;
  int most = lesser((int)image->width / width, (int)image->height / height);
  int dot = greater(lesser(bitmap_dot_size(image), most), 1);
  pixel_box box = centred(image, width * dot, height * dot);
  fill_box(image, box, INK);
  fill_box(image, (pixel_box){box.left + 1, box.top + 1, box.width - 2, box.height - 2}, PAPER);
  draw_lines(image, lines, box.left + PADDING * dot, box.top + (PADDING + 1) * dot, dot);
}
