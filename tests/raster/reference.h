/* Seeded input for the rasteriser, and its rules worked out pixel by pixel in 128 bits. */
#ifndef TESTS_RASTER_REFERENCE_H
#define TESTS_RASTER_REFERENCE_H

#include <criterion/criterion.h>
#include <pinhole/raster.h>

#include "check/scenes.h"

__extension__ typedef __int128 wide;

enum { PIXEL = PH_RASTER_SUBPIXELS };

static inline int32_t up_to(uint64_t *seed, int32_t limit) {
  return (int32_t)((double)next_random(seed) * limit);
}

static inline ph_raster_point centre_of(int32_t x, int32_t y) {
  return (ph_raster_point){x * PIXEL + PIXEL / 2, y * PIXEL + PIXEL / 2};
}

/* Within `reach` pixels of one. A third are centres, and a third are a subpixel from one, so that
 * many edges meet other centres or only just miss them. */
static inline ph_raster_point point_near(uint64_t *seed, int32_t x, int32_t y, int32_t reach) {
  ph_raster_point p = centre_of(x + up_to(seed, reach), y + up_to(seed, reach));
  float kind = next_random(seed);
  int32_t shake = kind < -0.33F ? 0 : kind < 0.33F ? 2 : PIXEL / 2;
  return (ph_raster_point){p.x + up_to(seed, shake), p.y + up_to(seed, shake)};
}

static inline wide edge(ph_raster_point a, ph_raster_point b, ph_raster_point p) {
  return (wide)(b.x - a.x) * (p.y - a.y) - (wide)(b.y - a.y) * (p.x - a.x);
}

/* The top-left rule another way: the centre, moved a hair to the right and far less down. */
static inline int side_of(ph_raster_point a, ph_raster_point b, ph_raster_point p) {
  wide moved = edge(a, b, p) * ((wide)1 << 62) - (wide)(b.y - a.y) * ((wide)1 << 30) + (b.x - a.x);
  return (moved > 0) - (moved < 0);
}

static inline bool covers(ph_raster_triangle t, int32_t x, int32_t y) {
  ph_raster_point p = centre_of(x, y);
  int sides = side_of(t.a, t.b, p) + side_of(t.b, t.c, p) + side_of(t.c, t.a, p);
  return sides == 3 || sides == -3;
}

#endif
