/* A framebuffer device, in whatever mode it is in. */
#ifndef FBDEV_FRAMEBUFFER_H
#define FBDEV_FRAMEBUFFER_H

#include "layout.h"

typedef struct {
  const char *path;
  int fd;
  struct fb_fix_screeninfo fixed;
  struct fb_var_screeninfo mode;
  pixel_layout layout;
  void *mapping;
  size_t mapping_size;
  uint8_t *memory;   /* Within the mapping. */
  uint8_t *snapshot; /* The rows that were on show, or nullptr. */
} framebuffer;

/* `path` is kept. Close it also after a failure. */
bool framebuffer_open(const ph_host *host, framebuffer *fb, const char *path);
void framebuffer_close(framebuffer *fb);

/* Another console or program may have changed the mode, or panned. */
bool framebuffer_mode_has_changed(const framebuffer *fb, struct fb_var_screeninfo *mode);
bool framebuffer_follow_mode(const ph_host *host, framebuffer *fb);

/* Turns the display on, and makes the driver's colour tables pass each level through. */
void framebuffer_wake(const framebuffer *fb);

/* Shows what has been written, on a panel that waits to be told. Async-signal-safe. */
void framebuffer_flush(const framebuffer *fb);

/* Whether the kernel draws the console with that number, from 1, on this device. */
bool framebuffer_shows_console(const framebuffer *fb, int number);

/* For where no console will repaint the screen. Putting back is async-signal-safe. */
void framebuffer_take_snapshot(framebuffer *fb);
void framebuffer_put_snapshot_back(const framebuffer *fb);

#endif
