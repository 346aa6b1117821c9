/* The light of a frame, in the world. */
#ifndef ENGINE_SHADE_LIGHTING_H
#define ENGINE_SHADE_LIGHTING_H

#include "engine/world/world.h"

enum { MAX_SHADOW_FACES = 6 };

/* The depths that a light sees, through one square view or the six of a cube. */
typedef struct {
  const float
      *depths; /* Face after face, and -1 where nothing is hit. nullptr if there is no map. */
  uint32_t side, face_count;
  ph_mat4 texel_from_world[MAX_SHADOW_FACES]; /* To column, row and depth, after the division. */
  float texel_size;                           /* For a point light, at a distance of 1. */
} shadow_map;

typedef struct {
  ph_vec4 place; /* w = 1: a point; w = 0: a unit direction towards the light. */
  ph_vec3 color;
  float falloff; /* Light at distance d is divided by 1 + falloff * d * d. */
  bool casts_shadows;
  shadow_map shadow;
} light;

typedef struct {
  ph_mat4 from_world; /* To a frame with y up. A picture of the sky is never tilted. */
  ph_vec3 top, horizon, ground;
} sky_gradient;

typedef struct {
  light lights[MAX_LIGHTS];
  uint32_t light_count;
  ph_vec3 ambient, up; /* Ambient light is strongest from above. */
  sky_gradient sky;
  float least_albedo;

  /* For physically based materials, and for all if it is the user's panorama. */
  const environment *surroundings;
  ph_mat4 surroundings_from_world;
  ph_vec3 surroundings_gain;
  bool has_panorama;
  float pbr_light_gain;
} lighting;

/* The scene's lights. If it has none, a studio that goes with a viewer who has this back and up. */
void lighting_of(lighting *lit_by, const world *w, ph_vec3 back, ph_vec3 up);

#endif
