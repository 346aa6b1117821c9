/* The image file formats. Each is a frame_writer whose context is a `picture`. */
#ifndef IMAGE_FORMATS_H
#define IMAGE_FORMATS_H

#include <pinhole/plugin/output.h>

typedef struct {
  const ph_frame *frame;
  bool transparent;
} picture;

bool write_png(FILE *stream, const void *context);
bool write_ppm(FILE *stream, const void *context);
bool write_color_pfm(FILE *stream, const void *context);
bool write_distance_pfm(FILE *stream, const void *context);

#endif
