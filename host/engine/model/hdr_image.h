/* An image as linear light, which may pass 1: a panorama to light a scene by. */
#ifndef ENGINE_MODEL_HDR_IMAGE_H
#define ENGINE_MODEL_HDR_IMAGE_H

#include <pinhole/plugin.h>

#include "engine/core/services.h"

/* Rows run from the top. Each value is from 0 to 1e9. Its owner frees the texels. */
typedef struct {
  uint32_t width, height;
  ph_vec3 *texels;
} hdr_image;

/* Reads a Radiance file, or any image that could be a texture. A failure names the file, and leaves
 * no texels. */
bool hdr_image_load(hdr_image *loaded, const char *path, services *lent, failure *why);

#endif
