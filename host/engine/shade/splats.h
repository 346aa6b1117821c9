/* The nearest point or line at each pixel of a rectangle, and its colour. */
#ifndef ENGINE_SHADE_SPLATS_H
#define ENGINE_SHADE_SPLATS_H

#include <stdatomic.h>
#include <string.h>

#include "engine/shade/rays.h"
#include "engine/world/world.h"

/* A depth in the high half and an inverted id in the low one, so that the greatest is the nearest,
 * and a tie goes to the first. 0 is nothing. */
typedef uint64_t splat;

static inline splat splat_of(float depth, uint32_t id) {
  uint32_t bits;
  memcpy(&bits, &depth, sizeof bits);
  return (uint64_t)(bits & INT32_MAX) << 32 | ~id;
}

static inline uint32_t splat_id(splat s) { return ~(uint32_t)s; }

static inline float splat_depth(splat s) {
  uint32_t bits = (uint32_t)(s >> 32);
  float depth;
  memcpy(&depth, &bits, sizeof depth);
  return depth;
}

typedef struct {
  ph_pixel_rect rect;
  _Atomic splat *pixels;
  uint32_t reach; /* How far away, in pixels, the shading looks for nearer neighbours. */
} splat_plane;

/* 0 outside the rectangle. */
static inline splat splat_at(const splat_plane *plane, uint32_t x, uint32_t y) {
  x -= plane->rect.x, y -= plane->rect.y;
  if (x >= plane->rect.width || y >= plane->rect.height) return 0;
  return atomic_load_explicit(&plane->pixels[(size_t)y * plane->rect.width + x],
                              memory_order_relaxed);
}

typedef struct {
  const world *subject;
  const ph_view *view;
  const pixel_rays *rays;
  const splat_plane *plane;
  ph_mat4 view_from_clip;
  float front, back; /* The distances between which colours fade. */
} splat_shader;

/* Linear. `id` is that of a point or a segment. */
ph_vec3 shade_splat(const splat_shader *s, uint32_t id, uint32_t x, uint32_t y);

#endif
