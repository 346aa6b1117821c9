/* A full-screen terminal for an output plugin: a picture of cells above a status line, with keys
 * and the mouse. Nothing here blocks on a slow link, but giving the terminal back. */
#ifndef SUPPORT_TERMINAL_TERMINAL_H
#define SUPPORT_TERMINAL_TERMINAL_H

#include "support/terminal/device.h"
#include "support/terminal/input.h"
#include "support/terminal/pacing.h"
#include "support/terminal/screen.h"

typedef struct {
  terminal_device device;
  terminal_size size;
  screen known;
  input_queue input;
  text_buffer outgoing;
  size_t sent; /* Of outgoing. */
  pacer pace;
  int timer; /* Ends the wait after a lone ESC, and looks for `fg` while in the background. */
  uint32_t repaint_count; /* Rises whenever the screen has lost its contents. */
  uint32_t news_seen;
  const char *questions; /* Asked each time that it is taken, or nullptr. */
  bool awaits_answers;   /* To those, for a moment. */
  bool has_set_pixel_mouse;
  bool wants_device, owes_redraw, has_gone, has_said_quit;
} terminal;

/* Whether fd is a terminal that can move its cursor. */
bool terminal_can_be_interactive(int fd);

/* Takes over the terminal that fd is on. Keys come from it too, whatever standard input is.
 * `questions` may be nullptr; if not, it is busy for a moment until they are answered. */
bool terminal_open(const ph_host *host, terminal *tty, int fd, const char *questions);
/* Takes its keys alone. Nothing may be shown on it. */
bool terminal_open_keyboard(const ph_host *host, terminal *tty, int fd);
void terminal_close(terminal *tty);

/* Looks for a resize, and gives the room for the picture. */
terminal_size terminal_measure(terminal *tty);

/* While earlier frames are still on their way, or the shell has the terminal. */
bool terminal_is_busy(const terminal *tty);

/* From the next frame on, the pointer comes in fractions of a cell, if the terminal can. It must
 * have been asked ASK_PIXEL_MOUSE. */
void terminal_want_pixel_mouse(terminal *tty);

/* `status` may be nullptr. */
bool terminal_show(const ph_host *host, terminal *tty, const cell_grid *picture,
                   const char *status);

/* Sends bytes that draw a picture from the top left corner, such as sixels; there may be none. */
bool terminal_show_raw(const ph_host *host, terminal *tty, const text_buffer *picture,
                       const char *status);

/* As in ph_output_functions, but that the pointer is in cells. */
size_t terminal_watch(const terminal *tty, ph_watch *watches, size_t capacity);
bool terminal_next_event(terminal *tty, ph_event *event);
void terminal_suspend(terminal *tty);
void terminal_resume(terminal *tty);
void terminal_rescue(terminal *tty);

#endif
