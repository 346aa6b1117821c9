/* The surface of an exact sphere or cylinder. */
#ifndef ENGINE_SHADE_QUADRIC_H
#define ENGINE_SHADE_QUADRIC_H

#include "engine/world/world.h"

typedef struct {
  ph_vec3 normal; /* Outwards, of any length. */
  ph_vec2 uv;     /* As on the shape's triangles. */
} quadric_point;

quadric_point quadric_surface(const ph_quadric *shape, ph_vec3 position, bool needs_uv);

#endif
