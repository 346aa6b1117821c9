/* Hidden-surface removal by sorting polygons. Each view finds the triangles of each tile (bins.c),
 * and each tile sorts and paints its own (newell.kernel.c). No pixel's depth is ever read. */
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

#include "newell.h"
#include "support/hsr/counters.h"

typedef struct {
  easel painting;
  extents_list triangles;
} workspace;

typedef struct {
  ph_geometry geometry;
  bins filed;
  uint32_t thread_count;
  workspace workspaces[]; /* One for each thread. */
} scene;

typedef struct {
  const ph_host *host;
  scene *prepared;
  camera lens;
  const ph_tile_sink *sink;
} frame;

static void release(void *handle) {
  scene *prepared = handle;
  for (uint32_t i = 0; i < prepared->thread_count; i++) {
    arena_free(&prepared->workspaces[i].painting.scratch);
    free(prepared->workspaces[i].triangles.items);
  }
  bins_close(&prepared->filed);
  free(prepared);
}

static void *prepare(const ph_host *host, const ph_geometry *geometry) {
  scene *prepared = calloc(1, sizeof *prepared + host->thread_count * sizeof(workspace));
  if (prepared) {
    prepared->geometry = *geometry;
    prepared->thread_count = host->thread_count;
    if (bins_open(&prepared->filed, geometry)) return prepared;
    release(prepared);
  }
  ph_fail(host, "out of memory for %u triangles", geometry->triangle_count);
  return nullptr;
}

static bool draw_tile(const void *context, size_t index, uint32_t worker) {
  const frame *job = context;
  workspace *own = &job->prepared->workspaces[worker];
  const ph_host *host = job->host;
  canvas *tile = &own->painting.tile;
  canvas_begin(tile, &job->lens, index);
  if (!bins_gather(&job->prepared->filed, tile, &own->triangles))
    return ph_fail(host, "out of memory");

  tile_function *paint = CHOOSE_KERNEL(paint_tile, host->cpu_level);
  float progress = (float)index / (float)camera_tile_count(&job->lens);
  if (!paint(&own->painting, own->triangles.items, (uint32_t)own->triangles.count, host, progress))
    return false;
  canvas_put(tile, job->sink);
  return true;
}

static bool render(const ph_host *host, void *handle, const ph_view *view,
                   const ph_tile_sink *sink) {
  scene *prepared = handle;
  frame job = {host, prepared, camera_of_view(view, &prepared->geometry), sink};
  for (uint32_t i = 0; i < prepared->thread_count; i++)
    prepared->workspaces[i].painting.counts = (sort_counts){0};
  if (!bins_fill(&prepared->filed, host, &job.lens)) return ph_fail(host, "out of memory");
  return camera_draw_tiles(&job.lens, host, draw_tile, &job);
}

/* Those of the last view. */
static size_t read_counters(void *handle, ph_counter *counters, size_t capacity) {
  const scene *prepared = handle;
  ph_counter all[] = {{"swaps", 0}, {"splits", 0}, {"cycles", 0}, {"halvings", 0}};
  for (uint32_t i = 0; i < prepared->thread_count; i++) {
    sort_counts counts = prepared->workspaces[i].painting.counts;
    all[0].value += counts.swaps;
    all[1].value += counts.splits;
    all[2].value += counts.cycles;
    all[3].value += counts.halvings;
  }
  return give_counters(all, sizeof all / sizeof *all, counters, capacity);
}

static const void *extension(const char *name) {
  static const ph_hsr_counters counters = {read_counters};
  return strcmp(name, PH_HSR_COUNTERS) == 0 ? &counters : nullptr;
}

static const ph_hsr_functions functions = {prepare, render, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_HSR,
    .name = "painter",
    .summary = "Depth sort with Newell's tests and polygon splitting",
    .functions = &functions,
    .extension = extension,
};
