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
  ph_tile_sink sink;
  const ph_tile_sink *next;
  ph_pixel_rect region;
  atomic_size_t pixels;
  atomic_bool strayed;
} tile_guard;

static void guard_tile(const ph_tile_sink *sink, const ph_tile *tile) {
  tile_guard *guard = (tile_guard *)sink;
  ph_pixel_rect rect = tile->rect;
  if (rect_contains(guard->region, rect) && (!tile->ids || tile->depths)) {
    guard->pixels += (size_t)rect.width * rect.height;
    guard->next->put(guard->next, tile);
  } else {
    guard->strayed = true;
  }
}

bool backend_render(const backend *hsr, services *lent, const ph_view *view,
                    const ph_depth_buffer *buffer, const ph_tile_sink *sink, failure *why) {
  tile_guard guard = {.sink = {guard_tile}, .next = sink, .region = view->region};
  const ph_hsr_depth_formats *formats = buffer && buffer->format != PH_DEPTH_REVERSED
                                            ? plugin_extension(&hsr->code, PH_HSR_DEPTH_FORMATS)
                                            : NULL;
  bool rendered = formats ? formats->render(&lent->host, hsr->prepared, view, buffer, &guard.sink)
                          : functions(hsr)->render(&lent->host, hsr->prepared, view, &guard.sink);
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
