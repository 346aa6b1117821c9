/* Joining placed meshes into one world, whose frame has been chosen. */
#ifndef HOST_WORLD_FLATTEN_H
#define HOST_WORLD_FLATTEN_H

#include "world/placement.h"

/* Takes what it can from the pieces. The caller still frees them, and the world if this fails. */
bool world_flatten(world *flat, piece *pieces, uint32_t count, const ph_host *host, failure *why);

#endif
