#include "formats.h"

#ifdef HAVE_LIBJPEG

#include <setjmp.h>
#include <stdlib.h>

#include <jpeglib.h>

/* libjpeg's own handlers print. Its failures here are those of malloc and fwrite, which set errno. */
static void leave_on_error(j_common_ptr jpeg) { longjmp(*(jmp_buf *)jpeg->client_data, 1); }

static void ignore_message(j_common_ptr jpeg) { (void)jpeg; }

static uint8_t over_white(uint8_t level, uint8_t alpha) {
  return (uint8_t)(255 - ((255 - level) * alpha + 127) / 255);
}

static void fill_row(uint8_t *row, const ph_rgba8 *pixels, size_t width, bool transparent) {
  for (const ph_rgba8 *p = pixels; p < pixels + width; p++) {
    *row++ = transparent ? over_white(p->r, p->a) : p->r;
    *row++ = transparent ? over_white(p->g, p->a) : p->g;
    *row++ = transparent ? over_white(p->b, p->a) : p->b;
  }
}

static bool encode(j_compress_ptr jpeg, FILE *stream, const still *image, uint8_t *row) {
  enum { FULL_COLOR_QUALITY = 90 };
  if (setjmp(*(jmp_buf *)jpeg->client_data)) return false;
  const ph_frame *frame = image->frame;
  jpeg_create_compress(jpeg);
  jpeg_stdio_dest(jpeg, stream);
  jpeg->image_width = frame->width;
  jpeg->image_height = frame->height;
  jpeg->input_components = 3;
  jpeg->in_color_space = JCS_RGB;
  jpeg_set_defaults(jpeg);
  jpeg_set_quality(jpeg, image->quality, TRUE);
  jpeg->optimize_coding = TRUE;
  /* Colour at half resolution bleeds over a rendered edge. */
  if (image->quality >= FULL_COLOR_QUALITY)
    jpeg->comp_info[0].h_samp_factor = jpeg->comp_info[0].v_samp_factor = 1;
  jpeg_start_compress(jpeg, TRUE);
  for (size_t y = 0; y < frame->height; y++) {
    fill_row(row, frame->pixels + y * frame->width, frame->width, image->transparent);
    jpeg_write_scanlines(jpeg, &row, 1);
  }
  jpeg_finish_compress(jpeg);
  return true;
}

bool write_jpeg(FILE *stream, const void *context) {
  const still *image = context;
  jmp_buf escape;
  struct jpeg_error_mgr errors;
  struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors), .client_data = &escape};
  errors.error_exit = leave_on_error;
  errors.output_message = ignore_message;
  uint8_t *row = malloc(3 * (size_t)image->frame->width);
  bool written = row && encode(&jpeg, stream, image, row);
  jpeg_destroy_compress(&jpeg);
  free(row);
  return written;
}

#endif
