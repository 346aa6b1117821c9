#include "check/trial.h"

#include <stdlib.h>

#include "engine/core/rect.h"

/* A depth may be rounded a little past the near or far plane. */
#define DEPTH_SLACK 1e-4F

typedef struct {
  ph_tile_sink sink; /* First, so that `put` finds the rest. */
  ph_pixel_rect region;
  picture *drawn;
  atomic_uint *puts;
  atomic_bool has_stray_tile;
} collector;

static void collect(const ph_tile_sink *sink, const ph_tile *tile) {
  collector *into = (collector *)sink;
  if (!rect_contains(into->region, tile->rect)) {
    into->has_stray_tile = true;
    return;
  }
  for (size_t j = 0; j < tile->rect.height; j++) {
    for (size_t i = 0; i < tile->rect.width; i++) {
      size_t from = j * tile->stride + i;
      size_t to = (tile->rect.y + j) * into->drawn->width + tile->rect.x + i;
      if (into->puts[to]++ > 0 || !tile->ids || tile->ids[from] == PH_NO_HIT) continue;
      into->drawn->ids[to] = tile->ids[from];
      into->drawn->depths[to] = tile->depths[from];
    }
  }
}

static bool check_pixels(const collector *got, uint32_t triangle_count, failure *why) {
  if (got->has_stray_tile) return fail(why, "a tile lies outside the region");
  for (size_t at = 0; at < got->drawn->count; at++) {
    uint32_t x = (uint32_t)(at % got->drawn->width), y = (uint32_t)(at / got->drawn->width);
    uint32_t id = got->drawn->ids[at], puts = got->puts[at];
    float depth = got->drawn->depths[at];
    if (rect_contains(got->region, (ph_pixel_rect){x, y, 1, 1}) && puts != 1)
      return fail(why, "pixel (%u, %u) was put %u times", x, y, puts);
    if (id != PH_NO_HIT && id >= triangle_count)
      return fail(why, "pixel (%u, %u) has triangle %u of %u", x, y, id, triangle_count);
    if (!(depth >= -DEPTH_SLACK && depth <= 1 + DEPTH_SLACK))
      return fail(why, "pixel (%u, %u) has depth %g", x, y, depth);
  }
  return true;
}

static void picture_free(picture *drawn) {
  free(drawn->ids);
  free(drawn->depths);
  *drawn = (picture){0};
}

bool trial_draw(trial *run, const ph_view *view, failure *why) {
  size_t count = (size_t)view->width * view->height;
  picture_free(&run->drawn);
  run->drawn =
      (picture){count, view->width, calloc(count, sizeof(uint32_t)), calloc(count, sizeof(float))};
  collector into = {{collect}, view->region, &run->drawn, calloc(count, sizeof *into.puts), false};
  if (!run->drawn.ids || !run->drawn.depths || !into.puts) abort();
  for (size_t at = 0; at < count; at++) run->drawn.ids[at] = PH_NO_HIT;

  bool ok = run->backend->render(&run->lent.host, run->prepared, view, &into.sink)
                ? check_pixels(&into, run->geometry.triangle_count, why)
                : services_take_failure(&run->lent, "hsr", why);
  free(into.puts);
  return ok;
}

bool trial_open(trial *run, const ph_hsr_functions *backend, uint32_t thread_count,
                ph_cpu_level level, failure *why) {
  *run = (trial){.backend = backend};
  return services_open(&run->lent, thread_count, level, why);
}

bool trial_prepare(trial *run, ph_geometry geometry, failure *why) {
  run->geometry = geometry;
  /* The plugin sees a copy that ends with this call, so that a sanitizer notices if it is kept. */
  run->prepared = run->backend->prepare(&run->lent.host, &geometry);
  return run->prepared || services_take_failure(&run->lent, "hsr", why);
}

bool trial_start(trial *run, const ph_hsr_functions *backend, ph_geometry geometry, failure *why) {
  return trial_open(run, backend, 2, available_cpu_level(), why) &&
         trial_prepare(run, geometry, why);
}

void trial_close(trial *run) {
  if (run->prepared) run->backend->release(run->prepared);
  if (run->lent.threads) services_close(&run->lent);
  picture_free(&run->drawn);
  *run = (trial){0};
}

size_t covered_pixels(const picture *drawn) {
  size_t covered = 0;
  for (size_t at = 0; at < drawn->count; at++) covered += drawn->ids[at] != PH_NO_HIT;
  return covered;
}
