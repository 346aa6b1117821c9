/* Joining placed meshes into one world, whose frame has been chosen. */
#ifndef ENGINE_WORLD_FLATTEN_H
#define ENGINE_WORLD_FLATTEN_H

#include "engine/world/placement.h"

/* Takes what it can from the instances. The caller still frees them, and the world if this fails. */
bool world_flatten(world *flat, instance *instances, uint32_t count, const ph_host *host,
                   failure *why);

#endif
