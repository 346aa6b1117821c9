/* What the centre of each pixel sees: how far away it is, and which triangle of which object. */
#ifndef ENGINE_RENDER_HITS_H
#define ENGINE_RENDER_HITS_H

#include "engine/render/resolve.h"

/* Any of the arrays may be nullptr. */
typedef struct {
  pixel_layout layout;
  float *distances;              /* Along the view direction, in the scene's units. */
  uint32_t *triangles, *objects; /* A triangle's index is its place in its object's model. */
  bool clears;                   /* Otherwise a pixel that sees nothing is left as it is. */
  float *tested;                 /* Distances since depth was last cleared. */
  bool clears_tested;
} hit_target;

typedef struct {
  /* For one sample a pixel. */
  void (*write)(const shader *s, const hit_target *target, const sample_tile *tile);
  /* Takes out of a store what is not nearer than the target's tested distances. */
  void (*test)(const shader *s, const hit_target *target, const sample_store *store,
               ph_pixel_rect tile);
} hit_kernels;

DECLARE_KERNEL(const hit_kernels, HITS);

#endif
