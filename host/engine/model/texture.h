/* Images, decoded by whichever plugin knows their format. */
#ifndef ENGINE_MODEL_TEXTURE_H
#define ENGINE_MODEL_TEXTURE_H

#include <pinhole/plugin.h>

#include "engine/core/services.h"
#include "engine/model/image_decoders.h"

enum { MAX_TEXTURE_LEVELS = 16 };

/* A cut-out has nearly all of its alpha at 0 or 255, and some of each. */
typedef enum { ALPHA_NONE, ALPHA_CUT_OUT, ALPHA_PARTIAL } alpha_content;

/* Rows run from the top. With no texels, there is no texture. */
typedef struct {
  uint32_t width, height;
  ph_rgba8 *texels;
  /* Mipmaps follow the texels, in the same block (mipmaps.h). */
  uint32_t level_count, level_starts[MAX_TEXTURE_LEVELS];
  bool is_linear;   /* It holds numbers, such as normals, and not sRGB colours. */
  bool is_borrowed; /* The texels are another texture's. */
  alpha_content alpha;
} texture;

/* How a material reads a texture. (0, 0) is the lower left corner. */
typedef struct {
  const texture *texture;
  float transform[2][3];  /* It is read at transform * (u, v, 1). */
  uint8_t wrap_u, wrap_v; /* Each a ph_wrap. */
  uint8_t texcoord_set;   /* 0, or 1 for the second texcoords. */
  bool nearest;           /* Enlarged, it shows square texels. */
} texture_map;

/* The textures of one model, and the maps that point to them. */
typedef struct {
  texture *textures;
  uint32_t count;
  texture_map *maps;
} texture_set;

static inline texture_map plain_map(const texture *image, ph_wrap wrap) {
  return (texture_map){image, {{1, 0, 0}, {0, 1, 0}}, (uint8_t)wrap, (uint8_t)wrap, 0, false};
}

static inline size_t texel_count(const texture *image) {
  return (size_t)image->width * image->height;
}

/* Where a map reads its texture: in texels from the top left corner, and not yet wrapped. */
static inline ph_vec2 texel_place(const texture_map *map, ph_vec2 uv) {
  const float (*m)[3] = map->transform;
  return (ph_vec2){(m[0][0] * uv.x + m[0][1] * uv.y + m[0][2]) * (float)map->texture->width,
                   (1 - (m[1][0] * uv.x + m[1][1] * uv.y + m[1][2])) * (float)map->texture->height};
}

static inline uint32_t wrapped_index(int32_t index, uint32_t size, ph_wrap wrap) {
  if ((uint32_t)index < size) return (uint32_t)index;
  if (wrap == PH_WRAP_CLAMP) return index < 0 ? 0 : size - 1;
  int32_t period = (int32_t)size * (wrap == PH_WRAP_MIRROR ? 2 : 1);
  uint32_t within = (uint32_t)((index % period + period) % period);
  return within < size ? within : 2 * size - 1 - within;
}

/* Whether two maps give the same texel everywhere. */
bool same_map(const texture_map *a, const texture_map *b);

alpha_content alpha_content_of(const texture *image);

/* A copy that shares the texels, and must not outlast them. */
static inline texture texture_borrow(const texture *owner) {
  texture copy = *owner;
  copy.is_borrowed = true;
  return copy;
}

/* If a known texture is the same image, frees `fresh`, makes it borrow that one and returns true. */
bool texture_merge(texture *fresh, const texture *known);
bool texture_set_merge(texture *fresh, const texture_set *known);

/* Each does nothing to a zeroed one, and leaves one. */
void texture_free(texture *image);
void texture_set_free(texture_set *set);

/* Reads an image file, with its alpha. A failure names the file. */
bool texture_load(texture *loaded, const char *path, services *lent, failure *why);

/* The same without its alpha, for a map other than the colour. */
bool texture_load_opaque(texture *loaded, const char *path, bool is_linear, services *lent,
                         failure *why);

/* Sets every alpha to 255. */
void texture_drop_alpha(texture *image);

/* A failure gives the cause alone, and leaves no texels. Progress goes to `host`. */
bool texture_decode(texture *decoded, const measured_image *image, const ph_host *host,
                    failure *why);

#endif
