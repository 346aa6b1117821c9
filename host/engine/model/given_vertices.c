#include "engine/model/given_vertices.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <float.h>
#include <pinhole/vector.h>
#include <stdatomic.h>

enum { ITEMS_PER_JOB = 1 << 15 };

/* A little stricter than the fans, so that they decide every close case. */
static const float LEAST_COSINE_SQUARED = 0.06F * 0.06F;

typedef struct {
  mesh *made;
  const vertex_source *source;
  atomic_bool *used, *doubted; /* For each position. */
  uint32_t *vertices;
  size_t position_jobs;
} keeping;

bool has_whole_vertices(const ph_model *model) {
  return model->normals && !model->normal_indices &&
         (!model->texcoords || !model->texcoord_indices);
}

static size_t jobs_for(uint32_t count) { return (count + ITEMS_PER_JOB - 1) / ITEMS_PER_JOB; }

static uint32_t end_of_job(size_t job, uint32_t count) {
  return (uint32_t)lesser((job + 1) * ITEMS_PER_JOB, (size_t)count);
}

static bool is_set(const atomic_bool *flag) {
  return atomic_load_explicit(flag, memory_order_relaxed);
}

static void set(atomic_bool *flag) { atomic_store_explicit(flag, true, memory_order_relaxed); }

static void judge_corners(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const keeping work = *(const keeping *)context;
  const ph_model model = *work.source->model;
  const float scale = work.source->to_unit_size;
  for (size_t i = job * ITEMS_PER_JOB; i < end_of_job(job, model.triangle_count); i++) {
    const uint32_t corners[] = {model.triangles[i].a, model.triangles[i].b, model.triangles[i].c};
    ph_vec3 a = model.positions[corners[0]];
    ph_vec3 face = ph_vec3_cross(ph_vec3_scale(ph_vec3_sub(model.positions[corners[1]], a), scale),
                                 ph_vec3_scale(ph_vec3_sub(model.positions[corners[2]], a), scale));
    float least = LEAST_COSINE_SQUARED * ph_vec3_dot(face, face);
    for (int k = 0; k < 3; k++) {
      ph_vec3 normal = model.normals[corners[k]];
      float squared = ph_vec3_dot(normal, normal), along = ph_vec3_dot(normal, face);
      set(&work.used[corners[k]]);
      if (!(squared >= FLT_MIN && squared <= FLT_MAX && along * fabsf(along) >= least * squared))
        set(&work.doubted[corners[k]]);
    }
  }
}

/* A fan needs every corner at its point. */
static bool spread_doubts(const keeping *work, vertex_source *source) {
  uint32_t count = source->model->position_count, first = 0;
  while (first < count && !is_set(&work->doubted[first])) first++;
  if (first == count) return true;
  if (!weld(&source->welded, source->model)) return false;
  const uint32_t *points = source->welded.points;
  for (uint32_t i = first; i < count; i++)
    if (is_set(&work->doubted[i])) set(&work->doubted[points[i]]);
  for (uint32_t i = 0; i < count; i++)
    if (is_set(&work->doubted[points[i]])) set(&work->doubted[i]);
  return true;
}

static void copy_vertices(const keeping *work, size_t job) {
  const ph_model model = *work->source->model;
  const mesh to = *work->made;
  for (uint32_t i = (uint32_t)job * ITEMS_PER_JOB; i < end_of_job(job, model.position_count); i++) {
    uint32_t vertex = work->vertices[i];
    if (vertex == PH_NO_INDEX) continue;
    ph_vec3 normal = model.normals[i];
    to.normals[vertex] = ph_vec3_scale(normal, 1 / sqrtf(ph_vec3_dot(normal, normal)));
    copy_attributes(&to, vertex, work->source, i);
  }
}

static void copy_part(void *context, size_t job, uint32_t worker) {
  (void)worker;
  const keeping *work = context;
  if (job < work->position_jobs) {
    copy_vertices(work, job);
    return;
  }
  job -= work->position_jobs;
  const ph_model *model = work->source->model;
  uint32_t *numbered = work->source->corner_vertices;
  uint32_t end = 3 * end_of_job(job, model->triangle_count);
  for (uint32_t corner = 3 * (uint32_t)job * ITEMS_PER_JOB; corner < end; corner++)
    numbered[corner] = work->vertices[index_at_corner(model->triangles, corner)];
}

bool keep_given_vertices(mesh *made, vertex_source *source, const ph_host *host) {
  const ph_model *model = source->model;
  uint32_t count = model->position_count;
  keeping work = {made,
                  source,
                  calloc(count, sizeof *work.used),
                  calloc(count, sizeof *work.doubted),
                  large_resize(nullptr, count, sizeof *work.vertices),
                  jobs_for(count)};
  bool ok = work.used && work.doubted && work.vertices;
  if (ok) run_jobs(host, jobs_for(model->triangle_count), judge_corners, &work);
  ok = ok && spread_doubts(&work, source);
  for (uint32_t i = 0; ok && i < count; i++)
    work.vertices[i] =
        is_set(&work.used[i]) && !is_set(&work.doubted[i]) ? made->vertex_count++ : PH_NO_INDEX;
  if (ok) run_jobs(host, work.position_jobs + jobs_for(model->triangle_count), copy_part, &work);
  free(work.used);
  free(work.doubted);
  free(work.vertices);
  return ok;
}
