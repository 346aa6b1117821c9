/* The floor that --shadow and --mirror add. */
#ifndef HOST_WORLD_FLOOR_H
#define HOST_WORLD_FLOOR_H

#include "world/placement.h"

/* Makes pieces[count] a floor under the others. Needs the world's frame. */
bool make_floor(const world *w, piece *pieces, uint32_t count, failure *why);

#endif
