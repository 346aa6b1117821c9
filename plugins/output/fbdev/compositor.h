/* What is on the screen: the last frame with its text, and the pointer over it. */
#ifndef FBDEV_COMPOSITOR_H
#define FBDEV_COMPOSITOR_H

#include "framebuffer.h"
#include "gestures.h"

/* Zero is blank. */
typedef struct {
  bitmap image;    /* Has no pointer, so that one can move without a new frame. */
  pixel_box frame; /* Where the frame is in it. */
  pixel_box arrow; /* Where the pointer is drawn; empty if it is not. */
} compositor;

bool compositor_show(const ph_host *host, compositor *shown, const framebuffer *fb,
                     const ph_frame *frame, bool with_status, const pointer_state *pointer);

void compositor_move_pointer(compositor *shown, const framebuffer *fb,
                             const pointer_state *pointer);

#endif
