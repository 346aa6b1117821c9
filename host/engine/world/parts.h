/* Sorting each object's triangles by how they must be drawn. */
#ifndef ENGINE_WORLD_PARTS_H
#define ENGINE_WORLD_PARTS_H

#include "engine/world/world.h"

/* Reorders triangles and their materials within each object, and sets parts, triangle_parts and
 * triangle_sources, without freeing what they were. False if out of memory. */
bool world_sort_parts(world *w, const ph_host *host);

#endif
