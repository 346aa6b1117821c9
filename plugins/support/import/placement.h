/* Choosing a model's origin and scale, so that floats keep its detail. */
#ifndef SUPPORT_IMPORT_PLACEMENT_H
#define SUPPORT_IMPORT_PLACEMENT_H

#include <math.h>
#include <pinhole/plugin.h>
#include <string.h>

/* An ordinary model keeps its own coordinates. One is moved if it lies this many times its size
 * from the origin, and scaled, by a power of two, if its size is outside these. */
#define FAR_AWAY 8.0
#define TINY 0x1p-10
#define VAST 0x1p14

/* From its bounds. The origin starts at zero. */
static inline void place_for_floats(ph_model *model, const double low[3], const double high[3]) {
  double centre[3], half_size = 0, distance = 0;
  for (int axis = 0; axis < 3; axis++) {
    centre[axis] = low[axis] / 2 + high[axis] / 2;
    half_size = fmax(half_size, high[axis] / 2 - low[axis] / 2);
    distance = fmax(distance, fabs(centre[axis]));
  }
  if (distance / 2 > FAR_AWAY * half_size) memcpy(model->origin, centre, sizeof centre);
  bool ordinary = half_size == 0 || (half_size >= TINY / 2 && half_size <= VAST / 2);
  model->scale = ordinary ? 1 : ldexp(1, ilogb(half_size));
}

#endif
