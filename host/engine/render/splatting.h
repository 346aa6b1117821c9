/* Drawing points and lines into a splat_plane. Threads share out the points, and an atomic maximum
 * keeps the nearest, so their order does not matter. */
#ifndef ENGINE_RENDER_SPLATTING_H
#define ENGINE_RENDER_SPLATTING_H

#include "engine/shade/splats.h"

/* A view's matrix by rows, with x and y in pixels. The sample of pixel (i, j) is at (i, j). */
typedef struct {
  ph_vec4 x, y, depth, w;
  float pixels_per_unit; /* Upwards, where w is 1. */
  float aspect;          /* A pixel's height over its width. */
  float width, height;
} pixel_projection;

/* For a sample that lies this far from each pixel's centre. */
pixel_projection pixel_projection_of(const ph_view *view, ph_vec2 offset);

/* In pixels, of a point of the object where w is this. */
float point_radius(const pixel_projection *projection, const world_object *object, float w);

/* In pixels: no point or line reaches farther from its middle. */
float largest_splat_radius(const pixel_projection *projection);

void splat_object(const splat_plane *plane, const pixel_projection *projection, const world *w,
                  const world_object *object, const ph_host *host);

#endif
