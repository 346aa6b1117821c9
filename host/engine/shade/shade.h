/* Shading: from the triangle that a pixel sees to its colour. Depth plays no part in it, so
 * backends that agree on the triangle give the same picture. */
#ifndef ENGINE_SHADE_SHADE_H
#define ENGINE_SHADE_SHADE_H

#include <common/kernel.h>

#include "engine/shade/lighting.h"
#include "engine/shade/rays.h"

typedef struct {
  const world *subject;
  const lighting *lit_by;
  const ph_view *view;
  pixel_rays rays;
} shader;

/* Something that a pixel sees. 16 bytes, so that the shader fetches it with one load. */
typedef struct {
  uint32_t pixel; /* x, with y in the upper 16 bits. */
  uint32_t id;    /* Of a triangle or a quadric. */
  float depth;
  uint32_t shadowed; /* A bit for each light that does not reach it. */
} fragment;

static inline uint32_t fragment_pixel(uint32_t x, uint32_t y) { return x | y << 16; }
static inline uint32_t fragment_x(const fragment *f) { return f->pixel & 0xffff; }
static inline uint32_t fragment_y(const fragment *f) { return f->pixel >> 16; }

typedef struct {
  /* Straight to sRGB, in an image with `stride` pixels a row. */
  void (*shade_tile)(const shader *s, const ph_tile *tile, ph_rgba8 background, ph_rgba8 *pixels,
                     size_t stride);
  /* To linear colour and opacity, not multiplied together. */
  void (*shade_fragments)(const shader *s, const fragment *fragments, size_t count,
                          ph_vec4 *colors);
  /* From linear colour and alpha to sRGB. */
  void (*encode)(const ph_vec4 *colors, ph_rgba8 *pixels, size_t count);
} shading_kernels;

DECLARE_KERNEL(const shading_kernels, SHADING);

#endif
