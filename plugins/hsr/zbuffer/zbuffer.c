/* The z-buffer (Catmull, 1974): draw every triangle, and keep at each pixel the nearest so far.
 *
 * The order of drawing cannot change the answer, so it is chosen for speed. Once, neighbouring
 * triangles are gathered in clusters (clusters.h). Then for each frame:
 * 1. Bound each cluster on screen, and drop those outside the view (footprint.kernel.c).
 * 2. Sort the others from front to back, and bin them to tiles (bins.h).
 * 3. In each tile, skip whatever lies behind the depths that are already there (tile.kernel.c).
 *    Project the rest, clip it (clip.h), scan-convert it (raster.h) and test depth (pixels.h).
 * 4. Hand the tile to the host while it is still in cache. */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "tile.h"

enum { CLUSTERS_PER_JOB = 128 };

typedef struct {
  clustered_mesh mesh;
  tile_bins bins;
  tile *tiles; /* One for each worker. */
} zbuffer;

typedef struct {
  const ph_host *host;
  const ph_sample_sink *sink;
  zbuffer *self;
  frame scene;
  const depth_format *format; /* nullptr for reversed float. */
  pixel_box grid;             /* The region, counted in tiles. */
  atomic_bool is_cancelled;
} rendering;

static void release(void *prepared) {
  zbuffer *self = prepared;
  if (!self) return;
  clusters_free(&self->mesh);
  bins_free(&self->bins);
  free(self->tiles);
  free(self);
}

/* Allocates all that any frame will need. */
static void *prepare(const ph_host *host, const ph_geometry *geometry) {
  zbuffer *self = calloc(1, sizeof *self);
  if (!self) {
    ph_fail(host, "out of memory");
    return nullptr;
  }
  if (clusters_build(host, geometry, &self->mesh)) {
    self->tiles = aligned_alloc(alignof(tile), host->thread_count * sizeof(tile));
    if (self->tiles && bins_create(&self->bins, self->mesh.cluster_count)) return self;
    ph_fail(host, "out of memory");
  }
  release(self);
  return nullptr;
}

static void bound_clusters(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const rendering *work = context;
  const clustered_mesh *mesh = &work->self->mesh;
  footprint_finder *find = CHOOSE_KERNEL(find_footprint, work->host->cpu_level);
  size_t first = index * CLUSTERS_PER_JOB;
  for (size_t i = first; i < first + CLUSTERS_PER_JOB && i < mesh->cluster_count; i++)
    find(&work->scene.camera, &mesh->clusters[i], &work->self->bins.footprints[i]);
}

static size_t area_of(pixel_box box) {
  return (size_t)(box.right - box.left + 1) * (size_t)(box.bottom - box.top + 1);
}

static void place_tile(tile *target, const rendering *work, int32_t index) {
  int32_t across = work->grid.right - work->grid.left + 1;
  target->x = (work->grid.left + index % across) * TILE_SIDE;
  target->y = (work->grid.top + index / across) * TILE_SIDE;
  target->wanted = (pixel_box){0, 0, TILE_SIDE - 1, TILE_SIDE - 1};
  target->wanted = within_tile(target, work->scene.camera.region);
}

static bool is_empty(const rendering *work, int32_t index) {
  int32_t across = work->grid.right - work->grid.left + 1;
  return bin_is_empty(&work->self->bins, work->grid.left + index % across,
                      work->grid.top + index / across);
}

/* Empty tiles in a row are put as one, by the first: long runs of pixels are the quickest to fill. */
static void put_empty_run(const rendering *work, const tile *first, int32_t index, ph_tile answer) {
  if (first->x / TILE_SIDE > work->grid.left && is_empty(work, index - 1)) return;
  int32_t end = first->x / TILE_SIDE + 1;
  while (end <= work->grid.right && is_empty(work, ++index)) end++;
  answer.rect.width =
      (uint32_t)lesser(end * TILE_SIDE, work->scene.camera.region.right + 1) - answer.rect.x;
  work->sink->put(work->sink, &answer, PLANE_STRIDE);
}

