/* The vertices for a batch of neighbouring points: one thread's share of making a mesh. */
#ifndef ENGINE_MODEL_SPLIT_VERTICES_H
#define ENGINE_MODEL_SPLIT_VERTICES_H

#include <math.h>

#include "engine/model/fan.h"
#include "engine/model/mesh.h"
#include "engine/model/weld.h"

/* What all batches share. */
typedef struct {
  const ph_model *model;
  ph_vertex_extras extras;
  welding welded;
  float to_unit_size; /* Keeps cross products within the range of a float. */
  uint32_t
      *corner_vertices; /* The answer for each corner, counted from its batch's first vertex. */
} vertex_source;

static inline bool has_surface_coordinates(const vertex_source *source) {
  return source->model->texcoords || source->extras.second_texcoords || source->extras.tangents;
}

static inline ph_vec2 sound_texcoord(ph_vec2 texcoord) {
  return isfinite(texcoord.x) && isfinite(texcoord.y) ? texcoord : (ph_vec2){0, 0};
}

static inline ph_vec4 sound_tangent(ph_vec4 t) {
  return isfinite(t.x + t.y + t.z + t.w) ? t : (ph_vec4){0, 0, 0, 0};
}

/* Gives a vertex all that a position has but its normal, if the position's index serves for all. */
static inline void copy_attributes(const mesh *to, uint32_t vertex, const vertex_source *source,
                                   uint32_t position) {
  const ph_model *model = source->model;
  to->positions[vertex] = model->positions[position];
  if (to->colors) to->colors[vertex] = model->colors[position];
  if (to->texcoords) to->texcoords[vertex] = sound_texcoord(model->texcoords[position]);
  if (to->second_texcoords)
    to->second_texcoords[vertex] = sound_texcoord(source->extras.second_texcoords[position]);
  if (to->tangents) to->tangents[vertex] = sound_tangent(source->extras.tangents[position]);
}

/* Its arrays are used again for the next batch. */
typedef struct {
  uint32_t first_point, end_point;
  bool out_of_memory;
  mesh vertices; /* Only the vertices of it. */
  uint32_t vertex_capacity, fan_capacity;
  fan_face *faces;
  fan_spoke *spokes;
} vertex_batch;

/* On the host's threads, or on this one if `host` is nullptr. */
static inline void run_jobs(const ph_host *host, size_t count, ph_job job, void *context) {
  if (host)
    host->parallel_for(host, count, job, context);
  else
    for (size_t i = 0; i < count; i++) job(context, i, 0);
}

void vertex_batch_make(vertex_batch *batch, const vertex_source *source);
void vertex_batch_free(vertex_batch *batch);

/* Resizes those of a mesh's vertex arrays that the model calls for. False if out of memory. */
bool resize_vertices(mesh *made, const vertex_source *source, uint32_t count);

#endif
