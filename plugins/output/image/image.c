/* The output that stores frames as image files. */
#include <common/path.h>
#include <pinhole/plugin.h>
#include <string.h>

#include "formats.h"
#include "support/file/frame_files.h"

typedef struct {
  ph_surface surface;
  bool transparent;
  frame_writer writer;
  frame_files files;
} image_output;

static frame_writer writer_for(const ph_output_options *options) {
  if (has_extension(options->path, ".ppm")) return write_ppm;
  if (has_extension(options->path, ".pfm"))
    return options->channel == PH_CHANNEL_DEPTH ? write_distance_pfm : write_color_pfm;
  if (has_extension(options->path, ".png") || is_written_in_place(options->path)) return write_png;
  return NULL;
}

static bool start(const ph_host *host, image_output *image, const ph_output_options *options) {
  if (!options->path)
    return ph_fail(host, "the image output needs a file: add -o FILE.png, .ppm or .pfm");
  image->writer = writer_for(options);
  if (!image->writer && !write_png)
    return ph_fail(host, "%s: this build has no libpng: end the name with .ppm or .pfm",
                   options->path);
  if (!image->writer)
    return ph_fail(host, "%s: unknown image format: end the name with .png, .ppm or .pfm",
                   options->path);
  image->transparent = options->transparent;
  image->surface = (ph_surface){.width = options->width ? options->width : 800,
                                .height = options->height ? options->height : 600,
                                .pixel_aspect = 1,
                                .wants_linear = image->writer == write_color_pfm,
                                .wants_distances = image->writer == write_distance_pfm};

  if (!frame_files_open(host, &image->files, options->path, options->frame_count)) return false;
  if (image->files.is_stream && isatty(fileno(image->files.file.stream))) {
    frame_files_close(host, &image->files);
    return ph_fail(host, "will not write an image to a terminal: redirect it, or name a file");
  }
  if (image->transparent && image->writer != write_png)
    ph_warn(host, "%s: this format has no transparency; PNG has", options->path);
  return true;
}

static void *open_image(const ph_host *host, const ph_output_options *options) {
  image_output *image = malloc(sizeof *image);
  if (image ? start(host, image, options) : ph_fail(host, "out of memory")) return image;
  free(image);
  return NULL;
}

static ph_surface surface_of_image(void *output) { return ((image_output *)output)->surface; }

static bool store(const ph_host *host, void *output, const ph_frame *frame) {
  image_output *image = output;
  picture content = {frame, image->transparent};
  return frame_files_write(host, &image->files, image->writer, &content);
}

static bool close_image(const ph_host *host, void *output) {
  image_output *image = output;
  bool closed = frame_files_close(host, &image->files);
  free(image);
  return closed;
}

static const ph_output_functions functions = {
    .open = open_image, .surface = surface_of_image, .present = store, .close = close_image};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {{0}};
  static const ph_output_settings settings = {known};
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : NULL;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {.abi = PH_PLUGIN_ABI,
                                                   .size = sizeof(ph_plugin),
                                                   .kind = PH_PLUGIN_OUTPUT,
                                                   .name = "image",
                                                   .summary = "Writes PNG, PPM and PFM files",
                                                   .functions = &functions,
                                                   .extension = find_extension};
