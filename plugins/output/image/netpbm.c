/* PPM and PFM: a text header, then the samples as they are. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "formats.h"

bool write_ppm(FILE *stream, const void *context) {
  const ph_frame *frame = ((const still *)context)->frame;
  size_t width = frame->width;
  uint8_t *row = malloc(3 * width);
  bool written = row && fprintf(stream, "P6\n%u %u\n255\n", frame->width, frame->height) > 0;
  for (size_t y = 0; written && y < frame->height; y++) {
    for (size_t x = 0; x < width; x++) memcpy(row + 3 * x, &frame->pixels[y * width + x], 3);
    written = fwrite(row, 3, width, stream) == width;
  }
  free(row);
  return written;
}

/* A negative scale says little-endian. Rows run from the bottom. */
bool write_pfm(FILE *stream, const void *context) {
  const ph_frame *frame = ((const still *)context)->frame;
  const float *samples = frame->linear ? frame->linear : frame->distances;
  size_t channels = frame->linear ? 3 : 1, length = channels * frame->width;
  uint32_t *row = malloc(length * sizeof *row);
  bool written = row && fprintf(stream, "%s\n%u %u\n-1.0\n", channels == 1 ? "Pf" : "PF",
                                frame->width, frame->height) > 0;
  for (size_t y = frame->height; written && y > 0; y--) {
    memcpy(row, samples + (y - 1) * length, length * sizeof *row);
    for (size_t i = 0; i < length; i++) row[i] = htole32(row[i]);
    written = fwrite(row, sizeof *row, length, stream) == length;
  }
  free(row);
  return written;
}
