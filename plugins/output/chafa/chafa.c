/* The output that draws with block or braille characters, or with a terminal's own graphics. */
#include <dlfcn.h>
#include <pinhole/plugin.h>
#include <string.h>

#include "inline_image.h"
#include "protocol.h"
#include "reduction.h"
#include "sixel.h"
#include "support/output/settings.h"
#include "support/terminal/query.h"
#include "support/terminal/timer.h"
#include "symbols.h"

static const char *const GRAPHICS_NAMES[] = {"auto",  "blocks", "braille", "sixel",
                                             "kitty", "iterm",  nullptr};

/* For a terminal that does not tell: those of the VT340. */
enum { USUAL_CELL_WIDTH = 10, USUAL_CELL_HEIGHT = 20 };
/* A larger picture is drawn at half the size, where the terminal scales it. */
enum { MOST_SCALED_PIXELS = 4000000 };

typedef struct {
  text_output text;
  graphics_kind asked, in_use;
  terminal_replies printed_replies; /* A live terminal keeps its own. */
  uint32_t chosen_at;               /* The choice_stamp of `in_use`. */
  terminal_size room;
  sixel_tiling tiling;
  symbol_drawer symbols;
  reduction moving;
  bitmap image, sent, small;
  bool sent_is_reduced;
  uint32_t sent_count, sent_at_repaint;
} chafa_output;

static const terminal_replies *replies_of(const chafa_output *out) {
  return out->text.interactive ? &out->text.tty.input.replies : &out->printed_replies;
}

/* It rises when the terminal has said more, or may be another: tmux resizes on being attached. */
static uint32_t choice_stamp(const chafa_output *out) {
  return 1 + replies_of(out)->news_count + out->text.tty.repaint_count;
}

static graphics_kind choose_graphics(const chafa_output *out) {
  if (out->asked != AUTO) return out->asked;
  if (out->text.colors == COLORS_NONE) return BRAILLE;
  return out->text.on_terminal ? surest_protocol(replies_of(out), out->room.cell_width) : BLOCKS;
}

/* Asks a terminal that is not taken over, and returns its size. */
static terminal_size ask_terminal(terminal_replies *replies, ph_typed_keys *typed) {
  const char *questions = protocol_questions(false);
  if (questions) terminal_query(STDOUT_FILENO, questions, replies, typed);
  terminal_size size = terminal_size_of(STDOUT_FILENO);
  if (!size.cell_width)
    terminal_size_set_cell(&size, (float)replies->cell_width, (float)replies->cell_height);
  return size;
}

static bool setting_is(const ph_output_options *options, const char *key, const char *value) {
  const char *given = output_setting(options, key);
  return strcasecmp(given ? given : "auto", value) == 0;
}

/* One who names a kind of graphics gets this output, whatever the terminal says. */
static bool shows_pixels(const ph_output_options *options, ph_typed_keys *typed) {
  if (options->path || !terminal_can_be_interactive(STDOUT_FILENO)) return false;
  if (!setting_is(options, "graphics", "auto")) return true;
  if (setting_is(options, "colors", "auto") ? color_depth_from_environment() == COLORS_NONE
                                            : setting_is(options, "colors", "none"))
    return false;
  terminal_replies replies = {0};
  terminal_size size = ask_terminal(&replies, text_output_would_be_live(options) ? typed : nullptr);
  return is_pixel_protocol(surest_protocol(&replies, size.cell_width));
}

static void ask_before_printing(chafa_output *out) {
  terminal_replies *replies = &out->printed_replies;
  terminal_size whole = ask_terminal(replies, nullptr);
  if (replies->has_sixel) terminal_query(STDOUT_FILENO, ASK_SIXEL_LIMITS, replies, nullptr);
  whole.columns = out->text.size.columns;
  whole.rows = out->text.size.rows;
  out->text.size = whole;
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
  bool may_be_pixels = out->asked == AUTO || is_pixel_protocol(out->asked);
  text_output *text = &out->text;
  if (!text_output_open(host, text, options, SYMBOL_SIDE, SYMBOL_SIDE,
                        may_be_pixels ? protocol_questions(true) : nullptr))
    return false;
  out->moving.timer = text->interactive ? timer_open() : -1;
  if (may_be_pixels && text->on_terminal && !text->interactive && text->colors != COLORS_NONE)
    ask_before_printing(out);
  return true;
}

static void *open_chafa(const ph_host *host, const ph_output_options *options) {
  chafa_output *out = calloc(1, sizeof *out);
  if (out ? start(host, out, options) : ph_fail(host, "out of memory")) return out;
  free(out);
  return nullptr;
}

static void choose_cell_size(chafa_output *out) {
  text_output *text = &out->text;
  text->cell_width = text->cell_height = SYMBOL_SIDE;
  if (!text->draws_pixels) return;
  text->cell_width = out->room.cell_width ? out->room.cell_width : USUAL_CELL_WIDTH;
  text->cell_height = out->room.cell_height ? out->room.cell_height : USUAL_CELL_HEIGHT;
  size_t cells = (size_t)out->room.columns * out->room.rows;
  if (out->in_use != SIXEL && text->interactive &&
      cells * text->cell_width * text->cell_height > MOST_SCALED_PIXELS) {
    text->cell_width /= 2;
    text->cell_height /= 2;
  }
}

