/* The smallest output: each frame as a PAM image, on standard output or in a file.
 *
 *     pinhole --output ./my-output.so -o picture.pam
 *     pinhole --check-plugin ./my-output.so */
#include <errno.h>
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  ph_surface surface;
  const char *name;
  FILE *file;
  bool transparent;
} output;

static void *open_output(const ph_host *host, const ph_output_options *options) {
  const char *path = options->path;
  if (!path) {
    ph_fail(host, "my-output needs a file: add -o FILE.pam, or -o - for standard output");
    return NULL;
  }
  output *out = malloc(sizeof *out);
  FILE *file = !out ? NULL : strcmp(path, "-") == 0 ? stdout : fopen(path, "wb");
  if (!file) {
    ph_fail(host, "%s: %s", path, strerror(errno));
    free(out);
    return NULL;
  }
  ph_surface surface = {.width = options->width ? options->width : 320,
                        .height = options->height ? options->height : 240,
                        .pixel_aspect = 1};
  *out = (output){surface, path, file, options->transparent};
  return out;
}

static ph_surface surface_of(void *handle) { return ((output *)handle)->surface; }

static bool present(const ph_host *host, void *handle, const ph_frame *frame) {
  output *out = handle;
  size_t channels = out->transparent ? 4 : 3;
  fprintf(out->file, "P7\nWIDTH %u\nHEIGHT %u\nDEPTH %zu\nMAXVAL 255\nTUPLTYPE %s\nENDHDR\n",
          frame->width, frame->height, channels, out->transparent ? "RGB_ALPHA" : "RGB");
  for (size_t at = 0; at < (size_t)frame->width * frame->height; at++)
    fwrite(&frame->pixels[at], 1, channels, out->file);
  return (fflush(out->file) == 0 && !ferror(out->file)) ||
         ph_fail(host, "%s: %s", out->name, strerror(errno));
}

static bool close_output(const ph_host *host, void *handle) {
  output *out = handle;
  bool ok = out->file == stdout || fclose(out->file) == 0 ||
            ph_fail(host, "%s: %s", out->name, strerror(errno));
  free(out);
  return ok;
}

/* An interactive output adds watch and next_event, and suspend, resume and rescue for its device. */
static const ph_output_functions functions = {
    .open = open_output, .surface = surface_of, .present = present, .close = close_output};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {.abi = PH_PLUGIN_ABI,
                                                   .size = sizeof(ph_plugin),
                                                   .kind = PH_PLUGIN_OUTPUT,
                                                   .name = "my-output",
                                                   .summary = "Writes PAM images",
                                                   .functions = &functions};
