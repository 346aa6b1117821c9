#include "engine/model/hdr_image.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <common/srgb.h>

#include "engine/model/image_decoders.h"
#include "engine/model/input.h"

/* Sums of many texels then stay finite. */
static float bounded(float light) { return clamped(light, 0.0F, 1e9F); }

static ph_vec3 *decode_floats(const measured_image *image, const ph_host *host, failure *why) {
  ph_vec3 *texels = image_decode(image, true, host, why);
  for (size_t i = 0; texels && i < (size_t)image->width * image->height; i++)
    texels[i] = (ph_vec3){bounded(texels[i].x), bounded(texels[i].y), bounded(texels[i].z)};
  return texels;
}

static ph_vec3 *decode_levels(const measured_image *image, const ph_host *host, failure *why) {
  size_t count = (size_t)image->width * image->height;
  ph_rgba8 *levels = image_decode(image, false, host, why);
  ph_vec3 *texels = levels ? large_resize(nullptr, count, sizeof *texels) : nullptr;
  if (levels && !texels) fail_out_of_memory(why);
  float linear_of[256];
  for (int i = 0; i < 256; i++) linear_of[i] = (float)linear_of_srgb(i / 255.0);
  for (size_t i = 0; texels && i < count; i++)
    texels[i] = (ph_vec3){linear_of[levels[i].r], linear_of[levels[i].g], linear_of[levels[i].b]};
  free(levels);
  return texels;
}

bool hdr_image_load(hdr_image *loaded, const char *path, services *lent, failure *why) {
  *loaded = (hdr_image){0};
  input file;
  if (!input_open(&file, path, why)) return false;
  image_decoder *decoders = nullptr;
  measured_image image;
  ph_vec3 *texels = nullptr;
  if (image_measure(&image, file.source.bytes, &decoders, &lent->host, why))
    texels = (image_has_floats(&image) ? decode_floats : decode_levels)(&image, &lent->host, why);
  if (texels)
    *loaded = (hdr_image){image.width, image.height, texels};
  else
    fail(why, "%s: %s", file.source.name, why->text);
  image_decoders_unload(&decoders);
  input_close(&file);
  return texels != nullptr;
}
