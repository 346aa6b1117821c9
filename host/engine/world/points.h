/* An object's points and lines, in world coordinates. */
#ifndef ENGINE_WORLD_POINTS_H
#define ENGINE_WORLD_POINTS_H

#include "engine/world/placement.h"

/* Gives the world's objects those of the instances, which may lose them, and works out how far
 * apart they are. False if out of memory. */
bool world_add_points(world *flat, instance *instances, const ph_host *host);

/* Scans and Gaussian splats have strays far from the rest. If the world is one such cloud, this
 * narrows what cameras fit themselves to, with a warning. */
void world_frame_without_strays(world *flat, const ph_host *host);

#endif
