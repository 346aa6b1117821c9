/* Whether another program, such as a desktop, has the screen. */
#ifndef FBDEV_OCCUPANT_H
#define FBDEV_OCCUPANT_H

#include "console.h"

/* Fails, and says what to do, if one has the console that `vt` is; or else the one on show. */
bool check_screen_is_free(const ph_host *host, const framebuffer *fb, const console *vt);

/* Quarter turns clockwise, by which the kernel draws its consoles on this framebuffer. */
int console_rotation(const framebuffer *fb);

#endif
