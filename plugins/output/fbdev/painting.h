/* What is on the screen: the last frame with its text, and the pointer over it. */
#ifndef FBDEV_PAINTING_H
#define FBDEV_PAINTING_H

#include "framebuffer.h"
#include "gestures.h"

/* Zero is blank. */
typedef struct {
  bitmap image;    /* Has no pointer, so that one can move without a new frame. */
  pixel_box frame; /* Where the frame is in it. */
  pixel_box arrow; /* Where the pointer is drawn; empty if it is not. */
} painting;

bool painting_show(const ph_host *host, painting *shown, const framebuffer *fb,
                   const ph_frame *frame, bool with_status, const pointer_state *pointer);

void painting_move_pointer(painting *shown, const framebuffer *fb, const pointer_state *pointer);

#endif
