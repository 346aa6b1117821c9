/* The output that draws with block or braille characters, or with a terminal's own graphics. */
#include <dlfcn.h>
#include <pinhole/plugin.h>
#include <string.h>

#include "graphics.h"
#include "support/output/settings.h"
#include "symbols.h"

typedef enum { AUTO, BLOCKS, BRAILLE, SIXEL, KITTY } graphics_kind;
static const char *const GRAPHICS_NAMES[] = {"auto", "blocks", "braille", "sixel", "kitty", NULL};

/* For a terminal that does not tell: those of the VT340. */
enum { USUAL_CELL_WIDTH = 10, USUAL_CELL_HEIGHT = 20 };

typedef struct {
  text_output text;
  graphics_kind asked, in_use;
  terminal_size room;
  symbol_drawer symbols;
  bitmap image, sent;
  uint32_t sent_count, sent_at_repaint;
} chafa_output;

static bool variable_has(const char *name, const char *word) {
  const char *value = getenv(name);
  return value && strstr(value, word);
}

/* Asking would print rubbish on some terminals, so this goes by name. tmux and screen, which do
 * not pass the protocol on, have a TERM of their own. */
static bool terminal_has_kitty_graphics(void) {
  return variable_has("TERM", "kitty") || variable_has("TERM", "ghostty");
}

static graphics_kind choose_graphics(const chafa_output *out) {
  if (out->asked != AUTO) return out->asked;
  if (out->text.colors == COLORS_NONE) return BRAILLE;
  if (out->text.on_terminal && terminal_has_kitty_graphics()) return KITTY;
  /* Sixels are not scaled, so they fit only cells of a known size. */
  return out->text.tty.input.replies.has_sixel && out->room.cell_width ? SIXEL : BLOCKS;
}

/* libchafa never frees the tables that it makes on first use, so each reload would leak them. */
static void keep_library_loaded(void) {
  void *library = dlopen("libchafa.so.0", RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
  if (library) dlclose(library);
}

static bool start(const ph_host *host, chafa_output *out, const ph_output_options *options) {
  int asked = AUTO;
  if (!output_choice(host, options, "graphics", GRAPHICS_NAMES, &asked)) return false;
  out->asked = (graphics_kind)asked;
  keep_library_loaded();
  chafa_set_n_threads(1); /* The host's threads do the work. */
  return text_output_open(host, &out->text, options, SYMBOL_SIDE, SYMBOL_SIDE);
}

static void *open_chafa(const ph_host *host, const ph_output_options *options) {
  chafa_output *out = calloc(1, sizeof *out);
  if (out ? start(host, out, options) : ph_fail(host, "out of memory")) return out;
  free(out);
  return NULL;
}

static ph_surface surface_of_chafa(void *output) {
  chafa_output *out = output;
  text_output *text = &out->text;
  out->room = text_output_room(text);
  out->in_use = choose_graphics(out);
  text->cell_width = text->cell_height = SYMBOL_SIDE;
  text->draws_pixels = out->in_use == SIXEL || out->in_use == KITTY;
  if (text->draws_pixels) {
    text->cell_width = out->room.cell_width ? out->room.cell_width : USUAL_CELL_WIDTH;
    text->cell_height = out->room.cell_height ? out->room.cell_height : USUAL_CELL_HEIGHT;
  }
  ph_surface surface = text_output_surface(text, out->room);
  /* Rounding up would reach into the status line, and scroll the screen. */
  if (out->in_use == SIXEL) surface.height = MAX(surface.height / SIXEL_HEIGHT, 1) * SIXEL_HEIGHT;
  return surface;
}

static bool is_on_screen_already(const chafa_output *out) {
  const bitmap *image = &out->image, *sent = &out->sent;
  return out->text.interactive && out->sent_at_repaint == out->text.tty.repaint_count &&
         image->width == sent->width && image->height == sent->height &&
         memcmp(image->pixels, sent->pixels, sizeof(ph_rgba8) * image->width * image->height) == 0;
}

static void encode(chafa_output *out, text_buffer *bytes) {
  bool is_live = out->text.interactive;
  if (out->in_use == SIXEL)
    append_sixels(bytes, &out->image);
  else
    append_kitty_image(bytes, &out->image, out->room, is_live ? ++out->sent_count : 0);
  if (!is_live) text_append_string(bytes, "\n");
  out->text.tty.device.farewell = out->in_use == SIXEL ? SIXEL_FAREWELL : KITTY_FAREWELL;

  bitmap spare = out->sent;
  out->sent = out->image;
  out->image = spare;
  out->sent_at_repaint = out->text.tty.repaint_count;
}

static bool present_graphics(const ph_host *host, chafa_output *out, const ph_frame *frame) {
  if (!bitmap_resize(&out->image, frame->width, frame->height))
    return ph_fail(host, "out of memory");
  bitmap_take_frame(&out->image, frame);
  if (frame->overlay) bitmap_draw_overlay(&out->image, frame->overlay);
  text_buffer bytes = {0};
  if (!is_on_screen_already(out)) encode(out, &bytes);
  bool shown = text_output_show_raw(host, &out->text, &bytes, frame->status);
  text_free(&bytes);
  return shown;
}

static bool present(const ph_host *host, void *output, const ph_frame *frame) {
  chafa_output *out = output;
  if (out->in_use == SIXEL || out->in_use == KITTY) return present_graphics(host, out, frame);
  if (!text_output_fit_grid(host, &out->text, frame)) return false;
  out->symbols.is_braille = out->in_use == BRAILLE;
  symbols_draw(host, &out->symbols, &out->text, frame);
  return text_output_show_grid(host, &out->text, frame);
}

static bool close_chafa(const ph_host *host, void *output) {
  chafa_output *out = output;
  bool closed = text_output_close(host, &out->text);
  symbols_free(&out->symbols);
  bitmap_free(&out->image);
  bitmap_free(&out->sent);
  free(out);
  return closed;
}

static const ph_output_functions functions = {
    open_chafa,          surface_of_chafa,   present,
    close_chafa,         text_output_watch,  text_output_next_event,
    text_output_suspend, text_output_resume, text_output_rescue};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {
      {"graphics", GRAPHICS_NAMES}, {"colors", COLOR_DEPTH_NAMES}, {"invert", YES_OR_NO}, {0}};
  static const ph_output_settings settings = {known};
  if (strcmp(name, PH_OUTPUT_LABELS) == 0) return &TEXT_OUTPUT_LABELS;
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : NULL;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_OUTPUT,
    .name = "chafa",
    .summary = "Draws with blocks, braille, sixels or kitty graphics",
    .functions = &functions,
    .extension = find_extension};
