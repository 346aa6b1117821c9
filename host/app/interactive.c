#include "app/run.h"

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "app/controls.h"
#include "app/pace.h"
#include "app/signals.h"
#include "app/status.h"
#include "core/clock.h"
#include "core/messages.h"

enum { FRAME_MS = 16, PROGRESS_MS = 100, NOTICE_MS = 6000, MAX_WATCHES = 32 };
enum { MAX_POSITIONS_A_FRAME = 1 << 14 };
static const double SPIN_DEGREES_PER_MS = 0.045;

typedef struct {
  session *s;
  controls input;
  swapper swap;
  bool stale, quitting;
  float drag_resolution;
  double drawn_at, notice_until;
  char notice[PH_MESSAGE_SIZE];
} viewer;

static bool is_animating(const viewer *v) {
  return v->s->hsr.prepared && (v->s->asked->frames || (v->input.spinning && !v->input.dragging));
}

/* When the next frame is due, or infinity if nothing will change by itself. */
static double next_frame_at(const viewer *v) {
  if (v->stale || is_animating(v)) return v->drawn_at + FRAME_MS;
  if (v->swap.job.started) return v->drawn_at + PROGRESS_MS;
  return v->notice_until > 0 ? v->notice_until : INFINITY;
}

static void spin(viewer *v, double elapsed_ms) {
  rig *cameras = &v->s->shown->cameras;
  double each_frame = v->s->asked->spin;
  camera_orbit(rig_active(cameras),
               radians(each_frame != 0 ? each_frame : elapsed_ms * SPIN_DEGREES_PER_MS), 0);
  rig_share_head(cameras);
}

static bool draw(viewer *v, ph_surface surface, failure *why) {
  session *s = v->s;
  double now = now_ms();
  if (now >= v->notice_until) v->notice_until = 0;
  if (v->input.spinning && is_animating(v) && s->figures.frame_count > 0)
    spin(v, fmin(now - v->drawn_at, 250));
  v->stale = false;
  v->drawn_at = now;

  float resolution = v->input.dragging ? v->drag_resolution : 1;
  if (!session_render(s, surface, resolution, why)) return false;
  v->drag_resolution = paced_resolution(resolution, s->render_ms,
                                        rig_active(&s->shown->cameras)->settings.frame_rate);
  if (s->asked->frames && s->figures.frame_count >= s->asked->frames) v->quitting = true;

  char status[2 * PH_MESSAGE_SIZE];
  write_status(status, sizeof status, s, &v->swap, resolution,
               v->notice_until > 0 ? v->notice : NULL);
  return session_present(s, status, v->input.showing_help ? KEY_HELP : NULL, why);
}

static void sleep_until(const viewer *v, double time) {
  struct pollfd watched[MAX_WATCHES + 3] = {
      {.fd = v->s->head.fd, .events = POLLIN},
      {.fd = signals_fd(), .events = POLLIN},
      {.fd = v->swap.job.started ? v->swap.job.done_fd : -1, .events = POLLIN}};
  nfds_t count = 3;
  const ph_output_functions *output = display_functions(&v->s->out);
  ph_watch watches[MAX_WATCHES];
  size_t watch_count = output->watch ? output->watch(v->s->out.handle, watches, MAX_WATCHES) : 0;
  for (size_t i = 0; i < watch_count && i < MAX_WATCHES; i++) {
    int events = (watches[i].readable ? POLLIN : 0) | (watches[i].writable ? POLLOUT : 0);
    watched[count++] = (struct pollfd){.fd = watches[i].fd, .events = (short)events};
  }
  poll(watched, count, isinf(time) ? -1 : (int)ceil(fmax(time - now_ms(), 0)));
}

static void take_events(viewer *v) {
  const display *out = &v->s->out;
  const ph_output_functions *output = display_functions(out);
  ph_surface surface = display_surface(out);
  ph_event event;
  failure why;
  while (!v->quitting && output->next_event && output->next_event(out->handle, &event)) {
    action wanted = controls_handle(&v->input, v->s->shown, &event, surface);
    if (wanted == ACTION_NEXT_HSR && !swapper_next(&v->swap, v->s, &why)) message("%s", why.text);
    v->quitting = wanted == ACTION_QUIT;
    v->stale |= wanted != ACTION_NONE;
  }
}

/* Only the newest position is drawn, so that a fast tracker does not build up a lag. */
static void take_head_positions(viewer *v) {
  content *shown = v->s->shown;
  for (int taken = 0;
       taken < MAX_POSITIONS_A_FRAME && head_follow(&v->s->head, &shown->cameras, &shown->subject);
       taken++)
    v->stale = true;
}

/* A backend that fails to prepare is fatal only if there is no other to go on with. */
static bool take_backend(viewer *v, failure *why) {
  if (!v->swap.job.started || !task_wait(&v->swap.job, 0)) return true;
  v->stale = true;
  if (swapper_collect(&v->swap, v->s, why)) return true;
  if (v->s->hsr.prepared) message("%s", why->text);
  return v->s->hsr.prepared;
}

static bool step(viewer *v, failure *why) {
  if (messages_take_newest(v->notice, sizeof v->notice)) {
    v->notice_until = now_ms() + NOTICE_MS;
    v->stale = true;
  }
  ph_surface surface = display_surface(&v->s->out);
  if (!surface.busy && now_ms() >= next_frame_at(v)) {
    if (!draw(v, surface, why)) return false;
    if (v->quitting) return true;
    surface = display_surface(&v->s->out);
  }
  sleep_until(v, surface.busy ? INFINITY : next_frame_at(v));
  v->stale |= signals_take();
  if (signals_want_stop()) display_stop_process(&v->s->out);
  take_events(v);
  take_head_positions(v);
  return take_backend(v, why);
}

bool run_interactive(session *s, failure *why) {
  viewer v = {
      .s = s, .input.spinning = s->asked->spin != 0, .drag_resolution = 1, .drawn_at = now_ms()};
  bool ok = swapper_start(&v.swap, s, why);
  while (ok && !v.quitting && !signals_want_exit()) ok = step(&v, why);

  failure closing;
  if (!session_close_displays(s, &closing) && ok) ok = fail(why, "%s", closing.text);
  if (!swapper_stop(&v.swap)) {
    /* Nothing can be freed under a plugin that is still at work, and the user is waiting. */
    if (!ok) message("%s", why->text);
    signals_exit_if_asked();
    _exit(ok ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  return ok;
}
