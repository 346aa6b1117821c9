/* The output that stores frames as image files. */
#include <common/path.h>
#include <pinhole/plugin.h>
#include <string.h>

#include "formats.h"
#include "gif.h"
#include "support/file/frame_files.h"
#include "support/image/png.h"
#include "support/output/settings.h"

#define SUFFIXES ".png, .jpg, .gif, .ppm or .pfm"

typedef enum { PNG, JPEG, GIF, PPM, PFM, FORMAT_COUNT } image_format;
static const char *const FORMAT_NAMES[] = {"png", "jpeg", "gif", "ppm", "pfm", nullptr};

/* A larger frame_count stands for "as many as come". */
enum { MOST_ANNOUNCED_FRAMES = 10000000 };

typedef struct {
  ph_surface surface;
  image_format format;
  bool transparent;
  double quality;
  uint32_t announced_frames; /* 0 if open. */
  gif_encoder animation;
  frame_files files;
} image_output;

#ifdef HAVE_ZLIB
static bool write_png(FILE *stream, const void *context) {
  const still *image = context;
  return png_write(image->host, stream, image->frame, image->transparent);
}
#endif

/* nullptr for a format that this build lacks. */
static const frame_writer WRITERS[FORMAT_COUNT] = {
#ifdef HAVE_ZLIB
    [PNG] = write_png,
#endif
#ifdef HAVE_LIBJPEG
    [JPEG] = write_jpeg,
#endif
    [GIF] = gif_write,
    [PPM] = write_ppm,
    [PFM] = write_pfm};

/* -1 if the name does not say. */
static int format_named_by(const char *path) {
  const char *suffix = extension_of(path);
  for (int i = 0; *suffix && i < FORMAT_COUNT; i++)
    if (strcasecmp(suffix + 1, FORMAT_NAMES[i]) == 0) return i;
  return has_extension(path, ".jpg") ? JPEG : -1;
}

/* --set reaches every display, so a name that gives a format has the last word. */
static bool choose_format(const ph_host *host, image_output *image,
                          const ph_output_options *options) {
  const char *path = options->path;
  int asked = -1, format = format_named_by(path);
  if (!output_choice(host, options, "format", FORMAT_NAMES, &asked)) return false;
  if (format >= 0 && asked >= 0 && asked != format)
    ph_warn(host, "%s: the name gives the format, not --set format", path);
  if (format < 0) format = asked;
  if (format < 0 && is_written_in_place(path)) format = PNG;
  if (format < 0)
    return ph_fail(host, "%s: unknown image format: end the name with " SUFFIXES, path);
  image->format = (image_format)format;
  return WRITERS[format] || ph_fail(host, "%s: this build has no %s: end the name with .ppm", path,
                                    format == PNG ? "zlib" : "libjpeg");
}

static void warn_of_unused(const ph_host *host, const image_output *image,
                           const ph_output_options *options) {
  if (image->transparent && image->format != PNG && image->format != GIF)
    ph_warn(host, "%s: this format has no transparency; PNG has", options->path);
  if (output_setting(options, "quality") && image->format != JPEG)
    ph_warn(host, "%s: --set quality is for JPEG", options->path);
  if (output_setting(options, "fps") && image->format != GIF)
    ph_warn(host, "%s: --set fps is for GIF", options->path);
}

static bool start(const ph_host *host, image_output *image, const ph_output_options *options) {
  if (!options->path) return ph_fail(host, "the image output needs a file: add -o FILE" SUFFIXES);
  *image = (image_output){.transparent = options->transparent, .quality = 90};
  double frame_rate = 25;
  if (!choose_format(host, image, options) ||
      !output_number(host, options, "quality", 1, 100, &image->quality) ||
      !output_number(host, options, "fps", 0.01, GIF_MOST_FRAME_RATE, &frame_rate))
    return false;
  bool is_depth = options->channel == PH_CHANNEL_DEPTH;
  image->surface = (ph_surface){.width = options->width ? options->width : 800,
                                .height = options->height ? options->height : 600,
                                .pixel_aspect = 1,
                                .wants_linear = image->format == PFM && !is_depth,
                                .wants_distances = image->format == PFM && is_depth};
  if (options->frame_count <= MOST_ANNOUNCED_FRAMES) image->announced_frames = options->frame_count;
  image->animation = (gif_encoder){.width = image->surface.width,
                                   .height = image->surface.height,
                                   .transparent = image->transparent,
                                   .frame_rate = frame_rate};

  if (!frame_files_open(host, &image->files, options->path,
                        image->format == GIF ? 1 : options->frame_count))
    return false;
  if (image->files.is_stream && isatty(fileno(image->files.file.stream))) {
    frame_files_close(host, &image->files);
    return ph_fail(host, "will not write an image to a terminal: redirect it, or name a file");
  }
  warn_of_unused(host, image, options);
  return true;
}

static void *open_image(const ph_host *host, const ph_output_options *options) {
  image_output *image = malloc(sizeof *image);
  if (image ? start(host, image, options) : ph_fail(host, "out of memory")) return image;
  free(image);
  return nullptr;
}

static ph_surface surface_of_image(void *output) { return ((image_output *)output)->surface; }

static bool store(const ph_host *host, void *output, const ph_frame *frame) {
  image_output *image = output;
  if (image->format == GIF)
    return gif_add_frame(host, &image->animation, frame->pixels) || ph_fail(host, "out of memory");
  still content = {host, frame, image->transparent, (int)image->quality};
  return frame_files_write(host, &image->files, WRITERS[image->format], &content);
}

/* One that was interrupted would loop with a jump, and must not replace a whole one. */
static bool store_animation(const ph_host *host, image_output *image) {
  gif_encoder *gif = &image->animation;
  if (gif->frame_count == 0) return true;
  if (gif->frame_count < image->announced_frames) {
    ph_warn(host, "%s: not written: only %u of %u frames were drawn", image->files.path,
            gif->frame_count, image->announced_frames);
    return true;
  }
  return (gif_finish(host, gif) || ph_fail(host, "out of memory")) &&
         frame_files_write(host, &image->files, gif_write, gif);
}

static bool close_image(const ph_host *host, void *output) {
  image_output *image = output;
  bool stored = store_animation(host, image), closed = frame_files_close(host, &image->files);
  gif_free(&image->animation);
  free(image);
  return stored && closed;
}

static const ph_output_functions functions = {
    .open = open_image, .surface = surface_of_image, .present = store, .close = close_image};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {
      {"format", FORMAT_NAMES}, {"quality", nullptr}, {"fps", nullptr}, {0}};
  static const ph_output_settings settings = {known};
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {.abi = PH_PLUGIN_ABI,
                                                   .size = sizeof(ph_plugin),
                                                   .kind = PH_PLUGIN_OUTPUT,
                                                   .name = "image",
                                                   .summary =
                                                       "Writes PNG, JPEG, GIF, PPM and PFM files",
                                                   .functions = &functions,
                                                   .extension = find_extension};
