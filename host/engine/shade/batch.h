/* Fragments of one material on their way through the stages of shading, for kernels.
 *
 * Each stage is a short loop over the batch. As one long function, a group's chain of loads,
 * divisions and roots is longer than the processor can see past, and takes twice the time. */
#ifndef ENGINE_SHADE_BATCH_H
#define ENGINE_SHADE_BATCH_H

#include "engine/core/color_lanes.h"
#include "engine/shade/ray_lanes.h"
#include "engine/shade/shade.h"

enum { BATCH_SIZE = 256, BATCH_GROUPS = BATCH_SIZE / LANES, RUN_ROOM = BATCH_SIZE + LANES };

/* Two coordinates, and how they change from one pixel to the next across and down. */
typedef struct {
  floats u, v, u_across, v_across, u_down, v_down;
} coordinate_lanes;

/* A fragment in each lane. A field is filled only if the material needs it. */
typedef struct {
  ints pixel;  /* As in fragment_list. */
  floats x, y; /* Where it is shaded. Whole numbers are the centres of pixels. */
  floats depth;

  /* Neighbours that lie on one triangle are a run. A lane's is first_run + run. */
  ints run;
  uint32_t first_run;

  coordinate_lanes weights; /* Of the triangle's second and third corners. */
  coordinate_lanes texcoords[2];
  lanes3 position;
  lanes3 normal;    /* Unit, and on the side that is seen. */
  lanes3 direction; /* Unit, and away from the eye. */

  color_lanes texel; /* Of the latest map. Not multiplied by its alpha, nor is `base`. */
  color_lanes base;
  floats metallic, roughness, openness;

  lanes3 to_light;
  floats light_share;
  lanes3 bounced, diffuse, highlight;
  color_lanes color;
} fragment_group;

typedef struct {
  const shader *shading;
  const material *paint;
  const planar_layers *plane; /* Or NULL. */
  fragment_group groups[BATCH_GROUPS], *end;

  /* What is fetched or worked out once for a run. */
  uint32_t run_count;
  _Alignas(64) int32_t run_ids[RUN_ROOM];
  uint32_t run_corners[3][RUN_ROOM]; /* Four times each index: a shading_vertex's place in words. */
  float run_planes[9][RUN_ROOM], run_normals[9][RUN_ROOM];
  float run_edges[9][RUN_ROOM]; /* The first corner, and the way from it to each other one. */
  float run_sides[2][RUN_ROOM]; /* Negative if the back is seen: by winding, and by the normals. */
  float run_values[12][RUN_ROOM];
} batch;

#define EACH_GROUP(g, b)                                                                           \
  for (fragment_group * (g) = (b)->groups, *end_ = (b)->end; (g) < end_; (g)++)

/* What a material needs to know of a fragment, beyond its normal. */
typedef struct {
  bool position, gradients, texcoords[2];
} surface_needs;

/* material.kernel.c: fills `color`, by the stages below. The ids share a material or quadric. */
void KERNEL(shade_batch)(batch *b, const int32_t *ids);

/* triangles.kernel.c. The first comes before the others. */
void KERNEL(interpolate_triangles)(batch *b, const int32_t *ids, surface_needs needs);
void KERNEL(apply_vertex_colors)(batch *b);
void KERNEL(apply_normal_texel)(batch *b);

/* quadrics.kernel.c: as interpolate_triangles. */
void KERNEL(interpolate_quadric)(batch *b, const ph_quadric *shape, surface_needs needs);

/* sampler.kernel.c: fills `texel`. Without gradients, it reads the sharpest mipmap. */
void KERNEL(sample_map)(batch *b, const texture_map *map, bool has_gradients);

/* layers.kernel.c: fills `to_light` and `light_share` for one light. */
void KERNEL(find_light)(batch *b, uint32_t index);
/* Multiplies `openness`. */
void KERNEL(apply_occlusion)(batch *b);
/* These change `color`. */
void KERNEL(apply_mirror)(batch *b);
void KERNEL(catch_shadows)(batch *b);

/* phong.kernel.c, pbr.kernel.c and sky.kernel.c: each fills color.rgb. */
void KERNEL(light_classic)(batch *b);
void KERNEL(light_pbr)(batch *b);
void KERNEL(color_sky)(batch *b);

/* Whether a light reaches each fragment of the batch alike, from one direction. */
static inline bool is_even_light(const batch *b, uint32_t index) {
  const light *source = &b->shading->lit_by->lights[index];
  return source->place.w == 0 && !source->shadow.depths &&
         !(b->plane && b->plane->shadows[index].shares);
}

#endif
