/* What a picture should show, found by the library's rays against every triangle. */
#ifndef TESTS_PAINTER_RAYS_H
#define TESTS_PAINTER_RAYS_H

#include "check/scenes.h"
#include "check/trial.h"

/* Through the centre of a pixel, counted row by row. From t = 0 to 1 it runs from near to far. */
ph_ray ray_of_pixel(const ph_view *view, size_t pixel);

typedef struct {
  uint32_t first, last; /* The triangles that it meets, or PH_NO_HIT. */
} crossings;

/* Up to t = reach. */
crossings cross_scene(const test_scene *scene, ph_ray ray, float reach);

#endif
