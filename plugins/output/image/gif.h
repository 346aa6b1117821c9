/* A looping GIF. Frames wait in a batch and share its palette, since one for each would flicker. */
#ifndef IMAGE_GIF_H
#define IMAGE_GIF_H

#include "support/terminal/text.h"

/* Browsers slow down what is faster. */
enum { GIF_MOST_FRAME_RATE = 50 };

/* Zero, with the first four filled in. */
typedef struct {
  uint32_t width, height;
  bool transparent;
  double frame_rate;

  uint32_t frame_count;
  ph_rgba8 *batch; /* The last batch_count frames, one below the other. */
  uint32_t batch_count, batch_capacity;
  text_buffer file;
} gif_encoder;

/* These are false if out of memory. Finish once, after at least one frame. */
bool gif_add_frame(const ph_host *host, gif_encoder *gif, const ph_rgba8 *pixels);
bool gif_finish(const ph_host *host, gif_encoder *gif);

/* A frame_writer, for an encoder that has finished. */
bool gif_write(FILE *stream, const void *encoder);
void gif_free(gif_encoder *gif);

#endif
