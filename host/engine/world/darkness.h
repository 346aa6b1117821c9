/* How much of a model is so dark that it would vanish into a dark background. */
#ifndef ENGINE_WORLD_DARKNESS_H
#define ENGINE_WORLD_DARKNESS_H

#include "engine/world/world.h"

/* Of its area, from a sample of its triangles. */
float black_share_of(const world *w);

#endif
