/* Making the five maps that the shader reads from those that a file has. */
#ifndef ENGINE_MODEL_BAKING_H
#define ENGINE_MODEL_BAKING_H

#include "engine/model/image_cache.h"

typedef enum {
  BAKE_COLOR,              /* The first image as it is. */
  BAKE_OPAQUE_COLOR,       /* Without its alpha. */
  BAKE_DATA,               /* As it is, and linear. */
  BAKE_COLOR_AND_OPACITY,  /* From here on, either image may be missing, and is then white. */
  BAKE_METALLIC_ROUGHNESS, /* From two greys, in that order. */
  BAKE_BUMP,
  /* The second image's red, times `clearness`, is taken from the alpha, or from 1. */
  BAKE_TRANSMISSION,
  BAKE_OPAQUE_TRANSMISSION,
  /* These three are from the diffuse and the specular-glossiness image, and the factors. */
  BAKE_BASE_COLOR,
  BAKE_OPAQUE_BASE_COLOR,
  BAKE_CONVERTED_METALLIC_ROUGHNESS
} bake_method;

typedef struct {
  ph_vec3 diffuse, specular;
  float glossiness;
} specular_glossiness;

/* Equal bytes make equal textures, so it has no padding. */
typedef struct {
  cached_image *first, *second;
  uint32_t method; /* A bake_method. */
  union {
    specular_glossiness factors;
    float clearness;
  };
} bake_recipe;

typedef struct {
  ph_vec3 color;
  float metallic, roughness;
} metallic_roughness;

/* The material that reflects most nearly the same light. */
metallic_roughness metallic_roughness_of(specular_glossiness given);

/* Counts down uses_left of its images, and takes their texels rather than copy them for the last
 * use. False if there is no room, in memory or in cache->texels_left. */
bool bake(texture *baked, const bake_recipe *recipe, image_cache *cache, const ph_host *host);

#endif
