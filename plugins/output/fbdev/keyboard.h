/* The terminal that the viewer was started from, which gives the keys. If it is not the console,
 * as over SSH, it also says where the picture is, and shows the status. */
#ifndef FBDEV_KEYBOARD_H
#define FBDEV_KEYBOARD_H

#include "support/terminal/terminal.h"

/* Zero is no keyboard, as in a service. */
typedef struct {
  bool is_open;
  terminal tty;
  cell_grid notice;
} keyboard;

bool keyboard_open(const ph_host *host, keyboard *keys);
void keyboard_close(keyboard *keys);

/* False from Ctrl-Z until `fg`. */
static inline bool keyboard_is_in_foreground(const keyboard *keys) {
  return !keys->is_open || keys->tty.device.is_taken;
}

/* Dropped while the link is slow; PH_EVENT_REDRAW follows. */
bool keyboard_show_notice(const ph_host *host, keyboard *keys, const char *device,
                          const ph_frame *frame);

/* The terminal's own pointer is given as fractions of its width and height. */
bool keyboard_next_event(keyboard *keys, ph_event *event);

#endif
