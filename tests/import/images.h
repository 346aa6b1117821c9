/* Small textures in scratch files. */
#ifndef TESTS_IMPORT_IMAGES_H
#define TESTS_IMPORT_IMAGES_H

#include <pinhole/plugin.h>

#include "engine/model/texture.h"
#include "support/files.h"

enum { QUARTERED_SIDE = 32 };

/* Red and green above; blue, and a white with an alpha of 64, below. */
extern const ph_rgba8 QUARTERS[4];

ph_rgba8 quartered_texel(int x, int y);

/* The texel in that quarter's corner of an image. */
static inline ph_rgba8 quarter_of(const texture *image, int quarter) {
  return image
      ->texels[quarter % 2 * (image->width - 1) + quarter / 2 * (image->height - 1) * image->width];
}

file_path quartered_png(const char *name);
file_path png_of_quarters(const char *name, const ph_rgba8 quarters[4]);
file_path quartered_jpeg(const char *name, bool progressive);

#endif
