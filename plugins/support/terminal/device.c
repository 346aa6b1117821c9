#include "support/terminal/device.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Its first ESC also ends a sequence that was cut short. */
static const char leave[] = "\033[m\033[?1006l\033[?1002l\033[?1000l\033[?7h\033[?1049l\033[?25h";

terminal_size terminal_size_of(int fd) {
  terminal_size size = {80, 24, 0.5f};
  struct winsize window;
  if (ioctl(fd, TIOCGWINSZ, &window) != 0 || !window.ws_col || !window.ws_row) return size;
  size.columns = window.ws_col;
  size.rows = window.ws_row;
  /* Some terminals and SSH clients report 640 x 480 whatever their size is. */
  if (!window.ws_ypixel || (window.ws_xpixel == 640 && window.ws_ypixel == 480)) return size;
  float aspect =
      (float)window.ws_xpixel * (float)size.rows / ((float)window.ws_ypixel * (float)size.columns);
  if (aspect >= 0.25f && aspect <= 1) size.cell_aspect = aspect;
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

static bool send_leave(const terminal_device *device, int patience_ms) {
  enum { STEP_MS = 10 };
  size_t sent = 0;
  for (int waited = 0; waited <= patience_ms; waited += STEP_MS) {
    ssize_t count = device_write(device, leave + sent, sizeof leave - 1 - sent);
    if (count < 0) return true; /* Nobody is left to tell. */
    sent += (size_t)count;
    if (sent == sizeof leave - 1) return true;
    poll(NULL, 0, STEP_MS);
  }
  return false;
}

void device_give_back(terminal_device *device, int patience_ms) {
  if (!device->is_taken) return;
  if (!send_leave(device, patience_ms)) {
    tcflush(device->fd, TCOFLUSH);
    send_leave(device, patience_ms);
  }
  tcflush(device->fd, TCIFLUSH); /* Unread mouse reports would land on the shell's prompt. */
  tcsetattr(device->fd, TCSANOW, &device->saved);
  device->is_taken = false; /* Last, so that a signal in between still finishes the job. */
}
