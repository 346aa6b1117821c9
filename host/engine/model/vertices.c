/* Blocks of points are made in parallel, a wave at a time, and then joined in order. So the mesh
 * does not depend on the number of threads, and the working space stays small. */
#include "engine/model/vertices.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <float.h>

#include "engine/core/space.h"
#include "engine/model/given_vertices.h"
#include "engine/model/progress.h"
#include "engine/model/smooth_normals.h"

enum { POINTS_PER_BATCH = 2048, BATCHES_PER_WAVE = 16 };

typedef struct {
  vertex_source source;
  mesh *made;
  uint32_t capacity; /* Of the mesh's vertex arrays. */
  bool prepared[2];
  vertex_batch batches[BATCHES_PER_WAVE];
  uint32_t first_vertices[BATCHES_PER_WAVE];
} maker;

/* Of the positions that triangles use. False if out of memory. */
static bool find_bounds(mesh *made, const ph_model *model) {
  bool *used = calloc(model->position_count, sizeof *used);
  if (!used) return false;
  for (const ph_triangle *t = model->triangles; t < model->triangles + model->triangle_count; t++)
    used[t->a] = used[t->b] = used[t->c] = true;
  ph_vec3 low = {FLT_MAX, FLT_MAX, FLT_MAX}, high = {-FLT_MAX, -FLT_MAX, -FLT_MAX};
  for (uint32_t i = 0; i < model->position_count; i++)
    if (used[i]) grow_box(&low, &high, model->positions[i]);
  made->low = low;
  made->high = high;
  free(used);
  return true;
}

static void make_batch(void *context, size_t index, uint32_t worker) {
  (void)worker;
  maker *m = context;
  vertex_batch_make(&m->batches[index], &m->source);
}

static void join_batch(void *context, size_t index, uint32_t worker) {
  (void)worker;
  const maker *m = context;
  const vertex_batch *batch = &m->batches[index];
  const mesh *from = &batch->vertices, *to = m->made;
  uint32_t first = m->first_vertices[index], count = from->vertex_count;
  if (count == 0) return;
  memcpy(to->positions + first, from->positions, count * sizeof(ph_vec3));
  memcpy(to->normals + first, from->normals, count * sizeof(ph_vec3));
  if (to->texcoords) memcpy(to->texcoords + first, from->texcoords, count * sizeof(ph_vec2));
  if (to->colors) memcpy(to->colors + first, from->colors, count * sizeof(ph_rgba8));
  if (to->second_texcoords)
    memcpy(to->second_texcoords + first, from->second_texcoords, count * sizeof(ph_vec2));
  if (to->tangents) memcpy(to->tangents + first, from->tangents, count * sizeof(ph_vec4));

  const welding *welded = &m->source.welded;
  uint32_t end = welded->starts[batch->end_point];
  for (uint32_t i = welded->starts[batch->first_point]; i < end; i++)
    m->source.corner_vertices[welded->corners[i]] += first;
}

/* Moves *point past the wave. False if out of memory. */
static bool make_wave(maker *m, const ph_host *host, uint32_t *point) {
  uint32_t end = m->source.model->position_count;
  size_t count = 0;
  for (; count < BATCHES_PER_WAVE && *point < end; count++) {
    m->batches[count].first_point = *point;
    *point = end - *point > POINTS_PER_BATCH ? *point + POINTS_PER_BATCH : end;
    m->batches[count].end_point = *point;
  }
  run_jobs(host, count, make_batch, m);

  mesh *made = m->made;
  for (size_t i = 0; i < count; i++) {
    if (m->batches[i].out_of_memory) return false;
    m->first_vertices[i] = made->vertex_count;
    made->vertex_count += m->batches[i].vertices.vertex_count;
  }
  if (made->vertex_count > m->capacity) {
    m->capacity = made->vertex_count + made->vertex_count / 2;
    if (!resize_vertices(made, &m->source, m->capacity)) return false;
  }
  run_jobs(host, count, join_batch, m);
  return true;
}

static bool allocate_mesh(maker *m) {
  const ph_model *model = m->source.model;
  mesh *made = m->made;
  made->triangle_count = model->triangle_count;
  made->triangles = large_resize(nullptr, model->triangle_count, sizeof(ph_triangle));
  m->source.corner_vertices = (uint32_t *)made->triangles;
  m->capacity = model->position_count;
  return made->triangles && resize_vertices(made, &m->source, m->capacity);
}

typedef enum {
  WELD,
  FIND_BOUNDS,
  TOUCH_TRIANGLES,
  TOUCH_POSITIONS,
  TOUCH_NORMALS,
  PREPARATIONS
} preparation;

static void prepare(void *context, size_t job, uint32_t worker) {
  (void)worker;
  maker *m = context;
  mesh *made = m->made;
  switch (job) {
  case WELD:
    m->prepared[job] =
        has_whole_vertices(m->source.model) || weld(&m->source.welded, m->source.model);
    break;
  case FIND_BOUNDS: m->prepared[job] = find_bounds(made, m->source.model); break;
  case TOUCH_TRIANGLES:
    large_touch(made->triangles, 0, made->triangle_count, sizeof(ph_triangle));
    break;
  case TOUCH_POSITIONS: large_touch(made->positions, 0, m->capacity, sizeof(ph_vec3)); break;
  default: large_touch(made->normals, 0, m->capacity, sizeof(ph_vec3));
  }
}

static bool make_all(maker *m, const ph_host *host, failure *why) {
  const ph_model *model = m->source.model;
  mesh *made = m->made;
  if (!allocate_mesh(m)) return fail_out_of_memory(why);
  run_jobs(host, PREPARATIONS, prepare, m);
  if (!m->prepared[WELD] || !m->prepared[FIND_BOUNDS]) return fail_out_of_memory(why);
  ph_vec3 size = ph_vec3_sub(made->high, made->low);
  m->source.to_unit_size = 1 / greater(greater(size.x, size.y), greater(size.z, FLT_MIN));
  if (m->source.to_unit_size == 0)
    return fail(why, "the model is too large for floats: it needs a scale");

  bool is_bare = lacks_only_normals(model), is_whole = has_whole_vertices(model);
  if (is_bare && !make_smooth_vertices(made, &m->source, host, why)) return false;
  if (is_whole && !keep_given_vertices(made, &m->source, host)) return fail_out_of_memory(why);
  if (!m->source.welded.points)
    return resize_vertices(made, &m->source, made->vertex_count) || fail_out_of_memory(why);
  if (!weld_sort_corners(&m->source.welded, model,
                         is_bare || is_whole ? m->source.corner_vertices : nullptr))
    return fail_out_of_memory(why);

  float start = is_bare ? PROGRESS_AFTER_SMOOTH : PROGRESS_BEFORE_VERTICES;
  for (uint32_t point = 0; point < model->position_count;) {
    float done = (PROGRESS_AFTER_VERTICES - start) * (float)point / (float)model->position_count;
    if (host && !host->progress(host, start + done)) return fail(why, "cancelled");
    if (!make_wave(m, host, &point)) return fail_out_of_memory(why);
  }
  return resize_vertices(made, &m->source, made->vertex_count) || fail_out_of_memory(why);
}

bool make_vertices(mesh *made, const ph_model *model, ph_vertex_extras extras, const ph_host *host,
                   failure *why) {
  maker m = {.source = {.model = model, .extras = extras}, .made = made};
  bool ok = make_all(&m, host, why);
  weld_free(&m.source.welded);
  for (size_t i = 0; i < BATCHES_PER_WAVE; i++) vertex_batch_free(&m.batches[i]);
  return ok;
}
