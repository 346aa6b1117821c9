#include "viewer/run.h"

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "engine/camera/motion.h"
#include "engine/core/clock.h"
#include "viewer/controls.h"
#include "viewer/dynamic_resolution.h"
#include "viewer/messages.h"
#include "viewer/refinement.h"
#include "viewer/reloader.h"
#include "viewer/signals.h"
#include "viewer/status.h"
#include "viewer/unused_options.h"

enum { FRAME_MS = 16, PROGRESS_MS = 100, MAX_WATCHES = 32 };
enum { MAX_POSITIONS_A_FRAME = 1 << 14 };
static const double SPIN_DEGREES_PER_MS = 0.045;

typedef struct {
  session *s;
  controls input;
  preparer prep;
  preloader files;
  output_switch outputs;
  reloader changes;
  notice news;
  bool stale, quitting, is_reloading;
  float drag_resolution;
  double drawn_at;
  refinement sharpness;
} viewer;

static bool is_animating(const viewer *v) {
  return v->s->hsr.prepared &&
         (v->s->asked->frames || (v->input.spinning && !v->input.pointer.is_down));
}

/* When the next frame is due, or infinity if nothing will change by itself. */
static double next_frame_at(const viewer *v) {
  if (v->stale || is_animating(v)) return v->drawn_at + FRAME_MS;
  if (v->prep.job.started || preloader_is_behind(&v->files)) return v->drawn_at + PROGRESS_MS;
  return fmin(v->news.until > 0 ? v->news.until : INFINITY, v->sharpness.due_at);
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
  notice_expire(&v->news, now);
  if (v->input.spinning && is_animating(v) && s->figures.frame_count > 0)
    spin(v, fmin(now - v->drawn_at, 250));
  v->stale = false;
  v->drawn_at = now;

  bool is_dragging = v->input.pointer.is_down && v->input.pointer.has_moved;
  float resolution = is_dragging ? v->drag_resolution : 1;
  bool is_still = refinement_begin_frame(&v->sharpness, s, surface, is_dragging || is_animating(v));
  if (!session_render(s, surface, (frame_quality){resolution, is_still}, why)) {
    if (!preparer_fall_back(&v->prep)) return false;
    message("%s", why->text);
    reloader_check_soon(&v->changes);
    return v->stale = true;
  }
  preparer_confirm(&v->prep);
  refinement_end_frame(&v->sharpness);
  if (!is_still)
    v->drag_resolution = next_resolution(resolution, s->render_ms,
                                         rig_active(&s->shown->cameras)->settings.frame_rate);
  if (s->asked->frames && s->figures.frame_count >= s->asked->frames) v->quitting = true;

  char status[2 * PH_MESSAGE_SIZE];
  write_status(status, sizeof status, &v->input, &v->files, resolution, &v->news);
  draft overlay = {""};
  write_overlay(&overlay, &v->input);
  if (session_present(s, status, overlay.text[0] ? overlay.text : nullptr, why)) {
    output_switch_confirm(&v->outputs);
    return true;
  }
  reloader_check_soon(&v->changes);
  v->stale = true;
  return output_switch_fall_back(&v->outputs, why);
}

static void sleep_until(const viewer *v, double time) {
  enum { OWN_WATCHES = 4 };
  struct pollfd watched[OWN_WATCHES + LOAD_SLOTS + MAX_WATCHES] = {
      {.fd = v->s->head.fd, .events = POLLIN},
      {.fd = signals_fd(), .events = POLLIN},
      {.fd = v->changes.files.fd, .events = POLLIN},
      {.fd = v->prep.job.started ? v->prep.job.done_fd : -1, .events = POLLIN}};
  nfds_t count = OWN_WATCHES;
  for (const load_slot *slot = v->files.slots; slot < v->files.slots + LOAD_SLOTS; slot++)
    if (slot->job.started)
      watched[count++] = (struct pollfd){.fd = slot->job.done_fd, .events = POLLIN};
  const ph_output_functions *output = display_functions(&v->s->out);
  ph_watch watches[MAX_WATCHES];
  size_t watch_count = output->watch ? output->watch(v->s->out.handle, watches, MAX_WATCHES) : 0;
  for (size_t i = 0; i < watch_count && i < MAX_WATCHES; i++) {
    int events = (watches[i].readable ? POLLIN : 0) | (watches[i].writable ? POLLOUT : 0);
    watched[count++] = (struct pollfd){.fd = watches[i].fd, .events = (short)events};
  }
  poll(watched, count, isinf(time) ? -1 : (int)ceil(fmax(time - now_ms(), 0)));
}

static bool act(viewer *v, action wanted, failure *why) {
  v->quitting = wanted == ACTION_QUIT;
  v->stale |= wanted != ACTION_NONE;
  if (wanted == ACTION_NONE || wanted == ACTION_REDRAW || wanted == ACTION_QUIT) return true;
  v->news = (notice){0}; /* It may name the plugin or the file that is being left. */
  v->is_reloading = false;
  if (wanted == ACTION_NEXT_OUTPUT) {
    v->input.pointer = (pointer_state){0};
    return output_switch_next(&v->outputs, why);
  }
  if (wanted == ACTION_NEXT_HSR) {
    if (!preparer_want_next(&v->prep, why)) message("%s", why->text);
  } else if (v->files.models->paths.count > 1) {
    preloader_move(&v->files, wanted == ACTION_PREVIOUS_FILE);
  } else {
    notice_remark(&v->news, "there is no other file");
  }
  return true;
}

