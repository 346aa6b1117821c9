/* Generated meshes. Each fills the cube from -0.5 to 0.5, or a slice of it, with y up. */
#ifndef HOST_WORLD_SHAPES_H
#define HOST_WORLD_SHAPES_H

#include "model/mesh.h"

typedef enum {
  SHAPE_BOX,
  SHAPE_PLANE, /* In y = 0, facing +y. */
  SHAPE_SPHERE,
  SHAPE_CYLINDER, /* Around the y axis, as are the rest. */
  SHAPE_TORUS,
  SHAPE_KNOT
} shape_kind;

/* `segments` go once around a curved shape. */
bool shape_generate(mesh *made, shape_kind kind, uint32_t segments, failure *why);

#endif
