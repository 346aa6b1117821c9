/* JPEG textures, through libjpeg. */
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

/* The first needs stdio.h, and the second needs the first. */
#include <jpeglib.h>

#include <jerror.h>

#include "support/import/no_model.h"

/* Each scan of a progressive file costs a pass over the image. Encoders write about ten. */
enum { MAX_SCANS = 256, STEPS_PER_REPORT = 64 };

typedef struct {
  const ph_host *host;
  ph_bytes file;
  uint32_t width, height;
  ph_rgba8 *texels; /* nullptr to read only the size. */

  struct jpeg_decompress_struct jpeg;
  struct jpeg_error_mgr errors;
  struct jpeg_progress_mgr progress;
  unsigned steps;
  jmp_buf escape;
} jpeg_job;

static bool probe(ph_bytes file) {
  return file.size >= 3 && memcmp(file.data, "\xFF\xD8\xFF", 3) == 0;
}

static void on_error(j_common_ptr jpeg) {
  jpeg_job *job = jpeg->client_data;
  char cause[JMSG_LENGTH_MAX];
  jpeg->err->format_message(jpeg, cause);
  ph_fail(job->host, "%s", cause);
  longjmp(job->escape, 1);
}

/* Where data runs out, libjpeg would go on and paint the rest grey. */
static void on_message(j_common_ptr jpeg, int level) {
  if (level < 0 && jpeg->err->msg_code == JWRN_HIT_MARKER) on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg) {
  jpeg_job *job = jpeg->client_data;
  if (job->jpeg.input_scan_number > MAX_SCANS) {
    ph_fail(job->host, "there are more scans than the limit of %d", MAX_SCANS);
    longjmp(job->escape, 1);
  }
  float done = (float)job->jpeg.output_scanline / (float)job->height;
  if (job->steps++ % STEPS_PER_REPORT == 0 && !job->host->progress(job->host, done))
    longjmp(job->escape, 1);
}

/* In place, from the end. Adobe, whose files are the ones in CMYK, stores the inks inverted. */
static void widen_row(ph_rgba8 *row, uint32_t width, int components) {
  for (size_t x = width; x-- > 0;) {
    const uint8_t *from = (const uint8_t *)row + x * (size_t)components;
    int light = components == 4 ? from[3] : 255;
    ph_rgba8 texel = {(uint8_t)(from[0] * light / 255), (uint8_t)(from[1] * light / 255),
                      (uint8_t)(from[2] * light / 255), 255};
    row[x] = texel;
  }
}

static bool read_rows(jpeg_job *job) {
  struct jpeg_decompress_struct *jpeg = &job->jpeg;
  if (jpeg->image_width != job->width || jpeg->image_height != job->height)
    return ph_fail(job->host, "the size has changed");
  jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_RGB;
  job->progress.progress_monitor = on_progress;
  jpeg->progress = &job->progress;
  jpeg_start_decompress(jpeg);
  while (jpeg->output_scanline < job->height) {
    ph_rgba8 *row = job->texels + (size_t)jpeg->output_scanline * job->width;
    jpeg_read_scanlines(jpeg, &(JSAMPROW){(JSAMPROW)row}, 1);
    widen_row(row, job->width, jpeg->output_components);
  }
  return true;
}

static bool read_image(jpeg_job *job) {
  if (setjmp(job->escape)) return false;
  jpeg_create_decompress(&job->jpeg);
  jpeg_mem_src(&job->jpeg, job->file.data, job->file.size);
  jpeg_read_header(&job->jpeg, TRUE);
  return !job->texels || read_rows(job);
}

static bool run(jpeg_job *job) {
  job->jpeg.err = jpeg_std_error(&job->errors);
  job->jpeg.client_data = job;
  job->errors.error_exit = on_error;
  job->errors.emit_message = on_message;
  bool ok = read_image(job);
  job->width = job->jpeg.image_width;
  job->height = job->jpeg.image_height;
  jpeg_destroy_decompress(&job->jpeg);
  return ok;
}

static bool measure(const ph_host *host, ph_bytes file, uint32_t *width, uint32_t *height) {
  jpeg_job job = {.host = host, .file = file};
  bool ok = run(&job);
  *width = job.width;
  *height = job.height;
  return ok;
}

static bool decode(const ph_host *host, ph_bytes file, uint32_t width, uint32_t height,
                   ph_rgba8 *texels) {
  jpeg_job job = {.host = host, .file = file, .width = width, .height = height, .texels = texels};
  return run(&job);
}

static const void *extension(const char *name) {
  static const ph_import_images images = {probe, measure, decode};
  return strcmp(name, PH_IMPORT_IMAGES) == 0 ? &images : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_IMPORT,
    .name = "jpeg",
    .summary = "JPEG textures",
    .functions = &reads_no_model,
    .extension = extension,
};
