#include "support/terminal/device.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Its first ESC also ends a sequence that was cut short. Clearing the last row makes room for the
 * prompt where there is no alternate screen, as on the Linux console. */
static const char leave[] =
    "\033[m\033[999H\033[K\033[?1016l\033[?1006l\033[?1002l\033[?1000l\033[?7h"
    "\033[?1049l\033[?25h";

enum { STEP_MS = 10 };

void terminal_size_set_cell(terminal_size *size, float width, float height) {
  if (!(width >= 2 && height <= 256 && width <= height && 4 * width >= height)) return;
  size->cell_aspect = width / height;
  size->cell_width = (uint32_t)width;
  size->cell_height = (uint32_t)height;
}

terminal_size terminal_size_of(int fd) {
  terminal_size size = {80, 24, 0.5f, 0, 0};
  struct winsize window;
  if (ioctl(fd, TIOCGWINSZ, &window) != 0 || !window.ws_col || !window.ws_row) return size;
  size.columns = window.ws_col;
  size.rows = window.ws_row;
  /* Some terminals and SSH clients report 640 x 480 whatever their size is. */
  if (!window.ws_ypixel || (window.ws_xpixel == 640 && window.ws_ypixel == 480)) return size;
  terminal_size_set_cell(&size, (float)window.ws_xpixel / (float)size.columns,
                         (float)window.ws_ypixel / (float)size.rows);
  return size;
}

/* O_NONBLOCK on a copy of fd would reach the shell, so the terminal is opened afresh. */
bool device_open(terminal_device *device, int fd) {
  const int flags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
  char name[PATH_MAX];
  int own = tcgetsid(fd) == getsid(0) ? open("/dev/tty", flags) : -1;
  if (own < 0 && ttyname_r(fd, name, sizeof name) == 0) own = open(name, flags);
  *device = (terminal_device){.fd = own, .is_shared = own < 0};
  if (device->is_shared) device->fd = fcntl(fd, F_DUPFD_CLOEXEC, 0);
  return device->fd >= 0;
}

void device_close(terminal_device *device) {
  if (device->fd >= 0) close(device->fd);
  device->fd = -1;
}

bool device_is_ours(const terminal_device *device) {
  pid_t foreground = tcgetpgrp(device->fd);
  return foreground <= 0 || foreground == getpgrp();
}

bool device_take(terminal_device *device) {
  /* A job that starts in the background stops here, before it reads the shell's own modes. */
  if (!device_is_ours(device) && tcdrain(device->fd) != 0) return false;
  if (tcgetattr(device->fd, &device->saved) != 0) return false;
  struct termios raw = device->saved;
  raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
  raw.c_lflag |= NOFLSH; /* Or Ctrl-C would drop what is on its way, in both directions. */
  raw.c_iflag &= ~(tcflag_t)(IXON | ISTRIP);
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  device->is_taken = true; /* First, so that a signal in between finds something to undo. */
  if (tcsetattr(device->fd, TCSANOW, &raw) != 0) device->is_taken = false;
  return device->is_taken;
}

static bool is_ready(const terminal_device *device, short events, int timeout_ms) {
  struct pollfd watched = {.fd = device->fd, .events = events};
  return poll(&watched, 1, timeout_ms) > 0;
}

static bool is_passing_error(void) { return errno == EAGAIN || errno == EINTR; }

ssize_t device_read(const terminal_device *device, void *bytes, size_t capacity) {
  if (!is_ready(device, POLLIN, 0)) return 0;
  ssize_t count = read(device->fd, bytes, capacity);
  if (count > 0) return count;
  return count < 0 && is_passing_error() ? 0 : -1;
}

ssize_t device_write(const terminal_device *device, const char *bytes, size_t size) {
  enum { SAFE_BLOCKING_WRITE = 128 };
  if (device->is_shared) {
    if (!is_ready(device, POLLOUT, 0)) return 0;
    if (size > SAFE_BLOCKING_WRITE) size = SAFE_BLOCKING_WRITE;
  }
  ssize_t count = write(device->fd, bytes, size);
  return count < 0 && is_passing_error() ? 0 : count;
}

static bool send_all(const terminal_device *device, const char *bytes, int timeout_ms) {
  for (int waited = 0; waited <= timeout_ms; waited += STEP_MS) {
    ssize_t count = device_write(device, bytes, strlen(bytes));
    if (count < 0) return true; /* Nobody is left to tell. */
    bytes += count;
    if (!*bytes) return true;
    poll(nullptr, 0, STEP_MS);
  }
  return false;
}

static bool send_leave(const terminal_device *device, int timeout_ms) {
  const char *cleanup = device->cleanup;
  return (!cleanup || send_all(device, cleanup, timeout_ms)) && send_all(device, leave, timeout_ms);
}

static void discard_answers(terminal_device *device, int timeout_ms) {
  char before = 0; /* An answer ends with "0n". The terminal's name may hold an 'n' too. */
  for (int waited = 0; device->answers_due > 0 && waited < timeout_ms; waited += STEP_MS) {
    char bytes[1024];
    is_ready(device, POLLIN, STEP_MS);
    ssize_t count = device_read(device, bytes, sizeof bytes);
    if (count < 0) return;
    for (ssize_t i = 0; i < count; before = bytes[i++])
      if (before == '0' && bytes[i] == 'n') device->answers_due--;
  }
}

static void leave_screen(terminal_device *device, int timeout_ms) {
  if (send_leave(device, timeout_ms)) {
    /* Mouse reports keep coming until the terminal has read that, which the answer shows. */
    if (device->gets_answers && send_all(device, DEVICE_ASK_STATUS, timeout_ms))
      device->answers_due++;
    discard_answers(device, 4 * timeout_ms);
  } else {
    tcflush(device->fd, TCOFLUSH);
    send_leave(device, timeout_ms);
  }
  device->answers_due = 0;
}

void device_give_back(terminal_device *device, int timeout_ms) {
  if (!device->is_taken) return;
  /* A second Ctrl-C must not end the process halfway through. */
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  if (!device->is_keyboard_only) leave_screen(device, timeout_ms);
  tcflush(device->fd, TCIFLUSH); /* Unread mouse reports would land on the shell's prompt. */
  tcsetattr(device->fd, TCSANOW, &device->saved);
  device->is_taken = false; /* Last, so that a crash on another thread still finishes the job. */
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}
