#include "formats.h"

#ifndef HAVE_LIBPNG

const frame_writer write_png = NULL;

#else

#include <png.h>

/* libpng's own handlers print. Its failures here are those of malloc and fwrite, which set errno. */
static void leave_on_error(png_structp png, png_const_charp message) {
  (void)message;
  png_longjmp(png, 1);
}

static void ignore_warning(png_structp png, png_const_charp message) { (void)png, (void)message; }

static bool encode(png_structp png, png_infop info, const picture *image) {
  if (setjmp(png_jmpbuf(png))) return false;
  const ph_frame *frame = image->frame;
  png_set_IHDR(png, info, frame->width, frame->height, 8,
               image->transparent ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB,
               PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_sRGB(png, info, PNG_sRGB_INTENT_PERCEPTUAL);
  /* Rendered rows resemble the row above, so one filter and light compression do well. */
  png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
  png_set_compression_level(png, 2);
  png_write_info(png, info);
  if (!image->transparent) png_set_filler(png, 0, PNG_FILLER_AFTER);
  for (size_t y = 0; y < frame->height; y++)
    png_write_row(png, (png_const_bytep)(frame->pixels + y * frame->width));
  png_write_end(png, NULL);
  return true;
}

static bool write_with_libpng(FILE *stream, const void *context) {
  png_structp png =
      png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, leave_on_error, ignore_warning);
  if (!png) return false;
  png_infop info = png_create_info_struct(png);
  png_init_io(png, stream);
  bool written = info && encode(png, info, context);
  png_destroy_write_struct(&png, &info);
  return written;
}

const frame_writer write_png = write_with_libpng;

#endif
