/* The virtual console that shares the screen: keeping its text off the picture, and letting the
 * user switch to another and back. */
#ifndef FBDEV_CONSOLE_H
#define FBDEV_CONSOLE_H

#include <linux/vt.h>
#include <signal.h>
#include <stdatomic.h>

#include "framebuffer.h"

typedef struct {
  int fd; /* -1 if there is none to be had. Every function allows that. */
  int number;
  char path[32];
  int signals; /* Where the kernel's requests to switch arrive. */
  sigset_t blocked_here;
  atomic_bool is_taken;
  int saved_display;
  struct vt_mode saved_switching;
} console;

bool is_virtual_console(int fd);

/* Opens the console that `terminal_fd` is on; or else, as over SSH, the one on show, if it can. */
void console_open(console *vt, const framebuffer *fb, int terminal_fd);
/* Before it is taken. */
bool console_watch_switches(const ph_host *host, console *vt);
void console_close(console *vt);

void console_take(console *vt);
/* Async-signal-safe. */
void console_give_back(console *vt);

/* Grants the switches that wait, so call it only between frames. True if there were any. */
bool console_serve_switches(const console *vt);

/* False while another console has the screen. */
bool console_is_on_show(const console *vt);

/* Someone has logged in or out there, and so wants it back. */
bool console_has_hung_up(const console *vt);

/* Neither the mouse nor the console's arrow keys tell this themselves. */
bool console_shift_is_held(const console *vt);

#endif
