/* The output that draws with ASCII characters: live on a terminal, or as lines of text. */
#include <pinhole/plugin.h>

#include "art.h"
#include "support/file/frame_files.h"
#include "support/terminal/terminal.h"

enum { MAX_COLUMNS = PH_MAX_IMAGE_SIDE / CELL_WIDTH, MAX_ROWS = PH_MAX_IMAGE_SIDE / CELL_HEIGHT };

typedef struct {
  bool interactive;
  terminal tty;       /* If interactive. */
  frame_files files;  /* If not. */
  terminal_size size; /* If interactive, the most that is wanted. */
  art_style style;
  cell_grid grid;
} ascii_output;

static uint32_t at_most(uint32_t value, uint32_t limit) { return value < limit ? value : limit; }

static bool start_live(const ph_host *host, ascii_output *ascii) {
  ascii->size = (terminal_size){MAX_COLUMNS, MAX_ROWS, 0};
  ascii->style.colors = color_depth_from_environment();
  /* More ink means more light, which holds only on black: so do not leave it to the theme. */
  ascii->style.background = nearest_terminal_color(ascii->style.colors, (ph_rgba8){0});
  return terminal_open(host, &ascii->tty, STDOUT_FILENO);
}

static bool start_lines(const ph_host *host, ascii_output *ascii,
                        const ph_output_options *options) {
  bool on_terminal = !options->path && isatty(STDOUT_FILENO);
  ascii->size = terminal_size_of(on_terminal ? STDOUT_FILENO : -1);
  if (on_terminal) {
    ascii->style.colors = color_depth_from_environment();
    if (ascii->size.rows > 1) ascii->size.rows--; /* For the prompt. */
  }
  return frame_files_open(host, &ascii->files, options->path ? options->path : "-",
                          options->frame_count);
}

static bool start(const ph_host *host, ascii_output *ascii, const ph_output_options *options) {
  if (options->width > MAX_COLUMNS || options->height > MAX_ROWS)
    return ph_fail(host, "text can be at most %dx%d cells", MAX_COLUMNS, MAX_ROWS);
  /* A single frame would vanish with the alternate screen, so it is printed. */
  ascii->interactive =
      !options->path && options->frame_count != 1 && terminal_can_be_interactive(STDOUT_FILENO);
  if (!(ascii->interactive ? start_live(host, ascii) : start_lines(host, ascii, options)))
    return false;
  ascii->size.columns = options->width ? options->width : at_most(ascii->size.columns, MAX_COLUMNS);
  ascii->size.rows = options->height ? options->height : at_most(ascii->size.rows, MAX_ROWS);
  return true;
}

static void *open_ascii(const ph_host *host, const ph_output_options *options) {
  ascii_output *ascii = calloc(1, sizeof *ascii);
  if (ascii ? start(host, ascii, options) : ph_fail(host, "out of memory")) return ascii;
  free(ascii);
  return NULL;
}

static ph_surface surface_of_ascii(void *output) {
  ascii_output *ascii = output;
  terminal_size room = ascii->interactive ? terminal_measure(&ascii->tty) : ascii->size;
  return (ph_surface){.width = at_most(ascii->size.columns, room.columns) * CELL_WIDTH,
                      .height = at_most(ascii->size.rows, room.rows) * CELL_HEIGHT,
                      .pixel_aspect = room.cell_aspect * CELL_HEIGHT / CELL_WIDTH,
                      .interactive = ascii->interactive,
                      .busy = ascii->interactive && terminal_is_busy(&ascii->tty),
                      .wants_distances = true};
}

static bool write_lines(FILE *stream, const void *grid) {
  text_buffer text = {0};
  grid_append_lines(grid, &text);
  bool written = !text.out_of_memory && fwrite(text.bytes, 1, text.size, stream) == text.size;
  text_free(&text);
  return written;
}

static bool present(const ph_host *host, void *output, const ph_frame *frame) {
  ascii_output *ascii = output;
  if (!grid_resize(&ascii->grid, frame->width / CELL_WIDTH, frame->height / CELL_HEIGHT))
    return ph_fail(host, "out of memory");
  draw_art(host, frame, ascii->style, &ascii->grid);
  if (!ascii->interactive) return frame_files_write(host, &ascii->files, write_lines, &ascii->grid);
  if (frame->overlay) grid_draw_overlay(&ascii->grid, frame->overlay);
  return terminal_show(host, &ascii->tty, &ascii->grid, frame->status);
}

static bool close_ascii(const ph_host *host, void *output) {
  ascii_output *ascii = output;
  if (ascii->interactive) terminal_close(&ascii->tty);
  bool closed = ascii->interactive || frame_files_close(host, &ascii->files);
  grid_free(&ascii->grid);
  free(ascii);
  return closed;
}

static size_t watch(void *output, ph_watch *watches, size_t capacity) {
  ascii_output *ascii = output;
  return ascii->interactive ? terminal_watch(&ascii->tty, watches, capacity) : 0;
}

static bool next_event(void *output, ph_event *event) {
  ascii_output *ascii = output;
  if (!ascii->interactive || !terminal_next_event(&ascii->tty, event)) return false;
  event->x *= CELL_WIDTH;
  event->y *= CELL_HEIGHT;
  return true;
}

static void suspend(void *output) {
  ascii_output *ascii = output;
  if (ascii->interactive) terminal_suspend(&ascii->tty);
}

static void resume(void *output) {
  ascii_output *ascii = output;
  if (ascii->interactive) terminal_resume(&ascii->tty);
}

static void rescue(void *output) {
  ascii_output *ascii = output;
  if (ascii->interactive) terminal_rescue(&ascii->tty);
}

static const ph_output_functions functions = {
    open_ascii, surface_of_ascii, present, close_ascii, watch, next_event, suspend, resume, rescue};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_OUTPUT,
    .name = "ascii",
    .summary = "Draws with ASCII characters, on a terminal or as text",
    .functions = &functions};
