/* The formats of still images. Each is a frame_writer whose context is a `still`. */
#ifndef IMAGE_FORMATS_H
#define IMAGE_FORMATS_H

#include <pinhole/plugin/output.h>

typedef struct {
  const ph_host *host;
  const ph_frame *frame;
  bool transparent;
  int quality; /* Of a JPEG, 1 to 100. */
} still;

bool write_jpeg(FILE *stream, const void *context); /* Only in a build with libjpeg. */
bool write_ppm(FILE *stream, const void *context);
/* The frame's linear light if it has that, or else its distances. */
bool write_pfm(FILE *stream, const void *context);

#endif
