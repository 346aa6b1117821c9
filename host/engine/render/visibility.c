#include "engine/render/visibility.h"

#include "engine/render/points.h"
#include "engine/render/scan.h"

bool hidden_set_open(hidden_set *hidden, const render_context *context, level_memory *memory) {
  const world *w = context->subject;
  size_t count = (size_t)w->object_count + w->part_count;
  hidden->objects = reserve(context, &memory->hidden, count, sizeof(bool));
  if (!hidden->objects || !reserve(context, &context->memory->backend_hidden, count, sizeof(bool)))
    return false;
  hidden->parts = hidden->objects + w->object_count;
  memset(hidden->objects, 0, count * sizeof(bool));
  return true;
}

void hide_object(hidden_set hidden, const world *w, uint32_t object, bool is_hidden) {
  hidden.objects[object] = is_hidden;
  memset(hidden.parts + w->objects[object].first_part, is_hidden, w->objects[object].part_count);
}

bool *part_flags(const render_context *context) {
  return buffer_reserve(&context->memory->backend_hidden, context->subject->part_count,
                        sizeof(bool));
}

const bool *parts_other_than(const render_context *context, hidden_set hidden, part_kind kind) {
  const world *w = context->subject;
  bool *left_out = part_flags(context), has_any = false;
  for (uint32_t i = 0; i < w->part_count; i++) {
    left_out[i] = hidden.parts[i] || w->parts[i].kind != kind;
    has_any |= !left_out[i];
  }
  return has_any ? left_out : nullptr;
}

/* A backend culls the same side of every face, so each kind of face is a call of its own. */
typedef enum { TWO_SIDED = 1, SINGLE_SIDED = 2, NOT_FOR_BACKEND = 0 } sidedness;

static sidedness sidedness_of(const visibility_query *query, const world *w, uint32_t index) {
  const world_part *part = &w->parts[index];
  bool is_seen =
      part->kind == PART_SOLID || (part->kind == PART_BLENDED && query->sees_translucent);
  if (query->hidden.parts[index] || !is_seen) return NOT_FOR_BACKEND;
  return part->single_sided && !query->both_sides && query->view.cull == PH_CULL_NONE ? SINGLE_SIDED
                                                                                      : TWO_SIDED;
}

static unsigned calls_needed(const visibility_query *query, const world *w) {
  unsigned kinds = 0;
  for (uint32_t i = 0; i < w->part_count; i++) kinds |= sidedness_of(query, w, i);
  return kinds;
}

static bool call_backend(const render_context *context, const visibility_query *query,
                         sidedness kind, const ph_sample_pattern *pattern,
                         const ph_sample_sink *sink) {
  const world *w = context->subject;
  bool *left_out = part_flags(context);
  ph_view view = query->view;
  view.hidden_parts = nullptr;
  for (uint32_t i = 0; i < w->part_count; i++) {
    left_out[i] = sidedness_of(query, w, i) != kind;
    if (left_out[i]) view.hidden_parts = left_out;
  }
  if (kind == SINGLE_SIDED) view.cull = PH_CULL_BACK;
  context->counts->hsr_calls++;
  return backend_render(context->hsr, context->lent, &view, pattern, query->depth_buffer, sink,
                        context->why);
}

static bool has_points(const render_context *context, const visibility_query *query) {
  return !query->skips_points && shows_points(context->subject, query->hidden);
}

bool visibility_needs_store(const render_context *context, const visibility_query *query) {
  return calls_needed(query, context->subject) == (TWO_SIDED | SINGLE_SIDED) ||
         !backend_takes_pattern(context->hsr, &query->pattern, query->depth_buffer) ||
         parts_other_than(context, query->hidden, PART_CUT_OUT) || has_points(context, query);
}

typedef struct {
  ph_sample_sink sink;
  const ph_host *host;
  tile_job *job;
  const void *work;
  bool skips_empty;
} job_sink;

typedef struct {
  const job_sink *to;
  sample_tile tile;
} whole_tile;

static void run_whole(void *context, size_t index, uint32_t worker) {
  (void)index;
  const whole_tile *whole = context;
  whole->to->job(whole->to->work, &whole->tile, worker);
}

