#include "support/terminal/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/terminal/timer.h"

enum {
  ESCAPE_PAUSE_MS = 100,
  STRING_PAUSE_MS = 700,
  FOREGROUND_CHECK_MS = 200,
  ANSWER_WAIT_MS = 400
};
enum { CLOSE_TIMEOUT_MS = 500, RESCUE_TIMEOUT_MS = 100 };
enum { KEY_REFRESH = 'L' - '@' };

bool terminal_can_be_interactive(int fd) {
  const char *term = getenv("TERM");
  return isatty(fd) && !(term && strcmp(term, "dumb") == 0);
}

static bool is_live(const terminal *tty) { return tty->device.is_taken && !tty->has_gone; }

/* Sends as much as the terminal takes now. */
static void flush(terminal *tty) {
  while (is_live(tty) && tty->sent < tty->outgoing.size) {
    ssize_t count =
        device_write(&tty->device, tty->outgoing.bytes + tty->sent, tty->outgoing.size - tty->sent);
    if (count == 0) return;
    if (count < 0)
      tty->has_gone = true;
    else
      tty->sent += (size_t)count;
  }
  tty->sent = tty->outgoing.size = 0;
  pacer_note_sent(&tty->pace, &tty->device);
}

/* Sends the rest of a frame and counts the answers. When that frees the link, asks for a frame. */
static void catch_up(terminal *tty) {
  bool was_busy = terminal_is_busy(tty);
  if (tty->input.replies.has_attributes) tty->awaits_answers = false;
  flush(tty);
  pacer_update(&tty->pace, &tty->device, tty->input.replies.status_count);
  tty->input.replies.status_count = 0;
  if (was_busy && !terminal_is_busy(tty)) tty->owes_redraw = true;
  if (tty->news_seen != tty->input.replies.news_count) tty->owes_redraw = true;
  tty->news_seen = tty->input.replies.news_count;
}

static void invalidate_screen(terminal *tty) {
  screen_forget(&tty->known);
  tty->repaint_count++;
  tty->owes_redraw = true;
}

static bool take(terminal *tty) {
  if (!device_take(&tty->device)) return false;
  tty->input.size = 0;
  tty->input.in_string = false;
  if (tty->device.is_keyboard_only) return true;
  tty->has_set_pixel_mouse = false;
  tty->input.replies.pixel_mouse = PIXEL_MOUSE_LACKING;
  text_append_string(&tty->outgoing, DEVICE_ENTER);
  if (tty->questions) text_append_string(&tty->outgoing, tty->questions);
  text_append_string(&tty->outgoing, ASK_CELL_SIZE ASK_ATTRIBUTES);
  pacer_ask(&tty->pace, &tty->outgoing);
  flush(tty);
  return true;
}

static bool open_as(const ph_host *host, terminal *tty, int fd, bool is_keyboard_only,
                    const char *questions) {
  *tty = (terminal){.device.fd = -1, .size = terminal_size_of(fd), .questions = questions};
  tty->timer = timer_open();
  tty->pace.timer = timer_open();
  if (tty->timer >= 0 && tty->pace.timer >= 0 && device_open(&tty->device, fd)) {
    tty->device.is_keyboard_only = is_keyboard_only;
    if (take(tty)) return true;
  }
  ph_fail(host, "cannot use the terminal: %s", strerror(errno));
  terminal_close(tty);
  return false;
}

bool terminal_open(const ph_host *host, terminal *tty, int fd, const char *questions) {
  if (!open_as(host, tty, fd, false, questions)) return false;
  tty->awaits_answers = questions != nullptr;
  if (questions) timer_start(tty->timer, ANSWER_WAIT_MS);
  return true;
}

bool terminal_open_keyboard(const ph_host *host, terminal *tty, int fd) {
  return open_as(host, tty, fd, true, nullptr);
}

void terminal_close(terminal *tty) {
  terminal_suspend(tty);
  device_close(&tty->device);
  if (tty->timer >= 0) close(tty->timer);
  if (tty->pace.timer >= 0) close(tty->pace.timer);
  screen_forget(&tty->known);
  text_free(&tty->outgoing);
}

static bool has_status_line(const terminal *tty) { return tty->size.rows > 1; }

terminal_size terminal_measure(terminal *tty) {
  terminal_size size = tty->has_gone ? tty->size : terminal_size_of(tty->device.fd);
  const terminal_replies *replies = &tty->input.replies;
  bool is_resized = size.columns != tty->size.columns || size.rows != tty->size.rows;
  bool asks_cell_size = !size.cell_width && replies->cell_width; /* The font may be another. */
  if (is_resized && is_live(tty) && (asks_cell_size || replies->sixel_width)) {
    if (asks_cell_size) text_append_string(&tty->outgoing, ASK_CELL_SIZE);
    if (replies->sixel_width) text_append_string(&tty->outgoing, ASK_SIXEL_LIMITS);
    pacer_ask(&tty->pace, &tty->outgoing);
  }
  if (!size.cell_width)
    terminal_size_set_cell(&size, (float)replies->cell_width, (float)replies->cell_height);
  if (is_resized || size.cell_aspect != tty->size.cell_aspect) invalidate_screen(tty);
  tty->size = size;
  if (has_status_line(tty)) size.rows--;
  return size;
}

bool terminal_is_busy(const terminal *tty) {
  return !tty->has_gone && (!tty->device.is_taken || tty->awaits_answers ||
                            tty->outgoing.size > 0 || pacer_is_waiting(&tty->device));
}

