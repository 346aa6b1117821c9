/* The vertices for a batch of neighbouring points: one thread's share of making a mesh. */
#ifndef ENGINE_MODEL_SPLIT_VERTICES_H
#define ENGINE_MODEL_SPLIT_VERTICES_H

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

/* Its arrays are used again for the next batch. */
typedef struct {
  uint32_t first_point, end_point;
  bool out_of_memory;
  mesh vertices; /* Only the vertices of it. */
  uint32_t vertex_capacity, fan_capacity;
  fan_face *faces;
  fan_spoke *spokes;
} vertex_batch;

/* On the host's threads, or on this one if `host` is NULL. */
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
