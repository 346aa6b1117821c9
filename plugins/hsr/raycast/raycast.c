/* Ray casting: send a ray from the eye through each pixel centre, and keep its nearest hit.
 *
 * prepare  sorts the triangles into a hierarchy of boxes (bvh.c), divided where the surface area
 *          heuristic expects rays to do the least work (sah.c).
 * render   cuts the image into tiles. A tile's rays (camera.h) walk the hierarchy together, nearest
 *          box first (trace.kernel.c), and are tested against the leaves they reach
 *          (triangles.h, quadrics.h). */
#include <common/extremes.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "support/hsr/counters.h"
#include "trace.h"

typedef struct {
  ph_geometry geometry;
  const ph_quadric *quadrics;
  bvh triangle_tree, quadric_tree;
} ray_caster;

static void release(void *prepared) {
  ray_caster *caster = prepared;
  if (!caster) return;
  bvh_free(&caster->triangle_tree);
  bvh_free(&caster->quadric_tree);
  free(caster);
}

/* Marks the parts whose triangles a quadric stands in for. */
static bool mark_parts(const ph_host *host, const ph_quadric *quadrics, uint32_t quadric_count,
                       bool *is_replaced, uint32_t part_count) {
  for (uint32_t i = 0; i < quadric_count; i++) {
    if (quadrics[i].kind > PH_QUADRIC_CYLINDER)
      return ph_fail(host, "quadric %u has the unknown kind %u", i, quadrics[i].kind);
    if (quadrics[i].part >= part_count)
      return ph_fail(host, "quadric %u is in part %u of %u", i, quadrics[i].part, part_count);
    is_replaced[quadrics[i].part] = true;
  }
  return true;
}

static void *prepare_with_quadrics(const ph_host *host, const ph_geometry *geometry,
                                   const ph_quadric *quadrics, uint32_t quadric_count) {
  uint32_t part_count = geometry->part_count > 0 ? geometry->part_count : 1;
  ray_caster *caster = calloc(1, sizeof *caster);
  bool *is_replaced = calloc(part_count, sizeof *is_replaced);
  bool ok = caster && is_replaced;
  if (ok) {
    *caster = (ray_caster){.geometry = *geometry, .quadrics = quadrics};
    ok = mark_parts(host, quadrics, quadric_count, is_replaced, part_count) &&
         bvh_of_quadrics(&caster->quadric_tree, host, quadrics, quadric_count) &&
         bvh_of_triangles(&caster->triangle_tree, host, geometry,
                          quadric_count > 0 ? is_replaced : nullptr);
  } else {
    ph_fail(host, "out of memory");
  }
  free(is_replaced);
  if (ok) return caster;
  release(caster);
  return nullptr;
}

static void *prepare(const ph_host *host, const ph_geometry *geometry) {
  return prepare_with_quadrics(host, geometry, nullptr, 0);
}

/* A job casts a run of tiles from left to right, since neighbours meet the same boxes. */
enum { JOB_WIDTH = 4 * PACKET_WIDTH };

typedef struct {
  const ph_host *host;
  const ph_tile_sink *sink;
  trace_function *trace_tile;
  trace_scene scene;
  ph_pixel_rect jobs; /* In units of JOB_WIDTH x PACKET_HEIGHT. */
  atomic_bool cancelled;
} frame;

/* Casts the tile whose first pixel is (x, y), and puts the part of it that is in the region. */
static void cast_tile(const frame *work, uint32_t x, uint32_t y) {
  ph_pixel_rect region = work->scene.view->region;
  uint32_t left = greater(x, region.x), right = lesser(x + PACKET_WIDTH, region.x + region.width);
  uint32_t top = greater(y, region.y), bottom = lesser(y + PACKET_HEIGHT, region.y + region.height);
  if (left >= right) return;

  tile_hits hits;
  ph_tile tile = {{left, top, right - left, bottom - top}, PACKET_WIDTH, nullptr, nullptr};
  if (work->trace_tile(&work->scene, x, y, &hits)) {
    size_t first = (size_t)(top - y) * PACKET_WIDTH + (left - x);
    tile.ids = hits.ids + first;
    tile.depths = hits.depths + first;
  }
  work->sink->put(work->sink, &tile);
}

static void cast_job(void *context, size_t index, uint32_t worker) {
  (void)worker;
  frame *work = context;
  ph_pixel_rect jobs = work->jobs;
  if (work->cancelled) return;
  if (!work->host->progress(work->host, (float)index / (float)(jobs.width * jobs.height))) {
    work->cancelled = true;
    return;
  }
  uint32_t left = (jobs.x + (uint32_t)index % jobs.width) * JOB_WIDTH;
  uint32_t top = (jobs.y + (uint32_t)index / jobs.width) * PACKET_HEIGHT;
  for (uint32_t x = left; x < left + JOB_WIDTH; x += PACKET_WIDTH) cast_tile(work, x, top);
}

static ph_pixel_rect jobs_covering(ph_pixel_rect region) {
  uint32_t left = region.x / JOB_WIDTH, right = (region.x + region.width - 1) / JOB_WIDTH;
  uint32_t top = region.y / PACKET_HEIGHT, bottom = (region.y + region.height - 1) / PACKET_HEIGHT;
  return (ph_pixel_rect){left, top, right - left + 1, bottom - top + 1};
}

static bool render(const ph_host *host, void *prepared, const ph_view *view,
                   const ph_tile_sink *sink) {
  const ray_caster *caster = prepared;
  frame work = {.host = host,
                .sink = sink,
                .trace_tile = CHOOSE_KERNEL(trace_tile, host->cpu_level),
                .scene = {&caster->triangle_tree, &caster->quadric_tree, &caster->geometry,
                          caster->quadrics, view, ray_camera_of(view)},
                .jobs = jobs_covering(view->region)};
  host->parallel_for(host, (size_t)work.jobs.width * work.jobs.height, cast_job, &work);
  return !work.cancelled;
}

static size_t read_counters(void *prepared, ph_counter *counters, size_t capacity) {
  const bvh *tree = &((const ray_caster *)prepared)->triangle_tree;
  const ph_counter all[] = {{"nodes", tree->node_count}, {"leaves", tree->leaf_count}};
  return give_counters(all, sizeof all / sizeof *all, counters, capacity);
}

static const void *extension(const char *name) {
  static const ph_hsr_counters counters = {read_counters};
  static const ph_hsr_quadrics quadrics = {prepare_with_quadrics};
  if (strcmp(name, PH_HSR_QUADRICS) == 0) return &quadrics;
  return strcmp(name, PH_HSR_COUNTERS) == 0 ? &counters : nullptr;
}

static const ph_hsr_functions functions = {prepare, render, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_HSR,
    .name = "raycast",
    .summary = "Casts a ray through each pixel, into a bounding-volume hierarchy",
    .functions = &functions,
    .extension = extension};
