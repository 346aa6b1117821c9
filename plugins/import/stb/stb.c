/* TGA, BMP, GIF, PSD, PNM and Radiance images, through stb_image. */
#include <common/extremes.h>
#include <stb_image.h>
#include <string.h>

#include "support/import/no_model.h"

/* stb_image takes zeros from past the end of a file, and calls the picture whole. So it reads
 * through this, which notices. Some versions loop for ever on zeros in a Radiance row, so the first
 * bytes past the end are ones. */
typedef struct {
  ph_bytes file;
  size_t at;
  const char *buffer; /* The library's own, which it fills ahead of need. */
  bool is_truncated;
  uint8_t padding; /* Of the first buffer. */
} stb_input;

enum { FILLER_SIZE = 4096, TGA_HEADER_SIZE = 18 };

static int read_bytes(void *context, char *to, int size) {
  stb_input *in = context;
  size_t wanted = (size_t)size, left = in->at < in->file.size ? in->file.size - in->at : 0;
  bool is_first = !in->buffer;
  if (is_first) in->buffer = to;
  size_t count = lesser(wanted, left);
  if (count > 0) memcpy(to, in->file.data + in->at, count);
  bool is_short = to == in->buffer ? count == 0 : count < wanted;
  in->is_truncated |= is_short;
  /* It tries each format on the first buffer, which must therefore be full. */
  if (is_first || is_short) {
    memset(to + count, is_first ? in->padding : 0xFF, wanted - count);
    if (in->at < in->file.size + FILLER_SIZE) count = wanted;
  }
  in->at += count;
  return (int)count;
}

static void skip_bytes(void *context, int count) { ((stb_input *)context)->at += (size_t)count; }

static int is_at_end(void *context) {
  const stb_input *in = context;
  return in->at >= in->file.size;
}

static const stbi_io_callbacks CALLBACKS = {read_bytes, skip_bytes, is_at_end};

static bool starts_with(ph_bytes file, const char *signature) {
  return file.size >= strlen(signature) && memcmp(file.data, signature, strlen(signature)) == 0;
}

static bool is_radiance(ph_bytes file) {
  return starts_with(file, "#?RADIANCE\n") || starts_with(file, "#?RGBE\n");
}

/* It has no signature, but few headers are sound. */
static bool is_tga(ph_bytes file) {
  if (file.size <= TGA_HEADER_SIZE) return false;
  int has_palette = file.data[1], kind = file.data[2] & ~8, bits = file.data[16];
  return has_palette <= 1 && kind >= 1 && kind <= 3 && (kind != 1 || has_palette) &&
         (bits == 15 || (bits % 8 == 0 && bits >= 8 && bits <= 32));
}

static bool probe(ph_bytes file) {
  static const char *const signatures[] = {"BM", "GIF87a", "GIF89a", "8BPS", "P5", "P6"};
  for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++)
    if (starts_with(file, signatures[i])) return true;
  return is_radiance(file) || is_tga(file);
}

static bool explain(const ph_host *host, const stb_input *in) {
  if (in->is_truncated || in->file.size < TGA_HEADER_SIZE)
    return ph_fail(host, "the file is truncated");
  const char *reason = stbi_failure_reason();
  return ph_fail(host, "it is broken, or of a rare kind: %s", reason ? reason : "no reason given");
}

static bool measure(const ph_host *host, ph_bytes file, uint32_t *width, uint32_t *height) {
  stb_input in = {.file = file};
  int across = 0, down = 0, channels;
  if (!stbi_info_from_callbacks(&CALLBACKS, &in, &across, &down, &channels) || in.is_truncated)
    return explain(host, &in);
  /* A header that is cut short reads as its padding. */
  stb_input again = {.file = file, .padding = 0xFF};
  int other_across = 0, other_down = 0;
  stbi_info_from_callbacks(&CALLBACKS, &again, &other_across, &other_down, &channels);
  if (other_across != across || other_down != down) return ph_fail(host, "the file is truncated");
  *width = (uint32_t)across;
  *height = down < 0 ? 0 - (uint32_t)down : (uint32_t)down; /* A BMP's rows may run downwards. */
  return true;
}

static bool load(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height, void *to,
                 bool as_floats) {
  stb_input in = {.file = file};
  int across = 0, down = 0, channels;
  if (!host->progress(host, 0)) return false;
  void *loaded =
      as_floats ? (void *)stbi_loadf_from_callbacks(&CALLBACKS, &in, &across, &down, &channels, 3)
                : stbi_load_from_callbacks(&CALLBACKS, &in, &across, &down, &channels, 4);
  bool ok = loaded && !in.is_truncated;
  if (!ok)
    explain(host, &in);
  else if ((uint32_t)across != width || (uint32_t)down != height)
    ok = ph_fail(host, "the size has changed");
  if (ok)
    memcpy(to, loaded, (size_t)width * height * (as_floats ? sizeof(ph_vec3) : sizeof(ph_rgba8)));
  stbi_image_free(loaded);
  return ok;
}

/* Many writers leave an alpha channel that they do not use at zero. */
static bool decode(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                   ph_rgba8 *texels) {
  if (!load(host, file, width, height, texels, false)) return false;
  size_t count = (size_t)width * height, clear = 0;
  while (clear < count && texels[clear].a == 0) clear++;
  for (size_t i = 0; clear == count && is_tga(file) && i < count; i++) texels[i].a = 255;
  return true;
}

static bool decode_floats(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                          ph_vec3 *texels) {
  return load(host, file, width, height, texels, true);
}

static const void *extension(const char *name) {
  static const ph_import_images images = {probe, measure, decode};
  static const ph_import_float_images float_images = {is_radiance, decode_floats};
  if (strcmp(name, PH_IMPORT_FLOAT_IMAGES) == 0) return &float_images;
  return strcmp(name, PH_IMPORT_IMAGES) == 0 ? &images : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "stb",
    .summary = "TGA, BMP, GIF, PSD and PNM textures, and Radiance HDR panoramas",
    .functions = &reads_no_model,
    .extension = extension,
};