static action handle_event(viewer *v, const ph_event *event, ph_surface surface) {
  switch (event->type) {
  case PH_EVENT_KEY: return handle_key(&v->input, event, surface);
  case PH_EVENT_PRESS:
  case PH_EVENT_DRAG:
  case PH_EVENT_RELEASE:
  case PH_EVENT_WHEEL: return handle_pointer(&v->input, event, surface);
  case PH_EVENT_REDRAW: return ACTION_REDRAW;
  case PH_EVENT_QUIT: return ACTION_QUIT;
  default: return ACTION_NONE;
  }
}

static bool take_events(viewer *v, failure *why) {
  display *out = &v->s->out;
  ph_surface surface = display_surface(out);
  for (ph_event event; !v->quitting && display_next_event(out, &event);) {
    action wanted = handle_event(v, &event, surface);
    if (!act(v, wanted, why)) return false;
    if (wanted == ACTION_NEXT_OUTPUT) surface = display_surface(out);
    if (event.type == PH_EVENT_KEY) reloader_check_soon(&v->changes);
    /* What the user asks about takes the place of an old message. */
    if (v->input.has_answer || v->input.remark[0]) v->news = (notice){0};
    if (v->input.remark[0]) notice_remark(&v->news, v->input.remark);
    v->input.remark[0] = '\0';
    v->input.has_answer = false;
  }
  return true;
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
static bool go_on_after(const viewer *v, const failure *why) {
  if (v->s->hsr.prepared) message("%s", why->text);
  return v->s->hsr.prepared;
}

/* The measured points were in the old world. */
static void enter_content(viewer *v) {
  session *s = v->s;
  s->drawn_over.measured.count = v->input.pointer.before_click.count = 0;
  v->input.pointer.has_aimed = false;
  navigation_enter(&v->input.moves, s->shown, session_camera_surface(s, display_surface(&s->out)));
}

static bool take_changes(viewer *v, failure *why) {
  if (v->prep.job.started && task_wait(&v->prep.job, 0)) {
    const content *before = v->s->shown;
    v->stale = true;
    if (!preparer_collect(&v->prep, why) && !go_on_after(v, why)) return false;
    if (v->s->shown != before) enter_content(v);
    if (v->s->shown != before && v->prep.kind == JOB_OTHER_FILE) warn_of_idle_section(v->s->shown);
    reloader_check_soon(&v->changes);
  }
  if (!reloader_step(&v->changes, why)) return false;
  if (v->changes.has_acted) {
    v->changes.has_acted = false;
    v->news = (notice){0};
    v->is_reloading = v->stale = true;
  }
  preloader_step(&v->files);
  return preparer_go_on(&v->prep, why) || go_on_after(v, why);
}

static void take_news(viewer *v) {
  if (notice_take_message(&v->news)) {
    v->is_reloading = false;
    v->stale = true;
  }
  if (!v->is_reloading || v->prep.job.started) return;
  v->is_reloading = false;
  notice_remark(&v->news, "reloaded");
}

static bool step(viewer *v, failure *why) {
  if (!take_changes(v, why)) return false;
  take_news(v);
  ph_surface surface = display_surface(&v->s->out);
  if (!surface.busy && now_ms() >= next_frame_at(v)) {
    if (!draw(v, surface, why)) return false;
    if (v->quitting) return true;
    surface = display_surface(&v->s->out);
  }
  sleep_until(v, fmin(surface.busy ? INFINITY : next_frame_at(v), v->changes.files.due_at));
  v->stale |= signals_take();
  if (signals_want_stop()) session_stop_process(v->s);
  take_head_positions(v);
  return take_events(v, why);
}

bool run_interactive(session *s, const model_list *models, failure *why) {
  viewer v = {.s = s, .drag_resolution = 1, .drawn_at = now_ms(), .sharpness.due_at = INFINITY};
  v.input = (controls){
      .prep = &v.prep, .moves = navigation_of(s->asked), .spinning = s->asked->spin != 0};
  enter_content(&v);
  preparer_open(&v.prep, s);
  preloader_open(&v.files, &v.prep, models);
  output_switch_open(&v.outputs, s);
  reloader_open(&v.changes, &v.prep, &v.outputs);
  bool ok = true;
  while (ok && !v.quitting && !signals_want_exit()) ok = step(&v, why);

  failure closing;
  if (!session_close_displays(s, &closing) && ok) ok = fail(why, "%s", closing.text);
  reloader_close(&v.changes);
  output_switch_close(&v.outputs);
  if (!preloader_close(&v.files) || !preparer_close(&v.prep)) {
    /* Nothing can be freed under a plugin that is still at work, and the user is waiting. */
    if (!ok) message("%s", why->text);
    signals_exit_if_asked();
    _exit(ok ? EXIT_SUCCESS : EXIT_FAILURE);
  }
  return ok;
}
