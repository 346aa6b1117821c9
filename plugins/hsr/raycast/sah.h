/* Dividing primitives in two by the surface area heuristic (SAH). */
#ifndef RAYCAST_SAH_H
#define RAYCAST_SAH_H

#include "box.h"

/* Reorders two or more primitives, and returns how many form the first group: not none, nor all. */
uint32_t sah_partition(primitive *primitives, uint32_t count);

#endif
