/* Rays and boxes in doubles, sharing no code with the viewer: what its pictures are held against. */
#ifndef TESTS_SCENES_REFERENCE_H
#define TESTS_SCENES_REFERENCE_H

#include <stddef.h>

typedef struct {
  double x, y, z;
} vec;

typedef struct {
  vec origin, direction;
} ray;

/* Flat along one axis, it is a rectangle. */
typedef struct {
  vec low, high;
  vec color; /* Each channel is 0 or 1, which sRGB and linear light agree on. */
  bool is_mirror;
} block;

/* Level, with y up. It is parallel if it has no field of view. */
typedef struct {
  vec eye, target;
  double fov_degrees, ortho_height;
} viewpoint;

static inline vec plus(vec a, vec b, double times) {
  return (vec){a.x + b.x * times, a.y + b.y * times, a.z + b.z * times};
}

/* Through a point given in pixels from the top left corner. One step is one unit of depth. */
ray ray_through(viewpoint from, int width, int height, double x, double y);

/* Steps along the ray to the block, or infinity. */
double steps_to(ray r, block solid);

/* The block that the ray meets first, other than `skipped`. nullptr if there is none. */
const block *first_met(ray r, const block *blocks, size_t count, const block *skipped);

/* Black where nothing is met. Out of bounces, a mirror shows its own colour. */
vec color_along(ray r, const block *blocks, size_t count, int bounces);

#endif
