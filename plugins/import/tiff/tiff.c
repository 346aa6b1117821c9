/* TIFF textures, through libtiff: the first image of a file. */
#include <common/extremes.h>
#include <string.h>
#include <tiffio.h>

#include "support/import/no_model.h"

enum { LARGEST_ALLOCATION = 1 << 30 };

typedef struct {
  ph_bytes file;
  uint64_t at;
  char cause[200]; /* The first error. */
} tiff_input;

static bool probe(ph_bytes file) {
  static const char *const signatures[] = {"II*\0", "MM\0*", "II+\0", "MM\0+"};
  for (size_t i = 0; file.size >= 8 && i < sizeof signatures / sizeof *signatures; i++)
    if (memcmp(file.data, signatures[i], 4) == 0) return true;
  return false;
}

static tmsize_t read_bytes(thandle_t handle, void *to, tmsize_t size) {
  tiff_input *in = handle;
  if (in->at >= in->file.size) return 0;
  size_t count = (size_t)lesser((uint64_t)size, in->file.size - in->at);
  memcpy(to, in->file.data + in->at, count);
  in->at += count;
  return (tmsize_t)count;
}

static tmsize_t refuse_to_write(thandle_t handle, void *from, tmsize_t size) {
  (void)handle, (void)from, (void)size;
  return -1;
}

static toff_t seek(thandle_t handle, toff_t offset, int whence) {
  tiff_input *in = handle;
  return in->at = offset + (whence == SEEK_CUR ? in->at : whence == SEEK_END ? in->file.size : 0);
}

static int close_nothing(thandle_t handle) {
  (void)handle;
  return 0;
}

static toff_t size_of(thandle_t handle) { return ((const tiff_input *)handle)->file.size; }

/* With no input, it drops the message. Either way libtiff does not print it. */
PH_PRINTF_LIKE(4, 0)
static int keep_message(TIFF *tiff, void *input, const char *module, const char *format,
                        va_list arguments) {
  (void)tiff, (void)module;
  tiff_input *in = input;
  if (in && !in->cause[0]) (void)vsnprintf(in->cause, sizeof in->cause, format, arguments);
  return 1;
}

static TIFF *open_tiff(tiff_input *in, uint32_t *width, uint32_t *height) {
  TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
  if (!options) return nullptr;
  TIFFOpenOptionsSetErrorHandlerExtR(options, keep_message, in);
  TIFFOpenOptionsSetWarningHandlerExtR(options, keep_message, nullptr);
  TIFFOpenOptionsSetMaxSingleMemAlloc(options, LARGEST_ALLOCATION);
  TIFF *tiff = TIFFClientOpenExt("TIFF", "rm", in, read_bytes, refuse_to_write, seek, close_nothing,
                                 size_of, nullptr, nullptr, options);
  TIFFOpenOptionsFree(options);
  if (tiff) TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, width);
  if (tiff) TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, height);
  return tiff;
}

static bool explain(const ph_host *host, const tiff_input *in) {
  return ph_fail(host, "%s", in->cause[0] ? in->cause : "its TIFF data is broken");
}

static bool measure(const ph_host *host, ph_bytes file, uint32_t *width, uint32_t *height) {
  tiff_input in = {.file = file};
  TIFF *tiff = open_tiff(&in, width, height);
  if (tiff) TIFFClose(tiff);
  return tiff || explain(host, &in);
}

static uint8_t unmultiplied(uint32_t level, uint32_t alpha) {
  return (uint8_t)(alpha == 0 || alpha == 255 ? level
                                              : lesser((level * 255 + alpha / 2) / alpha, 255U));
}

static bool decode(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                   ph_rgba8 *texels) {
  tiff_input in = {.file = file};
  uint32_t own_width = 0, own_height = 0, *packed = (uint32_t *)texels;
  if (!host->progress(host, 0)) return false;
  TIFF *tiff = open_tiff(&in, &own_width, &own_height);
  if (!tiff) return explain(host, &in);
  /* libtiff multiplies by a plain alpha, and loses the colour under it, unless told that the file
   * has already done so. */
  uint16_t extra_count = 0, *extras = nullptr, multiplied = EXTRASAMPLE_ASSOCALPHA;
  TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &extra_count, &extras);
  bool is_plain = extra_count == 1 && extras[0] != EXTRASAMPLE_ASSOCALPHA;
  if (is_plain) TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &multiplied);
  bool ok = own_width == width && own_height == height
                ? TIFFReadRGBAImageOriented(tiff, width, height, packed, ORIENTATION_TOPLEFT, 1) ||
                      explain(host, &in)
                : ph_fail(host, "the size has changed");
  TIFFClose(tiff);
  for (size_t i = 0; ok && i < (size_t)width * height; i++) {
    uint32_t all = packed[i], divisor = is_plain ? 255 : TIFFGetA(all);
    texels[i] =
        (ph_rgba8){unmultiplied(TIFFGetR(all), divisor), unmultiplied(TIFFGetG(all), divisor),
                   unmultiplied(TIFFGetB(all), divisor), (uint8_t)TIFFGetA(all)};
  }
  return ok;
}

static const void *extension(const char *name) {
  static const ph_import_images images = {probe, measure, decode};
  return strcmp(name, PH_IMPORT_IMAGES) == 0 ? &images : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "tiff",
    .summary = "TIFF textures",
    .functions = &reads_no_model,
    .extension = extension,
};