static void render_tile(void *context, size_t index, uint32_t worker) {
  rendering *work = context;
  if (work->is_cancelled) return;
  tile *target = &work->self->tiles[worker];
  place_tile(target, work, (int32_t)index);
  target->format = work->format;
  target->end_of_planes = (int32_t)work->scene.camera.samples.count * PLANE_STRIDE;

  pixel_box box = target->wanted;
  ph_tile answer = {
      .rect = {(uint32_t)(target->x + box.left), (uint32_t)(target->y + box.top),
               (uint32_t)(box.right - box.left + 1), (uint32_t)(box.bottom - box.top + 1)},
      .stride = TILE_SIDE,
  };
  if (is_empty(work, (int32_t)index)) {
    put_empty_run(work, target, (int32_t)index, answer);
    return;
  }
  if (CHOOSE_KERNEL(draw_tile, work->host->cpu_level)(&work->scene, target)) {
    answer.ids = &target->ids[box.top * TILE_SIDE + box.left];
    if (work->scene.needs_depths) answer.depths = &target->depths[box.top * TILE_SIDE + box.left];
  }
  work->sink->put(work->sink, &answer, PLANE_STRIDE);

  float done = (float)index / (float)area_of(work->grid);
  if (answer.ids && !work->host->progress(work->host, done)) work->is_cancelled = true;
}

static bool draw(const ph_host *host, zbuffer *self, const ph_view *view,
                 const ph_sample_pattern *pattern, const depth_format *format,
                 const ph_sample_sink *sink) {
  screen camera = screen_of(view, pattern, &self->mesh);
  pixel_box region = camera.region;
  rendering work = {
      .host = host,
      .sink = sink,
      .self = self,
      .scene = {&self->mesh, view, camera, &self->bins, sink->needs_depths},
      .format = format,
      .grid = {region.left / TILE_SIDE, region.top / TILE_SIDE, region.right / TILE_SIDE,
               region.bottom / TILE_SIDE},
  };
  uint32_t clusters = self->mesh.cluster_count;
  host->parallel_for(host, (clusters + CLUSTERS_PER_JOB - 1) / CLUSTERS_PER_JOB, bound_clusters,
                     &work);
  bins_fill(&self->bins, clusters, region);
  host->parallel_for(host, area_of(work.grid), render_tile, &work);
  return !work.is_cancelled;
}

static bool render_samples(const ph_host *host, void *prepared, const ph_view *view,
                           const ph_sample_pattern *pattern, const ph_sample_sink *sink) {
  return draw(host, prepared, view, pattern, nullptr, sink);
}

typedef struct {
  ph_sample_sink sink;
  const ph_tile_sink *next;
} centre_sink;

static void put_centres(const ph_sample_sink *sink, const ph_tile *answer, size_t sample_stride) {
  (void)sample_stride;
  const ph_tile_sink *next = ((const centre_sink *)sink)->next;
  next->put(next, answer);
}

static bool render_as(const ph_host *host, void *prepared, const ph_view *view,
                      const ph_depth_buffer *buffer, const ph_tile_sink *sink) {
  depth_format format;
  const centre_sink centres = {{put_centres, true}, sink};
  return format_of(host, view, buffer, &format) &&
         draw(host, prepared, view, &(ph_sample_pattern){.count = 1},
              buffer->format == PH_DEPTH_REVERSED ? nullptr : &format, &centres.sink);
}

static bool render(const ph_host *host, void *prepared, const ph_view *view,
                   const ph_tile_sink *sink) {
  return render_as(host, prepared, view, &(ph_depth_buffer){.format = PH_DEPTH_REVERSED}, sink);
}

static const void *extension(const char *name) {
  static const ph_hsr_depth_formats formats = {render_as};
  static const ph_hsr_samples samples = {render_samples};
  if (strcmp(name, PH_HSR_SAMPLES) == 0) return &samples;
  return strcmp(name, PH_HSR_DEPTH_FORMATS) == 0 ? &formats : nullptr;
}

static const ph_hsr_functions functions = {prepare, render, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_HSR,
    .name = "zbuffer",
    .summary = "Tiled z-buffer with exact edges and reversed float depth",
    .functions = &functions,
    .extension = extension,
};
