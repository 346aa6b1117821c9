/* A picture that an output keeps, to write the status and the help on. */
#ifndef SUPPORT_OUTPUT_BITMAP_H
#define SUPPORT_OUTPUT_BITMAP_H

#include <pinhole/plugin/output.h>

/* Rows run from the top. Zero is empty. */
typedef struct {
  uint32_t width, height;
  ph_rgba8 *pixels;
} bitmap;

/* It may reach outside a bitmap. */
typedef struct {
  int left, top, width, height;
} pixel_box;

/* A new size leaves every pixel zero. False if out of memory. */
bool bitmap_resize(bitmap *image, uint32_t width, uint32_t height);
void bitmap_free(bitmap *image);

pixel_box bitmap_clip(const bitmap *image, pixel_box box);

/* Puts the frame at the centre, cut to fit, with black around it. Returns where it went. */
pixel_box bitmap_take_frame(bitmap *image, const ph_frame *frame);

/* How many pixels wide a dot of the font is, so that it can be read at this size. */
int bitmap_dot_size(const bitmap *image);

/* One line along the bottom, and several in a box at the centre. */
void bitmap_draw_status(bitmap *image, const char *line);
void bitmap_draw_overlay(bitmap *image, const char *lines);

#endif
