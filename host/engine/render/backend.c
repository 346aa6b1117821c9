#include "engine/render/backend.h"

#include "engine/core/clock.h"
#include "engine/core/rect.h"

static const ph_hsr_functions *functions(const backend *hsr) {
  return hsr->code.descriptor->functions;
}

bool backend_prepare(void *unprepared, services *lent, failure *why) {
  backend *hsr = unprepared;
  const world *w = hsr->subject;
  const ph_hsr_quadrics *exact = plugin_extension(&hsr->code, PH_HSR_QUADRICS);
  ph_geometry geometry = world_geometry(w);
  double start = now_ms();
  if (exact && w->quadric_count > 0)
    hsr->prepared = exact->prepare(&lent->host, &geometry, w->quadrics, w->quadric_count);
  else
    hsr->prepared = functions(hsr)->prepare(&lent->host, &geometry);
  hsr->prepare_ms = now_ms() - start;
  return hsr->prepared || services_take_failure(lent, backend_name(hsr), why);
}

/* Keeps a plugin's mistake from becoming a write outside the frame, or a stale part of it. */
typedef struct {
  ph_sample_sink for_samples;
  ph_tile_sink for_centres;
  const ph_sample_sink *next;
  ph_pixel_rect region;
  atomic_size_t pixels;
  atomic_bool strayed;
} tile_guard;

static void guard_samples(const ph_sample_sink *sink, const ph_tile *tile, size_t sample_stride) {
  tile_guard *guard = (tile_guard *)sink;
  ph_pixel_rect rect = tile->rect;
  if (!rect_contains(guard->region, rect) || (tile->ids && !tile->depths && sink->needs_depths)) {
    guard->strayed = true;
  } else if (!rect_is_empty(rect)) {
    guard->pixels += (size_t)rect.width * rect.height;
    guard->next->put(guard->next, tile, sample_stride);
  }
}

static void guard_centres(const ph_tile_sink *sink, const ph_tile *tile) {
  guard_samples((const void *)((const char *)sink - offsetof(tile_guard, for_centres)), tile, 0);
}

static const ph_hsr_depth_formats *formats_for(const backend *hsr, const ph_depth_buffer *buffer) {
  return buffer && buffer->format != PH_DEPTH_REVERSED
             ? plugin_extension(&hsr->code, PH_HSR_DEPTH_FORMATS)
             : nullptr;
}

static const ph_hsr_samples *samples_for(const backend *hsr, const ph_depth_buffer *buffer) {
  return formats_for(hsr, buffer) ? nullptr : plugin_extension(&hsr->code, PH_HSR_SAMPLES);
}

bool backend_takes_pattern(const backend *hsr, const ph_sample_pattern *pattern,
                           const ph_depth_buffer *buffer) {
  return pattern->count == 1 || samples_for(hsr, buffer);
}

/* Moves the image, so that the pattern's first sample comes to the centre of each pixel. */
static ph_view centred_on(ph_view view, const ph_sample_pattern *pattern) {
  if (pattern->x[0] == 0 && pattern->y[0] == 0) return view;
  ph_vec3 shift = {2 * (float)pattern->x[0] / (float)(PH_SAMPLE_GRID * view.width),
                   2 * (float)pattern->y[0] / (float)(PH_SAMPLE_GRID * view.height), 0};
  view.clip_from_world =
      ph_mat4_mul(ph_mat4_translate(ph_vec3_negate(shift)), view.clip_from_world);
  view.world_from_clip = ph_mat4_mul(view.world_from_clip, ph_mat4_translate(shift));
  return view;
}

bool backend_render(const backend *hsr, services *lent, const ph_view *view,
                    const ph_sample_pattern *pattern, const ph_depth_buffer *buffer,
                    const ph_sample_sink *sink, failure *why) {
  const ph_hsr_depth_formats *formats = formats_for(hsr, buffer);
  const ph_hsr_samples *samples = samples_for(hsr, buffer);
  tile_guard guard = {.for_samples = {guard_samples, sink->needs_depths || !samples},
                      .for_centres = {guard_centres},
                      .next = sink,
                      .region = view->region};
  const ph_host *host = &lent->host;
  const ph_view centred = centred_on(*view, pattern);
  bool rendered = samples ? samples->render(host, hsr->prepared, view, pattern, &guard.for_samples)
                  : formats
                      ? formats->render(host, hsr->prepared, &centred, buffer, &guard.for_centres)
                      : functions(hsr)->render(host, hsr->prepared, &centred, &guard.for_centres);
  if (!rendered) return services_take_failure(lent, backend_name(hsr), why);
  if (guard.strayed || guard.pixels != (size_t)view->region.width * view->region.height)
    return fail(why, "the %s plugin did not put each pixel of the region in exactly one tile",
                backend_name(hsr));
  return true;
}

void backend_close(backend *hsr) {
  if (hsr->prepared) functions(hsr)->release(hsr->prepared);
  plugin_unload(&hsr->code);
  *hsr = (backend){0};
}
