/* The images that a model's maps name, each decoded once, and the textures made of them. */
#ifndef ENGINE_MODEL_IMAGE_CACHE_H
#define ENGINE_MODEL_IMAGE_CACHE_H

#include "engine/model/texture.h"

typedef struct {
  ph_bytes file;
  const char *name;  /* Or nullptr. */
  uint32_t material; /* One that uses it. */
  texture decoded;   /* With no texels if it cannot be used. */
  uint32_t uses_left;
} cached_image;

typedef struct {
  cached_image *images;
  size_t count, capacity;
  size_t texels_left;
} image_cache;

/* Notes a file, as often as need be. False if out of memory. */
bool image_cache_add(image_cache *cache, const ph_map *map, uint32_t material);

/* Decodes all that were added. Warnings start with `name`. Fails only if cancelled. */
bool image_cache_decode(image_cache *cache, const char *name, const ph_host *host, failure *why);

/* nullptr if the map has no image that can be used. */
cached_image *image_cache_find(const image_cache *cache, const ph_map *map);

void image_cache_free(image_cache *cache);

#endif
