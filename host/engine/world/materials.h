/* A model's materials, under the settings that the scene gives the object. */
#ifndef ENGINE_WORLD_MATERIALS_H
#define ENGINE_WORLD_MATERIALS_H

#include "engine/world/placement.h"

/* One for each of the model's materials, or one if it has none. `picture` is where the piece's
 * own will be kept. */
uint32_t piece_material_count(const piece *each);
void piece_materials(const scene *description, const piece *each, const texture *picture,
                     material *materials);

#endif
