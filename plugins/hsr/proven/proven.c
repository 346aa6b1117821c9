/* The z-buffer (Catmull, 1974), with each step a call of a proven function:
 * 1. Project every vertex.
 * 2. Clip each triangle that needs it, snap its corners to the grid, and find its plane of depth.
 * 3. Clear the buffers. Then draw the triangles in their order, keeping at each pixel the nearest.
 *
 * Step 3 is done a band of rows at a time (bands.h), which keeps the buffers in cache. */
#include <common/extremes.h>
#include <pinhole/culling.h>
#include <pinhole/raster_clip.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "bands.h"

enum { VERTICES_PER_JOB = 4096, TRIANGLES_PER_REPORT = 65536, SHARES_PER_THREAD = 2 };
/* Rows are padded to a multiple of this, so that a compiler can convert them in whole vectors. */
enum { RUN = 16, BAND_PIXELS = BAND_ROWS * PH_MAX_IMAGE_SIDE };

typedef struct {
  ph_raster_position position;
  ph_raster_point snapped;
  bool is_inside;
} vertex;

typedef struct {
  uint32_t depths[BAND_PIXELS];
  uint32_t gap[272]; /* Or a pixel's depth and id would contend for one set of the cache. */
  uint32_t ids[BAND_PIXELS];
} band_buffers;

typedef struct {
  ph_geometry mesh;
  ph_triangle *triangles; /* The mesh's, each with its corners sorted. */
  vertex *vertices;
  share *shares;
  size_t share_count;
  band_buffers *buffers; /* One for each worker. Only the pages that are used take memory. */
} backend;

typedef struct {
  const ph_host *host;
  backend *self;
  const ph_view *view;
  const ph_tile_sink *sink;
  ph_raster_camera camera;
  ph_raster_rect region;
  atomic_bool has_stopped;
} frame;

static void project_vertices(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const frame *work = context;
  const ph_raster_camera camera = work->camera;
  const ph_geometry *mesh = &work->self->mesh;
  size_t end = lesser((job + 1) * VERTICES_PER_JOB, (size_t)mesh->position_count);
  for (size_t i = job * VERTICES_PER_JOB; i < end; i++) {
    ph_raster_position position = ph_raster_project(camera, mesh->positions[i]);
    work->self->vertices[i] =
        (vertex){position, ph_raster_snap(position), ph_raster_is_inside(position)};
  }
}

static bool is_left_out(const ph_view *view, const ph_geometry *mesh, uint32_t id) {
  if (ph_view_hides(view, mesh, id)) return true;
  if (view->cull == PH_CULL_NONE) return false;
  const ph_triangle t = mesh->triangles[id];
  int facing = ph_triangle_facing(mesh->positions[t.a], mesh->positions[t.b], mesh->positions[t.c],
                                  view->world_from_clip.z);
  return view->cull == PH_CULL_FRONT ? facing > 0 : facing <= 0;
}

static bool add_clipped(const frame *work, share *own, ph_raster_polygon polygon, uint32_t id) {
  for (int32_t i = 0; i < polygon.count - 2; i++) {
    ph_raster_triangle piece = ph_raster_piece(polygon, i, id);
    ph_raster_rect box = ph_raster_bounds(piece.a, piece.b, piece.c, work->region);
    if (!is_empty(box) && !share_add(own, work->region, box, &piece)) return false;
  }
  return true;
}

static bool add_triangle(const frame *work, share *own, uint32_t id) {
  const backend *self = work->self;
  const vertex *a = &self->vertices[self->triangles[id].a];
  const vertex *b = &self->vertices[self->triangles[id].b];
  const vertex *c = &self->vertices[self->triangles[id].c];
  if (!a->is_inside || !b->is_inside || !c->is_inside)
    return is_left_out(work->view, &self->mesh, id) ||
           add_clipped(work, own, ph_raster_clip(a->position, b->position, c->position), id);

  ph_raster_rect box = ph_raster_bounds(a->snapped, b->snapped, c->snapped, work->region);
  if (is_empty(box) || is_left_out(work->view, &self->mesh, id)) return true;
  ph_raster_triangle whole = {a->snapped, b->snapped, c->snapped,
                              ph_raster_depth_plane(a->position, b->position, c->position), id};
  return share_add(own, work->region, box, &whole);
}

static void report(frame *work, float done) {
  if (!work->host->progress(work->host, done)) work->has_stopped = true;
}

__attribute__((flatten)) static void set_up_triangles(void *context, size_t job, uint32_t worker) {
  (void)worker;
  frame *work = context;
  size_t count = work->self->mesh.triangle_count, jobs = work->self->share_count;
  share *own = &work->self->shares[job];
  share_empty(own, work->region);
  for (size_t id = count * job / jobs; id < count * (job + 1) / jobs && !work->has_stopped; id++) {
    if (!add_triangle(work, own, (uint32_t)id))
      work->has_stopped = !ph_fail(work->host, "out of memory");
    if ((id + 1) % TRIANGLES_PER_REPORT == 0) report(work, 0);
  }
}

/* The host's depths are floats, and run from 1 at the near plane to 0. They take the same place. */
static const float *as_host_depths(uint32_t *depths, size_t count) {
  for (size_t run = 0; run < count; run += RUN) {
    float converted[RUN];
    for (size_t i = 0; i < RUN; i++)
      converted[i] = (float)(int32_t)(PH_RASTER_FAR - depths[run + i]) * (1.0F / PH_RASTER_FAR);
    memcpy(&depths[run], converted, sizeof converted);
  }
  return (const float *)depths;
}

