/* The image file formats. Each is a frame_writer whose context is a `picture`. */
#ifndef IMAGE_FORMATS_H
#define IMAGE_FORMATS_H

#include <pinhole/plugin/output.h>

#include "support/file/frame_files.h"

typedef struct {
  const ph_frame *frame;
  bool transparent;
} picture;

extern const frame_writer write_png; /* NULL in a build without libpng. */
bool write_ppm(FILE *stream, const void *context);
bool write_color_pfm(FILE *stream, const void *context);
bool write_distance_pfm(FILE *stream, const void *context);

#endif
