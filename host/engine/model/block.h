/* The vertices for a block of neighbouring points: one thread's share of making a mesh. */
#ifndef ENGINE_MODEL_BLOCK_H
#define ENGINE_MODEL_BLOCK_H

#include "engine/model/fan.h"
#include "engine/model/mesh.h"
#include "engine/model/weld.h"

/* What all blocks share. */
typedef struct {
  const ph_model *model;
  welding welded;
  float to_unit_size; /* Keeps cross products within the range of a float. */
  uint32_t
      *corner_vertices; /* The answer for each corner, counted from its block's first vertex. */
} block_source;

/* Its arrays are used again for the next block. */
typedef struct {
  uint32_t first_point, end_point;
  bool out_of_memory;
  mesh vertices; /* Only the vertices of it. */
  uint32_t vertex_capacity, fan_capacity;
  fan_face *faces;
  fan_spoke *spokes;
} vertex_block;

/* On the host's threads, or on this one if `host` is NULL. */
static inline void run_jobs(const ph_host *host, size_t count, ph_job job, void *context) {
  if (host)
    host->parallel_for(host, count, job, context);
  else
    for (size_t i = 0; i < count; i++) job(context, i, 0);
}

void block_make(vertex_block *block, const block_source *source);
void block_free(vertex_block *block);

/* Resizes those of a mesh's vertex arrays that the model calls for. False if out of memory. */
bool resize_vertices(mesh *made, const ph_model *model, uint32_t count);

#endif
