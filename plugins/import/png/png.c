/* PNG textures, through libpng. Levels are taken for sRGB whatever the file says, as glTF asks. */
#include <png.h>
#include <string.h>

#include "support/import/no_model.h"

enum { SIGNATURE_SIZE = 8, ROWS_PER_REPORT = 64 };

typedef struct {
  const ph_host *host;
  ph_bytes unread;
  uint32_t width, height;
  ph_rgba8 *texels; /* nullptr to read only the size. */
} png_job;

static bool probe(ph_bytes file) {
  return file.size >= SIGNATURE_SIZE && png_sig_cmp(file.data, 0, SIGNATURE_SIZE) == 0;
}

static void on_error(png_structp png, png_const_charp cause) {
  const png_job *job = png_get_error_ptr(png);
  ph_fail(job->host, "%s", cause);
  png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp cause) {
  (void)png;
  (void)cause;
}

static void take_bytes(png_structp png, png_bytep to, size_t size) {
  png_job *job = png_get_io_ptr(png);
  if (size > job->unread.size) png_error(png, "the file is truncated");
  memcpy(to, job->unread.data, size);
  job->unread = (ph_bytes){job->unread.data + size, job->unread.size - size};
}

static bool read_rows(const png_job *job, png_structp png, png_infop info) {
  png_set_expand(png);
  png_set_scale_16(png);
  png_set_gray_to_rgb(png);
  png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
  int passes = png_set_interlace_handling(png);
  png_read_update_info(png, info);
  if (png_get_rowbytes(png, info) != job->width * sizeof(ph_rgba8) ||
      png_get_image_height(png, info) != job->height)
    return ph_fail(job->host, "the size has changed");

  for (int pass = 0; pass < passes; pass++)
    for (uint32_t y = 0; y < job->height; y++) {
      float done = ((float)pass + (float)y / (float)job->height) / (float)passes;
      if (y % ROWS_PER_REPORT == 0 && !job->host->progress(job->host, done)) return false;
      png_read_row(png, (png_bytep)(job->texels + (size_t)y * job->width), nullptr);
    }
  return true;
}

static bool read_image(png_job *job, png_structp png, png_infop info) {
  if (setjmp(png_jmpbuf(png))) return false;
  png_set_read_fn(png, job, take_bytes);
  /* Text and colour profiles are of no use here, and may inflate to any size. */
  png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
  png_read_info(png, info);
  if (job->texels) return read_rows(job, png, info);
  job->width = png_get_image_width(png, info);
  job->height = png_get_image_height(png, info);
  return true;
}

static bool run(png_job *job) {
  png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, job, on_error, on_warning);
  png_infop info = png ? png_create_info_struct(png) : nullptr;
  bool ok = info ? read_image(job, png, info) : ph_fail(job->host, "out of memory");
  png_destroy_read_struct(&png, &info, nullptr);
  return ok;
}

static bool measure(const ph_host *host, ph_bytes file, uint32_t *width, uint32_t *height) {
  png_job job = {.host = host, .unread = file};
  bool ok = run(&job);
  *width = job.width;
  *height = job.height;
  return ok;
}

static bool decode(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                   ph_rgba8 *texels) {
  return run(&(png_job){host, file, width, height, texels});
}

static const void *extension(const char *name) {
  static const ph_import_images images = {probe, measure, decode};
  return strcmp(name, PH_IMPORT_IMAGES) == 0 ? &images : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "png",
    .summary = "PNG textures",
    .functions = &reads_no_model,
    .extension = extension,
};
