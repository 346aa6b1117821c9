/* What the effects and cameras need to know of a world: planes, portals, quadrics and bounds. */
#ifndef ENGINE_WORLD_ANALYZE_H
#define ENGINE_WORLD_ANALYZE_H

#include "engine/world/placement.h"

/* Call it after world_flatten. */
bool world_analyze(world *flat, const instance *instances, failure *why);

#endif
