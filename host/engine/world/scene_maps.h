/* The maps that a scene's material keys name, other than `texture`. Each path is read once. */
#ifndef ENGINE_WORLD_SCENE_MAPS_H
#define ENGINE_WORLD_SCENE_MAPS_H

#include "engine/model/mesh_material.h"
#include "engine/scene/scene.h"

typedef struct scene_map scene_map;

/* nullptr for MAP_COLOR, and where there is none. */
const char *scene_map_path(const scene_material *set, map_slot slot);

/* Sets the object's maps, and adds any new ones to the list, which starts empty. */
bool scene_maps_load(const texture_map *maps[MAP_COUNT], scene_map **list, const scene *description,
                     const scene_object *object, services *lent, failure *why);

void scene_maps_free(scene_map *list);

#endif
