/* What the effects and cameras need to know of a world: planes, portals, quadrics and bounds. */
#ifndef ENGINE_WORLD_SURVEY_H
#define ENGINE_WORLD_SURVEY_H

#include "engine/world/placement.h"

/* Call it after world_flatten. */
bool world_survey(world *flat, const piece *pieces, failure *why);

#endif
