/* A terminal device: its size, and taking it over and giving it back. */
#ifndef SUPPORT_TERMINAL_DEVICE_H
#define SUPPORT_TERMINAL_DEVICE_H

#include <stdatomic.h>
#include <stdint.h>
#include <sys/types.h>
#include <termios.h>

typedef struct {
  uint32_t columns, rows;
  float cell_aspect;                /* A cell's width over its height. */
  uint32_t cell_width, cell_height; /* In pixels; zero if unknown. */
} terminal_size;

/* What the descriptor does not tell is taken to be 80 x 24, in cells of 1:2. */
terminal_size terminal_size_of(int fd);

/* Sets the cell's size in pixels, and its aspect, unless no font is like that. */
void terminal_size_set_cell(terminal_size *size, float width, float height);

typedef struct {
  int fd;
  bool is_shared;        /* With the shell, so it must stay blocking. */
  bool is_keyboard_only; /* Nothing is ever sent to it. */
  atomic_bool is_taken;
  atomic_bool gets_answers;    /* Until it does, and once it has stopped, the link is not paced. */
  atomic_int answers_due;      /* Status requests that were sent and are not answered yet. */
  const char *_Atomic cleanup; /* Sent first on giving it back, or nullptr. */
  struct termios saved;
} terminal_device;

/* Opens the terminal that fd is on, for reading and writing. False, with errno set, on failure. */
bool device_open(terminal_device *device, int fd);
void device_close(terminal_device *device);

/* False while the shell has the terminal, after `bg`. */
bool device_is_ours(const terminal_device *device);

/* Sets raw keys, with the signal keys left on. The caller then sends DEVICE_ENTER. */
bool device_take(terminal_device *device);

/* The alternate screen, no cursor, no wrapping, and mouse drags in the SGR encoding. */
#define DEVICE_ENTER "\033[?1049h\033[?25l\033[?7l\033[?1000h\033[?1002h\033[?1006h"

/* The terminal answers when it has taken in all that came before. */
#define DEVICE_ASK_STATUS "\033[5n"

/* Undoes both, if taken, and discards the answers that are due, which would otherwise be typed at
 * the shell. Async-signal-safe. After `timeout_ms`, it gives up on what blocks it. */
void device_give_back(terminal_device *device, int timeout_ms);

/* These never block. They return how many bytes passed, or -1 if the terminal has gone. */
ssize_t device_read(const terminal_device *device, void *bytes, size_t capacity);
ssize_t device_write(const terminal_device *device, const char *bytes, size_t size);

#endif