static void put(const frame *work, ph_raster_rect rect, ph_tile tile) {
  if (is_empty(rect)) return;
  tile.rect =
      (ph_pixel_rect){(uint32_t)rect.left, (uint32_t)rect.top, (uint32_t)(rect.right - rect.left),
                      (uint32_t)(rect.bottom - rect.top)};
  work->sink->put(work->sink, &tile);
}

__attribute__((flatten)) static void draw_band(void *context, size_t band, uint32_t worker) {
  frame *work = context;
  if (work->has_stopped) return;
  const backend *self = work->self;
  const ph_raster_rect all = work->region;
  int32_t top = all.top + (int32_t)band * BAND_ROWS, bottom = lesser(top + BAND_ROWS, all.bottom);
  int32_t left = all.right, right = all.left;
  for (size_t i = 0; i < self->share_count; i++) {
    left = lesser(left, self->shares[i].bands[band].left);
    right = greater(right, self->shares[i].bands[band].right);
  }
  right = greater(left, right);

  band_buffers *buffers = &self->buffers[worker];
  int32_t stride = (right - left + RUN - 1) / RUN * RUN;
  ph_raster_target target = {buffers->depths, buffers->ids, {left, top, right, bottom}, stride};
  ph_raster_clear(target);
  for (size_t i = 0; i < self->share_count; i++) {
    const triangle_list *list = &self->shares[i].bands[band];
    ph_raster_draw_all(target, list->triangles, list->count);
  }

  const float *depths = as_host_depths(buffers->depths, (size_t)stride * (size_t)(bottom - top));
  put(work, target.scissor, (ph_tile){.stride = (size_t)stride, buffers->ids, depths});
  put(work, (ph_raster_rect){all.left, top, left, bottom}, (ph_tile){.ids = nullptr});
  put(work, (ph_raster_rect){right, top, all.right, bottom}, (ph_tile){.ids = nullptr});
  report(work, (float)band / (float)band_count(all));
}

static bool render(const ph_host *host, void *prepared, const ph_view *view,
                   const ph_tile_sink *sink) {
  backend *self = prepared;
  const ph_pixel_rect r = view->region;
  frame work = {
      .host = host,
      .self = self,
      .view = view,
      .sink = sink,
      .camera = ph_raster_camera_of(view->clip_from_world, (int32_t)view->width,
                                    (int32_t)view->height, ph_hsr_convention()),
      .region = {(int32_t)r.x, (int32_t)r.y, (int32_t)(r.x + r.width), (int32_t)(r.y + r.height)},
  };
  size_t vertex_jobs =
      ((size_t)self->mesh.position_count + VERTICES_PER_JOB - 1) / VERTICES_PER_JOB;
  host->parallel_for(host, vertex_jobs, project_vertices, &work);
  host->parallel_for(host, self->share_count, set_up_triangles, &work);
  host->parallel_for(host, (size_t)band_count(work.region), draw_band, &work);
  return !work.has_stopped;
}

static void put_in_order(const ph_vec3 *positions, uint32_t *first, uint32_t *second) {
  ph_vec3 a = positions[*first], b = positions[*second];
  if (a.x != b.x ? a.x < b.x : a.y != b.y ? a.y < b.y : a.z <= b.z) return;
  uint32_t later = *first;
  *first = *second;
  *second = later;
}

/* Copies of a face then round alike, and so tie, whichever corner they start from. */
static ph_triangle with_sorted_corners(const ph_vec3 *positions, ph_triangle t) {
  put_in_order(positions, &t.a, &t.b);
  put_in_order(positions, &t.b, &t.c);
  put_in_order(positions, &t.a, &t.b);
  return t;
}

static void release(void *prepared) {
  backend *self = prepared;
  if (!self) return;
  for (size_t i = 0; self->shares && i < self->share_count; i++) share_free(&self->shares[i]);
  free(self->triangles);
  free(self->vertices);
  free(self->shares);
  free(self->buffers);
  free(self);
}

static void *prepare(const ph_host *host, const ph_geometry *geometry) {
  backend *self = calloc(1, sizeof *self);
  if (self) {
    self->mesh = *geometry;
    self->triangles = calloc((size_t)geometry->triangle_count + 1, sizeof *self->triangles);
    self->vertices = calloc((size_t)geometry->position_count + 1, sizeof *self->vertices);
    self->share_count = (size_t)SHARES_PER_THREAD * host->thread_count;
    self->shares = calloc(self->share_count, sizeof *self->shares);
    self->buffers = calloc(host->thread_count, sizeof *self->buffers);
  }
  if (!self || !self->triangles || !self->vertices || !self->shares || !self->buffers) {
    release(self);
    ph_fail(host, "out of memory");
    return nullptr;
  }
  for (uint32_t id = 0; id < geometry->triangle_count; id++) {
    self->triangles[id] = with_sorted_corners(geometry->positions, geometry->triangles[id]);
    if (id % TRIANGLES_PER_REPORT == 0 &&
        !host->progress(host, (float)id / (float)geometry->triangle_count)) {
      release(self);
      return nullptr;
    }
  }
  return self;
}

static const ph_hsr_functions functions = {prepare, render, release};

PH_PLUGIN_EXPORT const ph_plugin pinhole_plugin = {
    .abi = PH_PLUGIN_ABI,
    .size = sizeof(ph_plugin),
    .kind = PH_PLUGIN_HSR,
    .name = "proven",
    .summary = "The z-buffer of pinhole/raster.h, in integers, with a proof of every pixel",
    .functions = &functions,
};
