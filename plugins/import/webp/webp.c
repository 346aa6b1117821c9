/* WebP textures, lossy or lossless, through libwebp. */
#include <string.h>
#include <webp/decode.h>

#include "support/import/no_model.h"

static bool probe(ph_bytes file) {
  return file.size >= 12 && memcmp(file.data, "RIFF", 4) == 0 &&
         memcmp(file.data + 8, "WEBP", 4) == 0;
}

static bool succeeded(const ph_host *host, VP8StatusCode status) {
  switch (status) {
  case VP8_STATUS_OK: return true;
  case VP8_STATUS_OUT_OF_MEMORY: return ph_fail(host, "out of memory");
  case VP8_STATUS_NOT_ENOUGH_DATA:
  case VP8_STATUS_SUSPENDED: return ph_fail(host, "the file is truncated");
  default: return ph_fail(host, "its WebP data is broken");
  }
}

static bool measure(const ph_host *host, ph_bytes file, uint32_t *width, uint32_t *height) {
  WebPBitstreamFeatures features;
  if (!succeeded(host, WebPGetFeatures(file.data, file.size, &features))) return false;
  *width = (uint32_t)features.width;
  *height = (uint32_t)features.height;
  return !features.has_animation || ph_fail(host, "it is an animated WebP, which is not read");
}

static bool decode(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                   ph_rgba8 *texels) {
  uint32_t own_width = 0, own_height = 0;
  if (!measure(host, file, &own_width, &own_height)) return false;
  if (own_width != width || own_height != height) return ph_fail(host, "the size has changed");
  WebPDecoderConfig config;
  if (!WebPInitDecoderConfig(&config)) return ph_fail(host, "libwebp is of another version");
  config.output.colorspace = MODE_RGBA;
  config.output.is_external_memory = 1;
  config.output.u.RGBA = (WebPRGBABuffer){(uint8_t *)texels, (int)(width * sizeof *texels),
                                          (size_t)width * height * sizeof *texels};
  return host->progress(host, 0) && succeeded(host, WebPDecode(file.data, file.size, &config));
}

static const void *extension(const char *name) {
  static const ph_import_images images = {probe, measure, decode};
  return strcmp(name, PH_IMPORT_IMAGES) == 0 ? &images : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "webp",
    .summary = "WebP textures",
    .functions = &reads_no_model,
    .extension = extension,
};
