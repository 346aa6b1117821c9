/* Joining placed meshes into one world. */
#ifndef HOST_WORLD_FLATTEN_H
#define HOST_WORLD_FLATTEN_H

#include "world/world.h"

/* Takes what it can from the meshes, one for each object. The caller still frees them, and frees
 * the world if this fails. */
bool world_flatten(world *flat, const scene_object *objects, mesh *meshes, uint32_t count,
                   failure *why);

#endif
