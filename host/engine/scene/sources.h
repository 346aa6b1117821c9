/* Where a scene comes from. Each fills an empty one. */
#ifndef ENGINE_SCENE_SOURCES_H
#define ENGINE_SCENE_SOURCES_H

#include "engine/scene/scene.h"

/* The path must last as long as the scene. A failure names the file and line. */
bool scene_read(scene *description, const char *path, failure *why);

/* One model, as it is. */
bool scene_of_model(scene *description, const char *path, failure *why);

bool scene_built_in(scene *description, failure *why);

/* Adds a camera if there is none, and checks what no single key shows: names, and what is missing. */
bool scene_complete(scene *description, failure *why);

#endif
