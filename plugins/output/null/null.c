/* The output that asks for every frame in full, and discards it. */
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

static void *open_null(const ph_host *host, const ph_output_options *options) {
  ph_surface *surface = malloc(sizeof *surface);
  if (!surface) {
    ph_fail(host, "out of memory");
    return nullptr;
  }
  *surface = (ph_surface){.width = options->width ? options->width : 640,
                          .height = options->height ? options->height : 480,
                          .pixel_aspect = 1};
  return surface;
}

static ph_surface surface_of_null(void *output) { return *(const ph_surface *)output; }

static bool discard(const ph_host *host, void *output, const ph_frame *frame) {
  (void)host, (void)output, (void)frame;
  return true;
}

static bool close_null(const ph_host *host, void *output) {
  (void)host;
  free(output);
  return true;
}

static const ph_output_functions functions = {
    .open = open_null, .surface = surface_of_null, .present = discard, .close = close_null};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {{0}};
  static const ph_output_settings settings = {known};
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_OUTPUT,
    .name = "null",
    .summary = "Discards each finished frame, for measuring",
    .functions = &functions,
    .extension = find_extension};