static void put_tile(const ph_sample_sink *sink, const ph_tile *tile, size_t sample_stride) {
  const job_sink *to = (const job_sink *)sink;
  whole_tile whole = {to, {tile->rect, tile->stride, sample_stride, tile->ids, tile->depths}};
  /* Long rows are the quickest to fill, so a run of empty cells stays whole. */
  if (tile->ids || tile->rect.height > CELL_SIDE) {
    if (tile->ids || !to->skips_empty) tile_visit(&whole.tile, to->host, to->job, to->work);
  } else if (!to->skips_empty) {
    to->host->parallel_for(to->host, 1, run_whole, &whole);
  }
}

bool visibility_stream(const render_context *context, const visibility_query *query, tile_job *job,
                       const void *work) {
  job_sink to = {{put_tile, query->needs_depths}, &context->lent->host, job, work, false};
  sidedness kind = calls_needed(query, context->subject) == SINGLE_SIDED ? SINGLE_SIDED : TWO_SIDED;
  return call_backend(context, query, kind, &query->pattern, &to.sink);
}

typedef struct {
  const sample_kernels *kernels;
  const sample_store *store;
  uint32_t first, count;
} merging;

static void merge_tile(const void *context, const sample_tile *tile, uint32_t worker) {
  (void)worker;
  const merging *work = context;
  work->kernels->merge(work->store, tile, work->first, work->count);
}

static bool store_faces(const render_context *context, const visibility_query *query,
                        sidedness kind, const sample_store *store) {
  const ph_sample_pattern *all = &query->pattern;
  bool at_once = backend_takes_pattern(context->hsr, all, query->depth_buffer);
  merging work = {KERNEL_FOR(context, SAMPLES), store, 0, at_once ? all->count : 1};
  job_sink to = {{put_tile, true}, &context->lent->host, merge_tile, &work, true};
  for (; work.first < all->count; work.first += work.count) {
    ph_sample_pattern one = {1, {all->x[work.first]}, {all->y[work.first]}};
    if (!call_backend(context, query, kind, at_once ? all : &one, &to.sink)) return false;
  }
  return true;
}

typedef struct {
  const render_context *context;
  const sample_store *store;
  scanner scan;
} cutting;

static void cut_tile(const void *context, const sample_tile *tile, uint32_t worker) {
  const cutting *work = context;
  KERNEL_FOR(work->context, SCAN)
      ->add_cut_outs(&work->scan, work->store, tile->rect, &work->context->scratch[worker]);
}

static bool store_cut_outs(const render_context *context, const visibility_query *query,
                           const sample_store *store) {
  const bool *left_out = parts_other_than(context, query->hidden, PART_CUT_OUT);
  if (!left_out) return true;
  const world *w = context->subject;
  const ph_view *view = &query->view;
  cutting work = {
      context,
      store,
      {.bins = {.subject = w,
                .view = view,
                .margin = 0.5F,
                .both_sides = query->both_sides,
                .left_out = left_out},
       .pattern = query->pattern,
       .shading = {.subject = w, .view = view, .rays = rays_of(view), .output = SHOW_ALPHA}}};
  if (!bins_fill(&work.scan.bins, context)) return false;
  store_visit(store, &context->lent->host, store->region, cut_tile, &work);
  return true;
}

bool visibility_store(const render_context *context, const visibility_query *query,
                      sample_store *store) {
  if (!store_open(store, context, query->memory, &query->view, query->pattern.count)) return false;
  unsigned kinds = calls_needed(query, context->subject);
  for (sidedness kind = TWO_SIDED; kind <= SINGLE_SIDED; kind++)
    if (kinds & kind && !store_faces(context, query, kind, store)) return false;
  return store_cut_outs(context, query, store) &&
         (!has_points(context, query) || store_points(context, &query->view, query->hidden,
                                                      &query->pattern, query->memory, store));
}

ph_pixel_rect next_band(const visibility_query *query, ph_pixel_rect region, ph_pixel_rect done) {
  uint32_t top = greater(region.y, done.y + done.height);
  uint32_t rows = store_band_rows(&query->view, query->pattern.count) - top % CELL_SIDE;
  return rect_overlap(region, (ph_pixel_rect){region.x, top, region.width, rows});
}

bool visibility_visit(const render_context *context, const visibility_query *query, bool in_cells,
                      tile_job *job, const void *work) {
  if (!in_cells && !visibility_needs_store(context, query))
    return visibility_stream(context, query, job, work);
  visibility_query part = *query;
  ph_pixel_rect band = {0};
  while (!rect_is_empty(part.view.region = band = next_band(query, query->view.region, band))) {
    sample_store store;
    if (!visibility_store(context, &part, &store)) return false;
    store_visit(&store, &context->lent->host, band, job, work);
  }
  return true;
}
