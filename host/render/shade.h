/* Shading: from the triangle that a pixel sees to its colour. Depth plays no part in it, so
 * backends that agree on the triangle give the same picture. */
#ifndef HOST_RENDER_SHADE_H
#define HOST_RENDER_SHADE_H

#include <internal/kernel.h>

#include "render/rays.h"
#include "world/world.h"

enum { MAX_LIGHTS = 8 };

typedef struct {
  ph_vec4 place; /* w = 1: a point; w = 0: a unit direction towards the light. */
  ph_vec3 color;
} light;

typedef struct {
  light lights[MAX_LIGHTS];
  uint32_t light_count;
  ph_vec3 ambient, up; /* Ambient light is strongest from above. */
} lighting;

typedef struct {
  const world *subject;
  const lighting *lit_by;
  pixel_rays rays;
} shader;

/* Each array is a whole image with `stride` pixels a row, of which the tile's are written. */
typedef struct {
  /* To sRGB, with `background` where nothing is hit. */
  void (*to_pixels)(const shader *s, const ph_tile *tile, ph_rgba8 background, ph_rgba8 *pixels,
                    size_t stride);
  /* To linear colour and alpha. Pixels where nothing is hit are left alone. */
  void (*to_colors)(const shader *s, const ph_tile *tile, ph_vec4 *colors, size_t stride);
  /* From linear colour and alpha to sRGB. */
  void (*encode)(const ph_vec4 *colors, ph_rgba8 *pixels, size_t count);
} shading_kernels;

DECLARE_KERNEL(const shading_kernels, SHADING);

#endif
