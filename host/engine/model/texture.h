/* Images, decoded by whichever plugin knows their format. */
#ifndef ENGINE_MODEL_TEXTURE_H
#define ENGINE_MODEL_TEXTURE_H

#include <pinhole/plugin.h>

#include "engine/core/services.h"

enum { MAX_TEXTURE_SIDE = 1 << 15, MAX_TEXELS = 1 << 28 };

/* Rows run from the top. With no texels, there is no texture. Its owner frees the texels. */
typedef struct {
  uint32_t width, height;
  ph_rgba8 *texels;
  ph_wrap wrap_u, wrap_v;
} texture;

/* Reads an image file, with its alpha, to be repeated. A failure names the file. */
bool texture_load(texture *loaded, const char *path, services *lent, failure *why);

/* The same from memory, for an image of at most `most_texels`. A failure gives the cause alone, and
 * leaves no texels. Progress goes to `host`. */
bool texture_decode(texture *decoded, ph_bytes file, size_t most_texels, const ph_host *host,
                    failure *why);

#endif
