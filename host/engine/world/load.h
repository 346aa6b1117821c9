/* From a scene's description to a world. */
#ifndef ENGINE_WORLD_LOAD_H
#define ENGINE_WORLD_LOAD_H

#include "engine/world/instances.h"

/* The scene must last as long as the world. */
bool world_load(world *loaded, const scene *description, services *lent, failure *why);

/* The same, with an override for each object. Their textures must last as long as the world too.
 * The files that it names are taken to have been checked, as they may be gone by now. */
bool world_load_overridden(world *loaded, const scene *description,
                           const object_override *overrides, services *lent, failure *why);

/* Fails unless each file that a scene file names lies under that file's folder. */
bool check_confinement(const scene *description, failure *why);

#endif