static ph_surface surface_of_chafa(void *output) {
  chafa_output *out = output;
  text_output *text = &out->text;
  out->room = text_output_room(text);
  if (out->chosen_at != choice_stamp(out)) out->in_use = choose_graphics(out);
  out->chosen_at = choice_stamp(out);
  text->draws_pixels = is_pixel_protocol(out->in_use);
  choose_cell_size(out);
  ph_surface surface = text_output_surface(text, out->room);
  reduction_note_busy(&out->moving, surface.busy);
  if (out->in_use == SIXEL)
    out->tiling = sixel_fit(&surface, replies_of(out), text->cell_width, text->cell_height);
  return surface;
}

static bool is_on_screen_already(const chafa_output *out) {
  const bitmap *image = &out->image, *sent = &out->sent;
  if (out->sent_is_reduced && !out->moving.is_moving) return false;
  return out->text.interactive && out->sent_at_repaint == out->text.tty.repaint_count &&
         image->width == sent->width && image->height == sent->height &&
         memcmp(image->pixels, sent->pixels, sizeof(ph_rgba8) * image->width * image->height) == 0;
}

static void encode(const ph_host *host, chafa_output *out, uint32_t factor, text_buffer *bytes) {
  out->sent_is_reduced = factor > 1 && bitmap_reduce(&out->small, &out->image, factor);
  const bitmap *image = out->sent_is_reduced ? &out->small : &out->image;
  bool is_live = out->text.interactive;
  uint32_t number = is_live ? ++out->sent_count : 0;
  if (out->in_use == SIXEL)
    append_sixels(host, bytes, image, out->sent_is_reduced ? factor : 1, out->tiling);
  if (out->in_use == KITTY) append_kitty_image(host, bytes, image, out->room, number);
  if (out->in_use == ITERM) append_iterm_image(host, bytes, image, out->room, number);
  if (!is_live) text_append_string(bytes, "\n");
  out->text.tty.device.cleanup = out->in_use == KITTY ? KITTY_CLEANUP : STRING_END;
  /* iTerm2 does not always count a cell and the pointer in the same pixels. */
  if (is_live && out->in_use != ITERM) terminal_want_pixel_mouse(&out->text.tty);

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
  if (!is_on_screen_already(out)) {
    uint32_t factor = reduction_next_factor(&out->moving);
    encode(host, out, frame->overlay ? 1 : factor, &bytes);
  }
  bool shown = text_output_show_raw(host, &out->text, &bytes, frame->status);
  text_free(&bytes);
  return shown;
}

static bool present(const ph_host *host, void *output, const ph_frame *frame) {
  chafa_output *out = output;
  if (out->text.draws_pixels) return present_graphics(host, out, frame);
  bitmap_free(&out->sent);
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
  bitmap_free(&out->small);
  if (out->moving.timer >= 0) close(out->moving.timer);
  free(out);
  return closed;
}

static size_t watch(void *output, ph_watch *watches, size_t capacity) {
  chafa_output *out = output;
  size_t count = text_output_watch(output, watches, capacity);
  if (count < capacity && out->moving.timer >= 0)
    watches[count++] = (ph_watch){out->moving.timer, true, false};
  return count;
}

static bool next_event(void *output, ph_event *event) {
  chafa_output *out = output;
  if (text_output_next_event(output, event)) {
    if (out->text.draws_pixels && out->moving.timer >= 0) reduction_note_event(&out->moving, event);
    return true;
  }
  *event = (ph_event){.type = PH_EVENT_REDRAW};
  return reduction_has_ended(&out->moving) && out->sent_is_reduced;
}

static const ph_output_functions functions = {
    open_chafa,          surface_of_chafa,   present,           close_chafa, watch, next_event,
    text_output_suspend, text_output_resume, text_output_rescue};

static const void *find_extension(const char *name) {
  static const ph_output_setting known[] = {
      {"graphics", GRAPHICS_NAMES}, {"colors", COLOR_DEPTH_NAMES}, {"invert", YES_OR_NO}, {0}};
  static const ph_output_settings settings = {known};
  static const ph_output_probe probe = {shows_pixels};
  if (strcmp(name, PH_OUTPUT_PROBE) == 0) return &probe;
  if (strcmp(name, PH_OUTPUT_LABELS) == 0) return &TEXT_OUTPUT_LABELS;
  return strcmp(name, PH_OUTPUT_SETTINGS) == 0 ? &settings : nullptr;
}

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_OUTPUT,
    .name = "chafa",
    .summary = "Draws with blocks, braille, or pixels: sixel, kitty, iTerm2",
    .functions = &functions,
    .extension = find_extension};
