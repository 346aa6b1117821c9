/* Fragments of one material on their way through the stages of shading, for kernels.
 *
 * Each stage is a short loop over the batch. As one long function, a group's chain of loads,
 * divisions and roots is longer than the processor can see past, and takes twice the time. */
#ifndef ENGINE_SHADE_BATCH_H
#define ENGINE_SHADE_BATCH_H

#include "engine/core/color_lanes.h"
#include "engine/shade/ray_lanes.h"
#include "engine/shade/shade.h"

enum { BATCH_SIZE = 256, BATCH_GROUPS = BATCH_SIZE / LANES };
enum { MAX_FACETS = 3 * BATCH_SIZE, FACET_ROOM = MAX_FACETS + LANES, MOST_FACET_WORDS = 4 * 19 };

/* Two coordinates, and how they change from one pixel to the next across and down. */
typedef struct {
  floats u, v, u_across, v_across, u_down, v_down;
} coordinate_lanes;

/* A fragment in each lane. A field is filled only if the material needs it. */
typedef struct {
  ints pixel;  /* As in fragment_list. */
  floats x, y; /* Where it is shaded. Whole numbers are the centres of pixels. */
  floats depth;
  const uint32_t *slots; /* In facet_list. */

  coordinate_lanes weights; /* Of the triangle's second and third corners. */
  coordinate_lanes texcoords[2];
  lanes3 position;
  lanes3 normal;    /* Unit, and on the side that is seen. */
  lanes3 direction; /* Unit, and away from the eye. */

  color_lanes texel; /* Of the latest map. Not multiplied by its alpha, nor is `base`. */
  color_lanes base;
  floats metallic, roughness, openness;

  lanes3 to_light;
  floats light_share, ray_squared;
  lanes3 bounced, diffuse, highlight;
  color_lanes color;
} fragment_group;

/* What a material needs to know of a fragment. */
typedef struct {
  bool normal, weights, gradients, position, tangents, colors, texcoords[2];
} surface_needs;

/* The triangles that some fragments lie on. Each is a row of 16-byte records in `words`. */
typedef struct {
  uint32_t count, stride;
  /* Where each group of records starts, in words. The normal's come first. */
  uint32_t weights, positions, tangents, colors, texcoords[2];
  alignas(64) int32_t slots[FRAGMENT_ROOM]; /* Where each fragment's facet starts. */
  int32_t ids[FACET_ROOM];
  uint32_t corners[3][FACET_ROOM]; /* Four times each index: a shading_vertex's place in words. */
  float words[FACET_ROOM * MOST_FACET_WORDS];
} facet_list;

typedef struct {
  const shader *shading;
  const material *paint;
  const ph_quadric *shape;    /* Or nullptr, for triangles. */
  const planar_layers *plane; /* Or nullptr. */
  bool is_lit, is_clear_ground;
  surface_needs needs;
  fragment_group groups[BATCH_GROUPS], *end;
  facet_list facets;
} batch;

#define EACH_GROUP(g, b)                                                                           \
  for (fragment_group * (g) = (b)->groups, *end_ = (b)->end; (g) < end_; (g)++)

/* material.kernel.c. The first sets the fields above `groups`, for a triangle or quadric. The second
 * fills `color`, by the stages below. */
void KERNEL(choose_material)(batch *b, uint32_t id);
void KERNEL(shade_batch)(batch *b);

/* facets.kernel.c. Returns for how many of the fragments there was room: all, or whole batches. */
size_t KERNEL(make_facets)(batch *b, const int32_t *ids, size_t count);

/* triangles.kernel.c. The first comes before the others. */
void KERNEL(interpolate_facets)(batch *b);
void KERNEL(apply_vertex_colors)(batch *b);
void KERNEL(apply_normal_texel)(batch *b);

/* quadrics.kernel.c: as interpolate_facets. */
void KERNEL(interpolate_quadric)(batch *b);

/* sampler.kernel.c: fills `texel`. Without gradients, it reads the sharpest mipmap. */
void KERNEL(sample_map)(batch *b, const texture_map *map, bool has_gradients);

/* layers.kernel.c: fills `to_light` and `light_share` for one light. */
void KERNEL(find_light)(batch *b, uint32_t index);
/* These change `color`. */
void KERNEL(apply_occlusion)(batch *b);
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
