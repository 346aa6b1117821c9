/* What the effects and cameras need to know of a world: planes, portals, quadrics and bounds. */
#ifndef HOST_WORLD_SURVEY_H
#define HOST_WORLD_SURVEY_H

#include "world/placement.h"

/* Call it after world_flatten. */
bool world_survey(world *flat, const piece *pieces, failure *why);

#endif
