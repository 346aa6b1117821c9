/* What keys and the mouse do. */
#ifndef HOST_APP_CONTROLS_H
#define HOST_APP_CONTROLS_H

#include "app/session.h"

typedef struct {
  bool spinning, showing_help, dragging;
  ph_vec2 grip; /* Where the drag last was, on the trackball. */
} controls;

/* What is left for the main loop to do about an event. */
typedef enum { ACTION_NONE, ACTION_REDRAW, ACTION_NEXT_HSR, ACTION_QUIT } action;

action controls_handle(controls *state, session *s, const ph_event *event, ph_surface surface);

extern const char KEY_HELP[];

#endif
