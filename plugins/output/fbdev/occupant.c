#include "occupant.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MOST_CONSOLE_DRIVERS = 16 };

typedef struct {
  char text[64];
} attribute;

/* Empty if there is none. */
static attribute read_attribute(const char *path) {
  attribute value = {""};
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0) return value;
  if (read(fd, value.text, sizeof value.text - 1) < 0) value.text[0] = '\0';
  close(fd);
  return value;
}

static bool kernel_draws_consoles(void) {
  for (int i = 0; i < MOST_CONSOLE_DRIVERS; i++) {
    char name[64], bind[64];
    snprintf(name, sizeof name, "/sys/class/vtconsole/vtcon%d/name", i);
    snprintf(bind, sizeof bind, "/sys/class/vtconsole/vtcon%d/bind", i);
    if (strstr(read_attribute(name).text, "frame buffer"))
      return read_attribute(bind).text[0] == '1';
  }
  return false;
}

/* The number of the console on show, if the kernel draws it on this framebuffer; or 0. */
static int shown_console(const framebuffer *fb) {
  attribute active = read_attribute("/sys/class/tty/tty0/active");
  int number = (int)strtol(active.text + strlen("tty"), nullptr, 10);
  return number > 0 && framebuffer_shows_console(fb, number) && kernel_draws_consoles() ? number
                                                                                        : 0;
}

int console_rotation(const framebuffer *fb) {
  if (!shown_console(fb)) return 0;
  return (int)strtol(read_attribute("/sys/class/graphics/fbcon/rotate").text, nullptr, 10) & 3;
}

/* Only root may ask another's console for its mode. But when the framebuffer is set to the mode that
 * it has, the kernel repaints a text console, and leaves one in graphics mode alone. So this changes
 * a few pixels too little to be seen, and looks whether they stay. */
static bool is_repainted(const framebuffer *fb, uint32_t activate) {
  enum { MARKED_PIXELS = 8 };
  const pixel_layout *layout = &fb->layout;
  uint8_t before[MARKED_PIXELS * sizeof(uint32_t)], marked[sizeof before];
  size_t size = MARKED_PIXELS * layout->bytes_a_pixel;
  if (layout->width < 2 * MARKED_PIXELS) return true;
  uint8_t *middle = fb->memory + layout->first_byte + layout->height / 2 * layout->bytes_a_row +
                    layout->width / 2 * layout->bytes_a_pixel;
  memcpy(before, middle, size);
  for (size_t i = 0; i < size; i++) marked[i] = before[i] ^ (i % (3 * layout->bytes_a_pixel) == 0);
  memcpy(middle, marked, size);
  struct fb_var_screeninfo same = fb->mode;
  same.activate = activate;
  ioctl(fb->fd, FBIOPUT_VSCREENINFO, &same);
  if (memcmp(middle, marked, size) != 0) return true;
  memcpy(middle, before, size);
  return false;
}

/* The number of the console that another program has, or 0. */
static int occupied_console(const framebuffer *fb, const console *vt) {
  struct vt_mode switching;
  if (vt->fd >= 0)
    return ioctl(vt->fd, VT_GETMODE, &switching) == 0 && switching.mode == VT_PROCESS ? vt->number
                                                                                      : 0;
  int number = shown_console(fb);
  /* Older kernels repaint only when forced, which makes some drivers start their panel again. */
  return !number || is_repainted(fb, FB_ACTIVATE_NOW) || is_repainted(fb, FB_ACTIVATE_FORCE)
             ? 0
             : number;
}

bool check_screen_is_free(const ph_host *host, const framebuffer *fb, const console *vt) {
  int number = occupied_console(fb, vt);
  return !number ||
         ph_fail(
             host,
             "%s: another program, such as a desktop, is drawing on /dev/tty%d; switch to a text "
             "console with Ctrl-Alt-F3 or chvt 3, or draw over it with --set console=no",
             fb->path, number);
}
