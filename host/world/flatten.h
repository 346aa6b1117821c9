/* Joining placed meshes into one world, whose frame has been chosen. */
#ifndef HOST_WORLD_FLATTEN_H
#define HOST_WORLD_FLATTEN_H

#include "world/placement.h"

/* Takes what it can from the pieces. The caller still frees them, and the world if this fails. */
bool world_flatten(world *flat, piece *pieces, uint32_t count, const ph_host *host, failure *why);

/* Then finds what the effects and cameras need: planes, portals, quadrics and bounds. */
bool world_survey(world *flat, const piece *pieces, failure *why);

/* One for each of the model's materials, or one if it has none. `picture` is where the piece's
 * own will be kept. */
uint32_t piece_material_count(const piece *each);
void piece_materials(const scene *description, const piece *each, const texture *picture,
                     material *materials);

#endif
