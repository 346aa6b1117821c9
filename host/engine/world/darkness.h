/* Whether a model is so dark that it would vanish into a dark background. */
#ifndef ENGINE_WORLD_DARKNESS_H
#define ENGINE_WORLD_DARKNESS_H

#include "engine/world/world.h"

bool is_mostly_black(const world *w);

#endif
