/* The one way from a tile's samples to its pixels: shade, tone-map, resolve and encode, while the
 * tile is in cache. */
#ifndef ENGINE_RENDER_RESOLVE_H
#define ENGINE_RENDER_RESOLVE_H

#include "engine/render/damage.h"
#include "engine/render/scan.h"

/* The view's pixel (x, y) is at origin + y * stride + x in each array. */
typedef struct {
  ptrdiff_t origin;
  size_t stride;
} pixel_layout;

static inline size_t place_of(pixel_layout layout, uint32_t x, uint32_t y) {
  return (size_t)layout.origin + y * layout.stride + x;
}

/* Where colours go. Any of the arrays may be nullptr. */
typedef struct {
  pixel_layout layout;
  ph_rgba8 *pixels; /* Alpha is coverage. */
  ph_vec3 *linear;
  int32_t *red_green, *blue_alpha; /* As in a half_picture. They take TONE_REINHARD undone again. */
  const damage *history;           /* Of `pixels`, for a view that fills them. */

  bool clears; /* To the background. Otherwise the view is laid over what is there. */
  ph_vec3 background;
  bool transparent; /* Colours are not multiplied by alpha, and the background plays no part. */
  bool keeps_red;   /* Of what is there: the left eye of an anaglyph. */
  bool is_signed;   /* Normals, and not light: -1 to 1 are levels 0 to 255. */
  float gain;
  tone_curve tone;
} color_target;

typedef struct {
  shader shading;
  ph_sample_pattern pattern;
  color_target target;
} resolver;

/* `inked` is as in tile_scratch, from the tile's corner. It and the overlay may be nullptr. */
typedef void tile_resolver(const resolver *r, const sample_tile *tile, const uint32_t *inked,
                           const tile_overlay *overlay, tile_scratch *scratch);
DECLARE_KERNEL(tile_resolver, resolve_tile);

#endif
