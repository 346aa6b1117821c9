/* What keys and the mouse do. */
#ifndef VIEWER_CONTROLS_H
#define VIEWER_CONTROLS_H

#include "viewer/navigation.h"
#include "viewer/preparer.h"

typedef enum { OVERLAY_NONE, OVERLAY_FACTS, OVERLAY_MESSAGES } overlay_kind;

typedef struct {
  bool is_down, is_panning, has_moved;
  ph_vec2 pressed_at, last_at; /* In the cameras' surface. */
  float shift;                 /* From the output's pixels to those: a half, under --compare. */

  double clicked_when; /* 0 if the next click cannot be the second of two. */
  ph_vec2 clicked_at;
  measurement before_click;

  /* A run of wheel steps at one place needs one ray. */
  bool has_aimed, has_hit;
  ph_vec2 aimed_at;
  triple hit;
} pointer_state;

typedef struct {
  preparer *prep;
  navigation moves;
  pointer_state pointer;
  bool spinning, showing_help;
  overlay_kind overlay; /* Under the help. */
  bool began_with_z_up;

  /* For the main loop to take, after each event. */
  char remark[64];
  bool has_answer; /* In the status line's facts about the view. */
} controls;

/* What is left for the main loop to do about an event. */
typedef enum {
  ACTION_NONE,
  ACTION_REDRAW,
  ACTION_NEXT_HSR,
  ACTION_NEXT_OUTPUT,
  ACTION_NEXT_FILE,
  ACTION_PREVIOUS_FILE,
  ACTION_QUIT
} action;

/* The surface is the output's. */
action handle_key(controls *state, const ph_event *event, ph_surface surface);
action handle_pointer(controls *state, const ph_event *event, ph_surface surface);

extern const char KEY_HELP[];

#endif
