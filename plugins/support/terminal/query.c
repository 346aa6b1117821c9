#include "support/terminal/query.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "support/terminal/device.h"
#include "support/terminal/input.h"
#include "support/terminal/timer.h"

/* Only what is no real terminal makes the user wait so long. */
enum { LOCAL_TIMEOUT_MS = 500, REMOTE_TIMEOUT_MS = 2000 };

static bool is_ready_in_time(const terminal_device *device, short events, int timer) {
  struct pollfd watched[] = {{.fd = device->fd, .events = events}, {.fd = timer, .events = POLLIN}};
  return poll(watched, 2, -1) > 0 && !watched[1].revents;
}

static bool send_in_time(const terminal_device *device, const char *bytes, int timer) {
  while (*bytes && is_ready_in_time(device, POLLOUT, timer)) {
    ssize_t count = device_write(device, bytes, strlen(bytes));
    if (count < 0) break;
    bytes += count;
  }
  return !*bytes;
}

/* A byte at a time, so that what is typed after the last answer stays with the terminal. */
static void read_answers(const terminal_device *device, int timer, terminal_replies *replies,
                         ph_typed_keys *typed) {
  input_queue input = {.replies = *replies};
  input.replies.has_attributes = false;
  while (!input.replies.has_attributes && is_ready_in_time(device, POLLIN, timer)) {
    ssize_t count = device_read(device, input.bytes + input.size, 1);
    if (count < 0) break;
    input.size += (size_t)count;
    for (ph_event event; input_take_event(&input, &event);)
      if (typed && typed->count < PH_MAX_TYPED_KEYS && event.type == PH_EVENT_KEY)
        typed->keys[typed->count++] = event;
  }
  *replies = input.replies;
}

static void exchange(const terminal_device *device, const char *questions,
                     terminal_replies *replies, ph_typed_keys *typed) {
  if (!typed && poll(&(struct pollfd){.fd = device->fd, .events = POLLIN}, 1, 0) > 0) return;
  int timer = timer_open();
  if (timer < 0) return;
  timer_start(timer, getenv("SSH_CONNECTION") ? REMOTE_TIMEOUT_MS : LOCAL_TIMEOUT_MS);
  /* The cursor is put back, and the line cleared of a question that was printed. */
  if (send_in_time(device, "\0337", timer) && send_in_time(device, questions, timer) &&
      send_in_time(device, "\0338\033[K" ASK_ATTRIBUTES, timer))
    read_answers(device, timer, replies, typed);
  close(timer);
}

void terminal_query(int fd, const char *questions, terminal_replies *replies,
                    ph_typed_keys *typed) {
  terminal_device device;
  if (!device_open(&device, fd)) return;
  /* Nobody would restore the modes after a Ctrl-C here, so it waits. */
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  if (device_is_ours(&device) && device_take(&device)) {
    exchange(&device, questions, replies, typed);
    tcsetattr(device.fd, TCSANOW, &device.saved);
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  device_close(&device);
}
