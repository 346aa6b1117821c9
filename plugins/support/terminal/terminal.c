#include "support/terminal/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/timerfd.h>
#include <unistd.h>

enum { ESCAPE_PAUSE_MS = 100, FOREGROUND_CHECK_MS = 200 };
enum { CLOSE_PATIENCE_MS = 500, RESCUE_PATIENCE_MS = 100 };
enum { KEY_REFRESH = 'L' - '@' };

bool terminal_can_be_interactive(int fd) {
  const char *term = getenv("TERM");
  return isatty(fd) && !(term && strcmp(term, "dumb") == 0);
}

static void start_timer(const terminal *tty, long milliseconds) {
  struct itimerspec once = {.it_value.tv_nsec = milliseconds * 1000000};
  timerfd_settime(tty->timer, 0, &once, NULL);
}

static bool timer_has_run_out(const terminal *tty) {
  uint64_t count;
  return read(tty->timer, &count, sizeof count) > 0;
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
}

/* Sends the rest of a frame, and asks for the next when that is done. */
static void catch_up(terminal *tty) {
  if (tty->outgoing.size == 0) return;
  flush(tty);
  if (tty->outgoing.size == 0) tty->owes_redraw = true;
}

static void start_afresh(terminal *tty) {
  screen_forget(&tty->known);
  tty->owes_redraw = true;
}

static bool take(terminal *tty) {
  if (!device_take(&tty->device)) return false;
  tty->input.size = 0;
  text_append_string(&tty->outgoing, DEVICE_ENTER);
  flush(tty);
  return true;
}

bool terminal_open(const ph_host *host, terminal *tty, int fd) {
  *tty = (terminal){.device.fd = -1, .size = terminal_size_of(fd)};
  tty->timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
  if (tty->timer >= 0 && device_open(&tty->device, fd) && take(tty)) return true;
  ph_fail(host, "cannot use the terminal: %s", strerror(errno));
  terminal_close(tty);
  return false;
}

void terminal_close(terminal *tty) {
  terminal_suspend(tty);
  device_close(&tty->device);
  if (tty->timer >= 0) close(tty->timer);
  screen_forget(&tty->known);
  text_free(&tty->outgoing);
}

static bool has_status_line(const terminal *tty) { return tty->size.rows > 1; }

terminal_size terminal_measure(terminal *tty) {
  terminal_size size = tty->has_gone ? tty->size : terminal_size_of(tty->device.fd);
  if (size.columns != tty->size.columns || size.rows != tty->size.rows ||
      size.cell_aspect != tty->size.cell_aspect)
    start_afresh(tty);
  tty->size = size;
  if (has_status_line(tty)) size.rows--;
  return size;
}

bool terminal_is_busy(const terminal *tty) {
  return !tty->has_gone && (!tty->device.is_taken || tty->outgoing.size > 0);
}

bool terminal_show(const ph_host *host, terminal *tty, const cell_grid *picture,
                   const char *status) {
  if (!is_live(tty)) return true;
  screen_update(&tty->known, picture, &tty->outgoing);
  if (has_status_line(tty))
    screen_update_status(&tty->known, status ? status : "", tty->size.rows - 1, tty->size.columns,
                         &tty->outgoing);
  if (tty->outgoing.out_of_memory) return ph_fail(host, "out of memory");
  flush(tty);
  return true;
}

size_t terminal_watch(const terminal *tty, ph_watch *watches, size_t capacity) {
  size_t count = 0;
  /* A terminal that has gone is always ready, which wakes the host to hear of it. */
  if (count < capacity && tty->device.is_taken && !tty->has_said_quit)
    watches[count++] = (ph_watch){tty->device.fd, true, tty->outgoing.size > 0};
  if (count < capacity) watches[count++] = (ph_watch){tty->timer, true, false};
  return count;
}

static bool read_event(terminal *tty, bool after_pause, ph_event *event) {
  input_queue *input = &tty->input;
  while (!input_take_event(input, event)) {
    ssize_t count =
        device_read(&tty->device, input->bytes + input->size, sizeof input->bytes - input->size);
    if (count < 0) tty->has_gone = true;
    if (count <= 0) {
      if (!after_pause || !input_is_lone_escape(input)) return false;
      input->size = 0;
      *event = (ph_event){.type = PH_EVENT_KEY, .code = KEY_ESCAPE};
      return true;
    }
    input->size += (size_t)count;
    after_pause = false;
    if (input->bytes[input->size - 1] == KEY_ESCAPE) start_timer(tty, ESCAPE_PAUSE_MS);
  }
  return true;
}

bool terminal_next_event(terminal *tty, ph_event *event) {
  bool after_pause = timer_has_run_out(tty);
  if (after_pause && tty->wants_device) terminal_resume(tty);
  catch_up(tty);

  while (is_live(tty) && read_event(tty, after_pause, event)) {
    if (event->type != PH_EVENT_KEY || event->code != KEY_REFRESH) return true;
    start_afresh(tty);
  }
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
  device_give_back(&tty->device, CLOSE_PATIENCE_MS);
}

void terminal_resume(terminal *tty) {
  /* After `bg` or `kill %1`, taking the terminal would stop the process again. */
  tty->wants_device = !device_is_ours(&tty->device);
  if (tty->wants_device) {
    start_timer(tty, FOREGROUND_CHECK_MS);
    return;
  }
  if (!tty->device.is_taken && !take(tty)) tty->has_gone = true;
  start_afresh(tty);
  start_timer(tty, 1); /* Wakes the host, to hear of either. */
}

void terminal_rescue(terminal *tty) {
  int saved_errno = errno;
  device_give_back(&tty->device, RESCUE_PATIENCE_MS);
  errno = saved_errno;
}
