#include "keyboard.h"

#include <fcntl.h>
#include <unistd.h>

#include "console.h"

/* A new descriptor, or -1. */
static int find_terminal(void) {
  for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
    if (isatty(fd)) return fcntl(fd, F_DUPFD_CLOEXEC, 0);
  return -1;
}

bool keyboard_open(const ph_host *host, keyboard *keys) {
  int fd = find_terminal();
  if (fd < 0) return true;
  keys->is_open = !is_virtual_console(fd) && terminal_can_be_interactive(fd)
                      ? terminal_open(host, &keys->tty, fd, nullptr)
                      : terminal_open_keyboard(host, &keys->tty, fd);
  close(fd);
  return keys->is_open;
}

void keyboard_close(keyboard *keys) {
  if (keys->is_open) terminal_close(&keys->tty);
  keys->is_open = false;
  grid_free(&keys->notice);
}

bool keyboard_show_notice(const ph_host *host, keyboard *keys, const char *device,
                          const ph_frame *frame) {
  if (!keys->is_open || keys->tty.device.is_keyboard_only || terminal_is_busy(&keys->tty))
    return true;
  terminal_size room = terminal_measure(&keys->tty);
  if (!grid_resize(&keys->notice, room.columns, room.rows)) return ph_fail(host, "out of memory");
  for (size_t i = 0; i < (size_t)room.columns * room.rows; i++)
    keys->notice.cells[i] = (cell){.character = ' '};
  char text[256];
  snprintf(text, sizeof text, "The picture is on %.80s.\nKeys and the mouse work here.", device);
  grid_draw_overlay(&keys->notice, frame->overlay ? frame->overlay : text);
  return terminal_show(host, &keys->tty, &keys->notice, frame->status);
}

bool keyboard_next_event(keyboard *keys, ph_event *event) {
  if (!keys->is_open || !terminal_next_event(&keys->tty, event)) return false;
  event->x /= (float)keys->tty.size.columns;
  event->y /= (float)keys->tty.size.rows;
  return true;
}
