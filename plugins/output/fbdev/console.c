#include "console.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <linux/keyboard.h>
#include <linux/tiocl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>
#include <sys/sysmacros.h>
#include <unistd.h>

enum { RELEASE_SIGNAL = SIGUSR1, ACQUIRE_SIGNAL = SIGUSR2 };
enum { OPEN_FLAGS = O_RDWR | O_NOCTTY | O_CLOEXEC };

bool is_virtual_console(int fd) {
  int display;
  return ioctl(fd, KDGETMODE, &display) == 0;
}

/* 0 if unknown. This sees through /dev/tty, /dev/tty0 and /dev/console. */
static int number_of(int fd) {
  unsigned device;
  return is_virtual_console(fd) && ioctl(fd, TIOCGDEV, &device) == 0 ? (int)minor(device) : 0;
}

/* The signals are read and not handled, so that none can run code of a plugin that is unloaded. */
bool console_watch_switches(const ph_host *host, console *vt) {
  if (vt->fd < 0) return true;
  sigset_t both, before;
  sigemptyset(&both);
  sigaddset(&both, RELEASE_SIGNAL);
  sigaddset(&both, ACQUIRE_SIGNAL);
  vt->signals = signalfd(-1, &both, SFD_NONBLOCK | SFD_CLOEXEC);
  if (vt->signals < 0)
    return ph_fail(host, "cannot watch for console switches: %s", strerror(errno));
  pthread_sigmask(SIG_BLOCK, &both, &before);
  vt->blocked_here = both;
  if (sigismember(&before, RELEASE_SIGNAL)) sigdelset(&vt->blocked_here, RELEASE_SIGNAL);
  if (sigismember(&before, ACQUIRE_SIGNAL)) sigdelset(&vt->blocked_here, ACQUIRE_SIGNAL);
  return true;
}

void console_open(console *vt, const framebuffer *fb, int terminal_fd) {
  bool is_own = is_virtual_console(terminal_fd);
  vt->signals = -1;
  vt->fd = is_own ? fcntl(terminal_fd, F_DUPFD_CLOEXEC, 0) : open("/dev/tty0", OPEN_FLAGS);
  vt->number = number_of(vt->fd);
  snprintf(vt->path, sizeof vt->path, "/dev/tty%d", vt->number);
  if (vt->number == 0 || !framebuffer_shows_console(fb, vt->number)) console_close(vt);
}

void console_close(console *vt) {
  console_serve_switches(vt);
  console_give_back(vt);
  if (vt->signals >= 0) {
    console_serve_switches(vt); /* One left pending would be fatal. */
    pthread_sigmask(SIG_UNBLOCK, &vt->blocked_here, nullptr);
    close(vt->signals);
  }
  if (vt->fd >= 0) close(vt->fd);
  vt->fd = vt->signals = -1;
}

void console_take(console *vt) {
  if (vt->fd < 0 || vt->is_taken || ioctl(vt->fd, KDGETMODE, &vt->saved_display) != 0 ||
      ioctl(vt->fd, VT_GETMODE, &vt->saved_switching) != 0)
    return;
  vt->is_taken = true; /* First, so that a signal in between finds something to undo. */
  struct vt_mode ask_first = {
      .mode = VT_PROCESS, .relsig = RELEASE_SIGNAL, .acqsig = ACQUIRE_SIGNAL};
  ioctl(vt->fd, VT_SETMODE, &ask_first);
  ioctl(vt->fd, KDSETMODE, (unsigned long)KD_GRAPHICS);
}

static bool restore(const console *vt, int fd) {
  return ioctl(fd, KDSETMODE, (unsigned long)vt->saved_display) == 0 &&
         ioctl(fd, VT_SETMODE, &vt->saved_switching) == 0;
}

void console_give_back(console *vt) {
  if (!vt->is_taken) return;
  if (!restore(vt, vt->fd)) { /* A login or logout there hangs up every descriptor. */
    int fresh = open(vt->path, OPEN_FLAGS);
    if (fresh >= 0) {
      restore(vt, fresh);
      close(fresh);
    }
  }
  vt->is_taken = false;
}

bool console_serve_switches(const console *vt) {
  bool any = false;
  struct signalfd_siginfo request;
  while (vt->signals >= 0 && read(vt->signals, &request, sizeof request) > 0) {
    any = true;
    /* The kernel needs no answer when it hands the console back. */
    if (request.ssi_signo == RELEASE_SIGNAL) ioctl(vt->fd, VT_RELDISP, 1UL);
  }
  return any;
}

bool console_is_on_show(const console *vt) {
  struct vt_stat state;
  return vt->fd < 0 || (ioctl(vt->fd, VT_GETSTATE, &state) == 0 && state.v_active == vt->number);
}

bool console_has_hung_up(const console *vt) { return vt->fd >= 0 && !is_virtual_console(vt->fd); }

bool console_shift_is_held(const console *vt) {
  enum { ANY_SHIFT = 1 << KG_SHIFT | 1 << KG_SHIFTL | 1 << KG_SHIFTR };
  unsigned char request_then_state = TIOCL_GETSHIFTSTATE;
  return vt->fd >= 0 && ioctl(vt->fd, TIOCLINUX, &request_then_state) == 0 &&
         (request_then_state & ANY_SHIFT);
}
