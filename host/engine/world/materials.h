/* A model's materials, under the settings that the scene gives the object. */
#ifndef ENGINE_WORLD_MATERIALS_H
#define ENGINE_WORLD_MATERIALS_H

#include "engine/world/placement.h"

/* One for each of the model's materials, or one if it has none. `picture` is where the instance's
 * own will be kept. */
uint32_t instance_material_count(const instance *each);
void instance_materials(const scene *description, const instance *each, const texture_map *picture,
                        material *materials);

#endif