/* The answer to the second question marks where the reports turn from cells to pixels. */
void terminal_want_pixel_mouse(terminal *tty) {
  if (tty->has_set_pixel_mouse || tty->input.replies.pixel_mouse != PIXEL_MOUSE_OFF ||
      !tty->size.cell_width || !is_live(tty))
    return;
  text_append_string(&tty->outgoing, "\033[?1016h" ASK_PIXEL_MOUSE);
  tty->has_set_pixel_mouse = true;
}

static bool finish_frame(const ph_host *host, terminal *tty, const char *status) {
  if (has_status_line(tty))
    screen_update_status(&tty->known, status ? status : "", tty->size.rows - 1, tty->size.columns,
                         &tty->outgoing);
  if (tty->outgoing.size > 0 && tty->device.gets_answers) pacer_ask(&tty->pace, &tty->outgoing);
  if (tty->outgoing.out_of_memory) return ph_fail(host, "out of memory");
  flush(tty);
  return true;
}

bool terminal_show(const ph_host *host, terminal *tty, const cell_grid *picture,
                   const char *status) {
  if (!is_live(tty)) return true;
  screen_update(&tty->known, picture, &tty->outgoing);
  return finish_frame(host, tty, status);
}

bool terminal_show_raw(const ph_host *host, terminal *tty, const text_buffer *picture,
                       const char *status) {
  if (!is_live(tty)) return true;
  if (picture->out_of_memory) return ph_fail(host, "out of memory");
  if (tty->known.shown.cells || !tty->known.status.bytes) screen_clear(&tty->known, &tty->outgoing);
  if (picture->size > 0) text_append_string(&tty->outgoing, "\033[H");
  text_append(&tty->outgoing, picture->bytes, picture->size);
  return finish_frame(host, tty, status);
}

size_t terminal_watch(const terminal *tty, ph_watch *watches, size_t capacity) {
  size_t count = 0;
  /* A terminal that has gone is always ready, which wakes the host to hear of it. */
  if (count < capacity && tty->device.is_taken && !tty->has_said_quit)
    watches[count++] = (ph_watch){tty->device.fd, true, tty->outgoing.size > 0};
  if (count < capacity) watches[count++] = (ph_watch){tty->timer, true, false};
  if (count < capacity) watches[count++] = (ph_watch){tty->pace.timer, true, false};
  return count;
}

static bool read_event(terminal *tty, bool after_pause, ph_event *event) {
  input_queue *input = &tty->input;
  while (!input_take_event(input, event)) {
    if (!after_pause && input->in_string) timer_start(tty->timer, STRING_PAUSE_MS);
    ssize_t count =
        device_read(&tty->device, input->bytes + input->size, sizeof input->bytes - input->size);
    if (count < 0) tty->has_gone = true;
    if (count <= 0) {
      if (after_pause && input->in_string) { /* It was a key with Alt, and will never end. */
        input->in_string = false;
        input->size = 0;
      }
      if (!after_pause || !input_is_lone_escape(input)) return false;
      input->size = 0;
      *event = (ph_event){.type = PH_EVENT_KEY, .code = KEY_ESCAPE};
      return true;
    }
    input->size += (size_t)count;
    after_pause = false;
    if (input->bytes[input->size - 1] == KEY_ESCAPE) timer_start(tty->timer, ESCAPE_PAUSE_MS);
  }
  return true;
}

bool terminal_next_event(terminal *tty, ph_event *event) {
  bool after_pause = timer_has_run_out(tty->timer);
  if (after_pause && tty->wants_device) terminal_resume(tty);
  if (after_pause && tty->awaits_answers) {
    tty->awaits_answers = false;
    tty->owes_redraw = true;
  }

  while (is_live(tty) && read_event(tty, after_pause, event)) {
    if (tty->input.replies.pixel_mouse == PIXEL_MOUSE_ON && tty->size.cell_width) {
      event->x /= (float)tty->size.cell_width;
      event->y /= (float)tty->size.cell_height;
    }
    if (event->type != PH_EVENT_KEY || event->code != KEY_REFRESH) return true;
    invalidate_screen(tty);
  }
  catch_up(tty);
  if (tty->has_gone && !tty->has_said_quit) {
    tty->has_said_quit = true;
    *event = (ph_event){.type = PH_EVENT_QUIT};
    return true;
  }
  if (!tty->owes_redraw) return false;
  tty->owes_redraw = false;
  *event = (ph_event){.type = PH_EVENT_REDRAW};
  return true;
}

void terminal_suspend(terminal *tty) {
  tty->wants_device = false;
  tty->sent = tty->outgoing.size = 0;
  tty->pace.unsent = 0;
  tty->device.answers_due -= (int)tty->input.replies.status_count;
  tty->input.replies.status_count = 0;
  /* A terminal that has never answered is not waited for long. */
  device_give_back(&tty->device, tty->device.gets_answers ? CLOSE_TIMEOUT_MS : RESCUE_TIMEOUT_MS);
}

void terminal_resume(terminal *tty) {
  /* After `bg` or `kill %1`, taking the terminal would stop the process again. */
  tty->wants_device = !device_is_ours(&tty->device);
  if (tty->wants_device) {
    timer_start(tty->timer, FOREGROUND_CHECK_MS);
    return;
  }
  if (!tty->device.is_taken && !take(tty)) tty->has_gone = true;
  invalidate_screen(tty);
  timer_start(tty->timer, 1); /* Wakes the host, to hear of either. */
}

void terminal_rescue(terminal *tty) {
  int saved_errno = errno;
  device_give_back(&tty->device, RESCUE_TIMEOUT_MS);
  errno = saved_errno;
}
