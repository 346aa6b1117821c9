#include "viewer/run.h"

#include <poll.h>

#include "engine/camera/motion.h"
#include "viewer/messages.h"
#include "viewer/signals.h"
#include "viewer/task.h"

/* False at the end of the positions, or on a signal to exit. */
static bool await_head(session *s) {
  while (!head_follow(&s->head, &s->shown->cameras, &s->shown->subject)) {
    if (s->head.fd < 0 || signals_want_exit()) return false;
    poll((struct pollfd[]){{.fd = s->head.fd, .events = POLLIN},
                           {.fd = signals_fd(), .events = POLLIN}},
         2, -1);
    (void)signals_take();
    if (signals_want_stop()) session_stop_process(s);
  }
  return true;
}

/* It starts from the middle, where a model usually is. */
static bool shows_anything(const ph_frame *frame) {
  size_t count = (size_t)frame->width * frame->height;
  for (size_t i = count / 2; i < count; i++)
    if (frame->pixels[i].a || frame->pixels[count - 1 - i].a) return true;
  return false;
}

static void warn_of_empty_picture(const session *s) {
  message("warning: %s: the picture is empty: all is out of view, cut away, culled, clear or "
          "smaller than a pixel",
          s->shown->file ? s->shown->file : "the built-in scene");
}

bool run_batch(session *s, failure *why) {
  signals_defer(false);
  uint32_t frames = s->asked->frames ? s->asked->frames : s->head.name ? UINT32_MAX : 1;
  s->lent.workload.frame_count = frames < UINT32_MAX ? frames : 0;
  if (!task_run("preparing", &s->lent.host, backend_prepare, &s->hsr, why)) return false;
  session_check_backend(s);
  /* A signal now waits for the frame, so that no file is left half written. */
  signals_defer(true);
  rig *cameras = &s->shown->cameras;
  /* A section that leaves nothing has had its own warning. */
  bool has_warned = s->shown->cut && id_count_of(s->shown->cut) == 0;
  for (uint32_t frame = 0; frame < frames && !signals_want_exit(); frame++) {
    if (signals_want_stop()) session_stop_process(s);
    *rig_active(cameras) = *rig_active(&s->shown->first_cameras);
    if (s->head.name && !await_head(s)) {
      if (frame == 0 && !signals_want_exit())
        return fail(why, "%s: there is no 'x y z' line", s->head.name);
      break;
    }
    if (s->asked->spin != 0) {
      camera_orbit(rig_active(cameras), radians(fmod(s->asked->spin, 360) * frame), 0);
      rig_share_head(cameras);
    }
    if (!session_render(s, display_surface(&s->out), (frame_quality){1, false}, why) ||
        !session_present(s, nullptr, nullptr, why))
      return false;
    if (!has_warned && !shows_anything(&s->frame)) {
      warn_of_empty_picture(s);
      has_warned = true;
    }
  }
  if (s->compared.prepared)
    message("%s and %s differ in %zu of %zu pixels", backend_name(&s->hsr),
            backend_name(&s->compared), s->frames.differing_pixels, s->frames.compared_pixels);
  return session_close_displays(s, why);
}
