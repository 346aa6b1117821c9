/* Most triangles of a finely divided cut-out lie wholly on or wholly off its shape. Those need no
 * test for each sample: the backend draws them, or nobody does. */
#ifndef ENGINE_WORLD_ALPHA_TEST_H
#define ENGINE_WORLD_ALPHA_TEST_H

#include "engine/world/world.h"

/* For a triangle whose material is a mask: PART_SOLID, PART_CLEAR or, if in doubt, PART_CUT_OUT. */
part_kind kind_of_cut_out(const world *w, uint32_t triangle);

#endif
