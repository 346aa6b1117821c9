/* Everything that one run of the viewer holds. */
#ifndef VIEWER_SESSION_H
#define VIEWER_SESSION_H

#include "engine/render/compose.h"
#include "viewer/content.h"
#include "viewer/display.h"
#include "viewer/guides.h"
#include "viewer/head.h"
#include "viewer/stats.h"

typedef struct {
  const options *asked;
  services lent;
  content *shown;
  file_list sources; /* Of the newest attempt to load it. */
  backend hsr;       /* Loaded by session_open, and prepared by whoever runs the session. */
  backend compared;  /* For --compare: the right half's. Prepared by session_load. */
  display out;
  display connected[MAX_DISPLAYS - 1]; /* Displays 2 and up. They give no events. */
  head_tracker head;
  composer frames;
  guides drawn_over;
  ph_frame frame;   /* The last one rendered, for the main display. */
  double render_ms; /* How long that took. */
  stats figures;
} session;

/* With the threads and the limits that were asked for. Warnings become messages. */
bool open_services(services *lent, const options *asked, failure *why);

/* Loads the plugins. Close the session even if this fails. */
bool session_open(session *s, const options *asked, failure *why);

/* These three start on asked->file, in this order. Unload it even if one fails. */
bool session_load(session *s, failure *why);
/* If frames go to files, one for each head position, it sets `frames` so that they are numbered. */
bool session_count_head_frames(session *s, uint32_t *frames, failure *why);
bool session_open_displays(session *s, failure *why);
void session_unload(session *s);

frame_request session_request(const session *s, uint32_t display_number, ph_surface surface);

typedef struct {
  float resolution; /* As for compose_frame. */
  bool is_still;    /* It may take the time to be antialiased, as a file always does. */
} frame_quality;

/* Draws and presents the other displays, then renders the main one's frame. With no backend
 * prepared, the picture is empty. */
bool session_render(session *s, ph_surface surface, frame_quality quality, failure *why);

/* The part of the main surface that the cameras fill: all, or under --compare the left half. */
ph_surface session_camera_surface(const session *s, ph_surface surface);

bool session_present(session *s, const char *status, const char *overlay, failure *why);

/* Warns if the backend in use cannot give a camera the depth format that it asks for. */
void session_check_backend(const session *s);

/* Stops the process for Ctrl-Z, with the devices given back meanwhile. */
void session_stop_process(session *s);

bool session_close_displays(session *s, failure *why);
void session_close(session *s);

/* From 0, the main one, to MAX_DISPLAYS - 1. */
static inline display *session_display(session *s, size_t index) {
  return index == 0 ? &s->out : &s->connected[index - 1];
}

#endif
