#include "engine/model/image_cache.h"

#include <stdlib.h>

#include "engine/model/subtask.h"

#define MAX_TEXELS_OF_MODEL ((size_t)1 << 30)
enum { MAX_WARNINGS = 8 };

bool image_cache_add(image_cache *cache, const ph_map *map, uint32_t material) {
  if (cache->count == cache->capacity) {
    size_t capacity = 2 * cache->capacity + 8;
    cached_image *grown = reallocarray(cache->images, capacity, sizeof *grown);
    if (!grown) return false;
    cache->images = grown;
    cache->capacity = capacity;
  }
  cache->images[cache->count++] =
      (cached_image){.file = map->image, .name = map->name, .material = material};
  return true;
}

static int compare_files(const void *first, const void *second) {
  ph_bytes a = ((const cached_image *)first)->file, b = ((const cached_image *)second)->file;
  if (a.data != b.data) return (uintptr_t)a.data < (uintptr_t)b.data ? -1 : 1;
  return (a.size > b.size) - (a.size < b.size);
}

static void drop_repeats(image_cache *cache) {
  qsort(cache->images, cache->count, sizeof *cache->images, compare_files);
  size_t kept = 1;
  for (size_t i = 1; i < cache->count; i++)
    if (compare_files(&cache->images[kept - 1], &cache->images[i]) != 0)
      cache->images[kept++] = cache->images[i];
  cache->count = kept;
}

static void warn_of(const cached_image *image, const char *name, const char *cause,
                    const ph_host *host) {
  if (image->name)
    ph_warn(host, "%s: cannot use the texture '%s': %s", name, image->name, cause);
  else
    ph_warn(host, "%s: cannot use the texture of material %u: %s", name, image->material, cause);
}

bool image_cache_decode(image_cache *cache, const char *name, const ph_host *host, failure *why) {
  cache->texels_left = MAX_TEXELS_OF_MODEL;
  if (cache->count == 0) return true;
  drop_repeats(cache);
  int warnings = 0;
  for (size_t i = 0; i < cache->count; i++) {
    cached_image *image = &cache->images[i];
    subtask step;
    subtask_open(&step, host, (float)i / (float)cache->count, (float)(i + 1) / (float)cache->count);
    failure cause;
    bool ok = texture_decode(&image->decoded, image->file, cache->texels_left, &step.host, &cause);
    if (step.was_cancelled) return fail(why, "cancelled");
    if (!ok && warnings++ < MAX_WARNINGS) warn_of(image, name, cause.text, host);
    cache->texels_left -= texel_count(&image->decoded);
  }
  return true;
}

cached_image *image_cache_find(const image_cache *cache, const ph_map *map) {
  if (!map->image.data || cache->count == 0) return NULL;
  cached_image *found = bsearch(&(cached_image){.file = map->image}, cache->images, cache->count,
                                sizeof *cache->images, compare_files);
  return found && found->decoded.texels ? found : NULL;
}

void image_cache_free(image_cache *cache) {
  for (size_t i = 0; i < cache->count; i++) texture_free(&cache->images[i].decoded);
  free(cache->images);
  *cache = (image_cache){0};
}
