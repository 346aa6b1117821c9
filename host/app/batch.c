#include "app/run.h"

#include "app/signals.h"
#include "core/task.h"

bool run_batch(session *s, failure *why) {
  signals_defer(false);
  if (!task_run("preparing", &s->lent.host, backend_prepare, &s->hsr, why)) return false;
  /* A signal now waits for the frame, so that no file is left half written. */
  signals_defer(true);
  uint32_t frames = s->asked->frames ? s->asked->frames : 1;
  for (uint32_t frame = 0; frame < frames && !signals_want_exit(); frame++) {
    if (signals_want_stop()) display_stop_process(&s->out);
    s->seen_by = s->first_view;
    camera_orbit(&s->seen_by, radians(fmod(s->asked->spin, 360) * frame), 0);
    if (!session_draw(s, display_surface(&s->out), NULL, NULL, why)) return false;
  }
  return display_close(&s->out, &s->lent, why);
}
