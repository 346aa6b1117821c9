/* Finding the plugin that knows an image's format, and running it. Failures give the cause alone. */
#ifndef ENGINE_MODEL_IMAGE_DECODERS_H
#define ENGINE_MODEL_IMAGE_DECODERS_H

#include "engine/plugins/loader.h"

enum { MAX_TEXTURE_SIDE = 1 << 15, MAX_TEXELS = 1 << 28 };

typedef struct image_decoder {
  plugin code;
  const ph_import_images *images;
  bool is_own; /* Ours may decode several images at once. */
  struct image_decoder *next;
} image_decoder;

typedef struct {
  ph_bytes file;
  const image_decoder *decoder;
  uint32_t width, height;
} measured_image;

/* `loaded` is a list that starts empty, so that many images load each plugin once. Refuses an image
 * that is empty or past the limits. */
bool image_measure(measured_image *image, ph_bytes file, image_decoder **loaded,
                   const ph_host *host, failure *why);
void image_decoders_unload(image_decoder **loaded);

/* Whether its decoder can give it as floats, which is so only of high dynamic range. */
bool image_has_floats(const measured_image *image);

/* A malloc block of ph_rgba8, or of ph_vec3 if `as_floats`. nullptr after a failure. */
void *image_decode(const measured_image *image, bool as_floats, const ph_host *host, failure *why);

#endif
