/* Horizon-based ambient occlusion (Bavoil, Sainz and Dimitrov, 2008), from one more call to the
 * backend: in several directions from each pixel, how high the surfaces near it rise. */
#ifndef ENGINE_RENDER_AMBIENT_OCCLUSION_H
#define ENGINE_RENDER_AMBIENT_OCCLUSION_H

#include "engine/render/pass.h"

bool draw_ambient_occlusion(const pass *p, pixel_mask *mask);

/* Rows take turns with the directions, and a blur then gathers them all. */
enum { HORIZON_TURNS = 4, HORIZON_DIRECTIONS = 8, HORIZON_STEPS = 6 };

/* How far along its ray each pixel's surface is, or NO_SURFACE. */
#define NO_SURFACE 1e15F

typedef struct {
  ph_view view; /* Whose world is the pass's view space. */
  pixel_rays rays;
  float radius; /* In pixels. */
  int16_t taps[HORIZON_TURNS][HORIZON_DIRECTIONS][HORIZON_STEPS][2];
  float
      *distances; /* At the region's first pixel. Each row has a margin of `radius` and a vector. */
  uint8_t *raw, *smooth;
  size_t stride; /* Of `distances` and `raw`. */
} horizon_search;

typedef struct {
  void (*keep_distances)(const horizon_search *search, const sample_tile *tile);
  void (*search_row)(const horizon_search *search, uint32_t row);
  void (*smooth_row)(const horizon_search *search, uint32_t row);
} horizon_kernels;

DECLARE_KERNEL(const horizon_kernels, HORIZONS);

#endif
