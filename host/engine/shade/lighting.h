/* The lights of a frame, in the world. */
#ifndef ENGINE_SHADE_LIGHTING_H
#define ENGINE_SHADE_LIGHTING_H

#include "engine/world/world.h"

typedef struct {
  ph_vec4 place; /* w = 1: a point; w = 0: a unit direction towards the light. */
  ph_vec3 color;
  float falloff; /* Light at distance d is divided by 1 + falloff * d * d. */
  bool casts_shadows;
} light;

typedef struct {
  light lights[MAX_LIGHTS];
  uint32_t light_count;
  ph_vec3 ambient, up; /* Ambient light is strongest from above. */
} lighting;

/* The scene's lights. If it has none, two that go with a viewer who has this back and up. */
lighting lighting_of(const world *w, ph_vec3 back, ph_vec3 up);

#endif
