/* Hidden-surface removal with a BSP tree. Preparing builds the tree (build.c); a view walks it from
 * front to back, once for each tile (walk.kernel.c). Depths are reported, but never compared. */
#include <pinhole/plugin.h>
#include <stdlib.h>
#include <string.h>

#include "support/hsr/counters.h"
#include "tree.h"

typedef struct {
  canvas tile;
  arena scratch;
} workspace;

typedef struct {
  ph_geometry geometry;
  tree partitions;
  workspace workspaces[]; /* One for each thread. */
} scene;

typedef struct {
  const ph_host *host;
  scene *prepared;
  camera lens;
  walk_function *walk;
  const ph_tile_sink *sink;
} frame;

static void *prepare(const ph_host *host, const ph_geometry *geometry) {
  scene *prepared = calloc(1, sizeof *prepared + host->thread_count * sizeof(workspace));
  if (!prepared) {
    ph_fail(host, "out of memory");
    return nullptr;
  }
  prepared->geometry = *geometry;
  if (tree_build(&prepared->partitions, host, geometry)) return prepared;
  free(prepared);
  return nullptr;
}

static bool draw_tile(const void *context, size_t index, uint32_t worker) {
  const frame *job = context;
  workspace *own = &job->prepared->workspaces[worker];
  const ph_host *host = job->host;
  if (!host->progress(host, (float)index / (float)camera_tile_count(&job->lens))) return false;
  canvas_begin(&own->tile, &job->lens, index);
  if (!job->walk(job->prepared->partitions.root, &own->tile, &own->scratch))
    return ph_fail(host, "out of memory");
  canvas_put(&own->tile, job->sink);
  return true;
}

static bool render(const ph_host *host, void *handle, const ph_view *view,
                   const ph_tile_sink *sink) {
  scene *prepared = handle;
  frame job = {
      .host = host,
      .prepared = prepared,
      .lens = camera_of_view(view, &prepared->geometry),
      .walk = CHOOSE_KERNEL(tree_walk, host->cpu_level),
      .sink = sink,
  };
  return camera_draw_tiles(&job.lens, host, draw_tile, &job);
}

static void release(void *handle) {
  scene *prepared = handle;
  for (uint32_t i = 0; i < prepared->partitions.thread_count; i++)
    arena_free(&prepared->workspaces[i].scratch);
  tree_free(&prepared->partitions);
  free(prepared);
}

static size_t read_counters(void *handle, ph_counter *counters, size_t capacity) {
  tree_size size = ((const scene *)handle)->partitions.size;
  const ph_counter all[] = {
      {"fragments", size.fragments},
      {"fragment_triangles", size.fragment_triangles},
      {"nodes", size.nodes},
      {"deferred_fragments", size.deferred_fragments},
  };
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
    .name = "bsp",
    .summary = "Binary space partitioning tree, walked from front to back",
    .functions = &functions,
    .extension = extension,
};
