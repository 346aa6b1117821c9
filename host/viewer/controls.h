/* What keys and the mouse do. */
#ifndef VIEWER_CONTROLS_H
#define VIEWER_CONTROLS_H

#include "viewer/content.h"

typedef struct {
  bool spinning, showing_help, dragging, panning;
  ph_vec2 pointer; /* Where the drag last was, in pixels. */
} controls;

/* What is left for the main loop to do about an event. */
typedef enum {
  ACTION_NONE,
  ACTION_REDRAW,
  ACTION_NEXT_HSR,
  ACTION_NEXT_OUTPUT,
  ACTION_QUIT
} action;

action controls_handle(controls *state, content *shown, const ph_event *event, ph_surface surface);

extern const char KEY_HELP[];

#endif
