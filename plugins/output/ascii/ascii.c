/* The output that draws with ASCII characters: live on a terminal, or as lines of text. */
#include <pinhole/plugin.h>
#include <string.h>

#include "art.h"
#include "support/output/settings.h"
#include "support/terminal/text_output.h"

static void *open_ascii(const ph_host *host, const ph_output_options *options) {
  text_output *text = malloc(sizeof *text);
  if (text ? text_output_open(host, text, options, CELL_WIDTH, CELL_HEIGHT, nullptr)
           : ph_fail(host, "out of memory"))
    return text;
  free(text);
  return nullptr;
}

static ph_surface surface_of_ascii(void *output) {
  ph_surface surface = text_output_surface(output, text_output_room(output));
  surface.wants_distances = true;
  return surface;
}

static bool present(const ph_host *host, void *output, const ph_frame *frame) {
  text_output *text = output;
  if (!text_output_fit_grid(host, text, frame)) return false;
  draw_art(host, frame, text_output_ink_style(text), &text->grid);
  return text_output_show_grid(host, text, frame);
}

static bool close_ascii(const ph_host *host, void *output) {
  bool closed = text_output_close(host, output);
  free(output);
  return closed;
}

static const ph_output_functions functions = {
    open_ascii,          surface_of_ascii,   present,
    close_ascii,         text_output_watch,  text_output_next_event,
    text_output_suspend, text_output_resume, text_output_rescue};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {
      {"colors", COLOR_DEPTH_NAMES}, {"invert", YES_OR_NO}, {0}};
  static const ph_output_settings settings = {known};
  if (strcmp(name, PH_OUTPUT_LABELS) == 0) return &TEXT_OUTPUT_LABELS;
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_OUTPUT,
    .name = "ascii",
    .summary = "Draws with ASCII characters, on a terminal or as text",
    .functions = &functions,
    .extension = find_extension};
