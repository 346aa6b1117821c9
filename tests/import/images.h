/* Small textures in scratch files. */
#ifndef TESTS_IMPORT_IMAGES_H
#define TESTS_IMPORT_IMAGES_H

#include <pinhole/plugin.h>

#include "support/files.h"

enum { QUARTERED_SIDE = 32 };

/* Red and green above; blue, and a white with an alpha of 64, below. */
extern const ph_rgba8 QUARTERS[4];

file_path quartered_png(const char *name);
file_path quartered_jpeg(const char *name, bool progressive);

#endif
