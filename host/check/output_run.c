#include "check/output_run.h"

#include <fcntl.h>
#include <math.h>

#include "check/guard_page.h"

static bool failed(output_run *run, const char *call, failure *why) {
  services *lent = &run->subject->lent;
  if (!lent->has_failed) return fail(why, "%s failed without a message", call);
  services_take_failure(lent, "output", why);
  return fail(why, "%s failed: %s", call, why->text);
}

bool output_run_open(output_run *run, candidate *c, ph_output_options wanted, failure *why) {
  static const char *const files[] = {"frame.png", "frame.ppm", "frame.txt", nullptr};
  *run = (output_run){.subject = c, .functions = c->code.descriptor->functions};
  if (!wanted.path) wanted.path = c->asked->displays[0].path;
  if (!wanted.settings) wanted.settings = c->asked->output_settings;
  bool may_try_files = !wanted.path;
  failure later;
  for (const char *const *file = files;; file++) {
    run->handle = run->functions->open(&c->lent.host, &wanted);
    if (run->handle) return true;
    if (!c->lent.has_failed) return failed(run, "open", why);
    failed(run, "open", file == files ? why : &later);
    if (!may_try_files || !*file) return true;
    (void)snprintf(run->path, sizeof run->path, "%s/%s", c->scratch, *file);
    wanted.path = run->path;
  }
}

static bool check_surface(ph_surface surface, failure *why) {
  if (surface.width < 1 || surface.width > PH_MAX_IMAGE_SIDE || surface.height < 1 ||
      surface.height > PH_MAX_IMAGE_SIDE)
    return fail(why, "the surface is %ux%u", surface.width, surface.height);
  if (!(surface.pixel_aspect > 0 && isfinite(surface.pixel_aspect)))
    return fail(why, "the pixel aspect is %g", surface.pixel_aspect);
  return surface.interactive || !surface.busy || fail(why, "it is busy, but gives no events");
}

/* The arrays go when the call is over, so an output that keeps them crashes. */
static bool present(output_run *run, ph_surface surface, ph_frame frame) {
  size_t count = (size_t)surface.width * surface.height;
  ph_rgba8 *pixels = guarded_alloc(count * sizeof *pixels);
  float *linear = guarded_alloc(3 * count * sizeof *linear);
  float *distances = guarded_alloc(count * sizeof *distances);
  for (size_t at = 0; at < count; at++) {
    bool is_hit = (at % surface.width / 9 + at / surface.width / 7) % 3;
    pixels[at] = (ph_rgba8){(uint8_t)at, (uint8_t)(at / 5), 200, is_hit ? 255 : 0};
    linear[3 * at] = (float)(at % 256) / 100;
    distances[at] = is_hit ? (float)(1 + at % 50) : INFINITY;
  }
  frame.pixels = pixels;
  frame.linear = surface.wants_linear ? linear : nullptr;
  frame.distances = surface.wants_distances ? distances : nullptr;
  bool shown = run->functions->present(&run->subject->lent.host, run->handle, &frame);
  guarded_free(pixels, count * sizeof *pixels);
  guarded_free(linear, 3 * count * sizeof *linear);
  guarded_free(distances, count * sizeof *distances);
  return shown;
}

bool output_run_frame(output_run *run, const char *status, const char *overlay, failure *why) {
  ph_surface surface = run->functions->surface(run->handle);
  ph_frame frame = {
      .width = surface.width, .height = surface.height, .status = status, .overlay = overlay};
  return check_surface(surface, why) &&
         (surface.busy || present(run, surface, frame) || failed(run, "present", why));
}

static bool check_watches(output_run *run, size_t capacity, failure *why) {
  ph_watch *watches = guarded_alloc(capacity * sizeof *watches);
  size_t count = run->functions->watch(run->handle, watches, capacity);
  bool ok = count <= capacity || fail(why, "watch gave %zu, with room for %zu", count, capacity);
  for (size_t i = 0; ok && i < count; i++)
    ok = fcntl(watches[i].fd, F_GETFD) >= 0 ||
         fail(why, "watch gave the descriptor %d, which is not open", watches[i].fd);
  guarded_free(watches, capacity * sizeof *watches);
  return ok;
}

bool output_run_events(output_run *run, failure *why) {
  enum { MOST_EVENTS = 10000 };
  if (run->functions->watch && !(check_watches(run, 1, why) && check_watches(run, 32, why)))
    return false;
  for (int count = 0; count < MOST_EVENTS; count++) {
    ph_event event = {0};
    if (!run->functions->next_event || !run->functions->next_event(run->handle, &event))
      return true;
    if (event.type == 0) return fail(why, "an event has no type");
    if (!isfinite(event.x) || !isfinite(event.y) || !isfinite(event.steps))
      return fail(why, "an event has a number that is not finite");
    if (event.type == PH_EVENT_QUIT) return true;
  }
  return fail(why, "the events never end");
}

bool output_run_close(output_run *run, bool ok, failure *why) {
  bool closed = !run->handle || run->functions->close(&run->subject->lent.host, run->handle);
  run->handle = nullptr;
  return ok && (closed || failed(run, "close", why));
}
