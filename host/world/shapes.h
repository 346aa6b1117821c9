/* Generated meshes. */
#ifndef HOST_WORLD_SHAPES_H
#define HOST_WORLD_SHAPES_H

#include "model/mesh.h"
#include "scene/scene.h"

/* `segments` go once around a curved shape. */
bool shape_generate(mesh *made, shape_kind kind, uint32_t segments, failure *why);

#endif
