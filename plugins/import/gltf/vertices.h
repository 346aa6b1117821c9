/* A primitive's vertices at rest: morphed, then skinned or moved with their node. */
#ifndef IMPORT_GLTF_VERTICES_H
#define IMPORT_GLTF_VERTICES_H

#include "import/gltf/nodes.h"

enum { SRGB_STEPS = 1 << 13 };

/* Each but the first may be nullptr. */
typedef struct {
  ph_vec3 *positions, *normals;
  ph_vec4 *tangents;
  ph_vec2 *texcoords[2];
  ph_rgba8 *colors;
} vertex_arrays;

/* What was found on the way, in the file's coordinates. */
typedef struct {
  double low[3], high[3];
  bool lacks_joint, is_not_finite;
} vertex_findings;

typedef struct {
  const primitive *part;
  const placed_mesh *placed;
  affine world_from_mesh; /* Unless it is skinned. */
  const ph_model *frame;  /* For its origin and scale. */
  const uint8_t *srgb_of; /* For each linear value from 0 to SRGB_STEPS. */
  const vertex_arrays *to;
  uint32_t base; /* Where its first vertex goes. */
} vertex_job;

/* Writes `count` of the primitive's vertices, from `first` on, to all the arrays that there are. */
void write_vertices(const vertex_job *job, uint32_t first, uint32_t count, vertex_findings *found);

/* Whether its corners must be turned, so that its front stays its front. */
bool is_mirrored(const vertex_job *job);

#endif
