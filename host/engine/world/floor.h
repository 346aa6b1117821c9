/* The floor that --shadow and --mirror add. */
#ifndef ENGINE_WORLD_FLOOR_H
#define ENGINE_WORLD_FLOOR_H

#include "engine/world/placement.h"

/* Makes instances[count] a floor under the others. Needs the world's frame. */
bool make_floor(const world *w, instance *instances, uint32_t count, failure *why);

#endif
