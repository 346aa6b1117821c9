/* Everything that one run of the viewer holds. */
#ifndef HOST_APP_SESSION_H
#define HOST_APP_SESSION_H

#include "app/display.h"
#include "app/stats.h"
#include "render/renderer.h"

typedef struct {
  const options *asked;
  services lent;
  scene description;
  world subject;
  camera seen_by, first_view;
  backend hsr; /* Loaded by session_open, and prepared by whoever runs the session. */
  display out;
  renderer buffers;
  stats figures;
} session;

/* Loads the plugins and the scene, and opens the output. Close the session even if this fails. */
bool session_open(session *s, const options *asked, failure *why);

/* Renders a frame and presents it. With no backend prepared, the picture is empty. */
bool session_draw(session *s, ph_surface surface, const char *status, const char *overlay,
                  failure *why);

void session_close(session *s);

#endif
