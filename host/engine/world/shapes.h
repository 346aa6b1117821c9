/* Generated meshes. */
#ifndef ENGINE_WORLD_SHAPES_H
#define ENGINE_WORLD_SHAPES_H

#include "engine/model/mesh.h"
#include "engine/scene/scene.h"

/* `segments` go once around a curved shape. */
bool shape_generate(mesh *made, shape_kind kind, uint32_t segments, failure *why);

/* How many triangles that gives. */
uint32_t shape_triangle_count(shape_kind kind, uint32_t segments);

#endif
