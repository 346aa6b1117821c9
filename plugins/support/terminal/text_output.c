#include "support/terminal/text_output.h"

#include <common/extremes.h>
#include <pinhole/plugin.h>

#include "support/output/settings.h"

const char *const COLOR_DEPTH_NAMES[] = {"none", "16", "256", "true", "auto", nullptr};

static bool read_settings(const ph_host *host, text_output *text,
                          const ph_output_options *options) {
  enum { AUTO = COLORS_TRUE + 1 };
  int depth = AUTO;
  if (!output_choice(host, options, "colors", COLOR_DEPTH_NAMES, &depth)) return false;
  text->colors = depth != AUTO       ? (color_depth)depth
                 : text->on_terminal ? color_depth_from_environment()
                                     : COLORS_NONE;
  return output_switch(host, options, "invert", &text->is_inverted);
}

/* A single frame would vanish with the alternate screen, so it is printed. */
bool text_output_would_be_live(const ph_output_options *options) {
  return !options->path && options->frame_count != 1 && terminal_can_be_interactive(STDOUT_FILENO);
}

bool text_output_open(const ph_host *host, text_output *text, const ph_output_options *options,
                      uint32_t cell_width, uint32_t cell_height, const char *questions) {
  *text = (text_output){.on_terminal = !options->path && isatty(STDOUT_FILENO),
                        .cell_width = cell_width,
                        .cell_height = cell_height};
  terminal_size most = {.columns = PH_MAX_IMAGE_SIDE / cell_width,
                        .rows = PH_MAX_IMAGE_SIDE / cell_height};
  if (options->width > most.columns || options->height > most.rows)
    return ph_fail(host, "text can be at most %ux%u cells", most.columns, most.rows);
  if (!read_settings(host, text, options)) return false;

  text->interactive = text_output_would_be_live(options);
  text->size = text->interactive ? most : terminal_size_of(text->on_terminal ? STDOUT_FILENO : -1);
  if (!text->interactive && text->on_terminal && text->size.rows > 1)
    text->size.rows--; /* For the prompt. */
  if (options->width) text->size.columns = options->width;
  if (options->height) text->size.rows = options->height;

  if (text->interactive) return terminal_open(host, &text->tty, STDOUT_FILENO, questions);
  return frame_files_open(host, &text->files, options->path ? options->path : "-",
                          options->frame_count);
}

bool text_output_close(const ph_host *host, text_output *text) {
  grid_free(&text->grid);
  if (text->interactive) terminal_close(&text->tty);
  return text->interactive || frame_files_close(host, &text->files);
}

terminal_size text_output_room(text_output *text) {
  terminal_size room = text->interactive ? terminal_measure(&text->tty) : text->size;
  room.columns = lesser(room.columns, text->size.columns);
  room.rows = lesser(room.rows, text->size.rows);
  return room;
}

ph_surface text_output_surface(const text_output *text, terminal_size room) {
  return (ph_surface){
      .width = lesser(room.columns, PH_MAX_IMAGE_SIDE / text->cell_width) * text->cell_width,
      .height = lesser(room.rows, PH_MAX_IMAGE_SIDE / text->cell_height) * text->cell_height,
      .pixel_aspect = room.cell_aspect * (float)text->cell_height / (float)text->cell_width,
      .interactive = text->interactive,
      .busy = text->interactive && terminal_is_busy(&text->tty)};
}

ink_style text_output_ink_style(const text_output *text) {
  ink_style style = {.colors = text->colors, .is_inverted = text->is_inverted};
  /* More ink means more light, which holds only on black: so do not leave that to the theme,
   * unless the user has said what it is. */
  if (text->interactive && !text->is_inverted)
    style.background = nearest_terminal_color(text->colors, (ph_rgba8){0});
  return style;
}

bool text_output_fit_grid(const ph_host *host, text_output *text, const ph_frame *frame) {
  return grid_resize(&text->grid, frame->width / text->cell_width,
                     frame->height / text->cell_height) ||
         ph_fail(host, "out of memory");
}

static bool write_bytes(FILE *stream, const void *context) {
  const text_buffer *bytes = context;
  return fwrite(bytes->bytes, 1, bytes->size, stream) == bytes->size;
}

bool text_output_show_raw(const ph_host *host, text_output *text, const text_buffer *picture,
                          const char *status) {
  if (text->interactive) return terminal_show_raw(host, &text->tty, picture, status);
  if (picture->out_of_memory) return ph_fail(host, "out of memory");
  return frame_files_write(host, &text->files, write_bytes, picture);
}

/* One that starts in the picture is moved left to fit. */
static void draw_label(text_output *text, const ph_label *label) {
  enum { LEAST_CONTRAST = 160 };
  cell_grid *grid = &text->grid;
  float x = label->x / (float)text->cell_width, y = label->y / (float)text->cell_height;
  if (!(x >= 0 && x < (float)grid->columns && y >= 0 && y < (float)grid->rows)) return;
  size_t length = strnlen(label->text, grid->columns);
  cell *first = grid->cells + (size_t)y * grid->columns + lesser((size_t)x, grid->columns - length);
  ink_style style = text_output_ink_style(text);
  for (size_t i = 0; i < length; i++)
    first[i] = (cell){(uint8_t)label->text[i], ink_for(style, label->color, LEAST_CONTRAST),
                      style.background};
}

bool text_output_show_grid(const ph_host *host, text_output *text, const ph_frame *frame) {
  for (size_t i = 0; i < text->label_count; i++) draw_label(text, &text->labels[i]);
  text->label_count = 0;
  if (text->interactive) {
    if (frame->overlay) grid_draw_overlay(&text->grid, frame->overlay);
    return terminal_show(host, &text->tty, &text->grid, frame->status);
  }
  text_buffer lines = {0};
  grid_append_lines(&text->grid, &lines);
  bool shown = text_output_show_raw(host, text, &lines, nullptr);
  text_free(&lines);
  return shown;
}

size_t text_output_watch(void *output, ph_watch *watches, size_t capacity) {
  text_output *text = output;
  return text->interactive ? terminal_watch(&text->tty, watches, capacity) : 0;
}

bool text_output_next_event(void *output, ph_event *event) {
  text_output *text = output;
  if (!text->interactive || !terminal_next_event(&text->tty, event)) return false;
  event->x *= (float)text->cell_width;
  event->y *= (float)text->cell_height;
  return true;
}

void text_output_suspend(void *output) {
  text_output *text = output;
  if (text->interactive) terminal_suspend(&text->tty);
}

void text_output_resume(void *output) {
  text_output *text = output;
  if (text->interactive) terminal_resume(&text->tty);
}

void text_output_rescue(void *output) {
  text_output *text = output;
  if (text->interactive) terminal_rescue(&text->tty);
}

static bool takes_labels(void *output) { return !((text_output *)output)->draws_pixels; }

static void set_labels(void *output, const ph_label *labels, size_t count) {
  text_output *text = output;
  text->labels = labels;
  text->label_count = text->draws_pixels ? 0 : count;
}

const ph_output_labels TEXT_OUTPUT_LABELS = {takes_labels, set_labels};
