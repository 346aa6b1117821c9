#include "engine/world/alpha_test.h"

#include <common/extremes.h>

/* A triangle with more under it is large enough to be scanned well, and slow to judge. */
static const float MOST_TEXELS = 1024, FARTHEST = 1e6F;

part_kind kind_of_cut_out(const world *w, uint32_t triangle) {
  const material *paint = material_of(w, triangle);
  const texture_map *map = paint->maps[MAP_COLOR];
  if (!map || paint->uses_vertex_alpha) return PART_CUT_OUT;
  const texture *image = map->texture;
  const ph_vec2 *texcoords = map->texcoord_set ? w->second_texcoords : w->texcoords;
  const ph_triangle t = w->triangles[triangle];
  const ph_vec2 a = texel_place(map, texcoords[t.a]), b = texel_place(map, texcoords[t.b]),
                c = texel_place(map, texcoords[t.c]);
  /* The filter reaches half a texel to each side. */
  const float left = lesser(a.x, lesser(b.x, c.x)) - 0.6F,
              right = greater(a.x, greater(b.x, c.x)) + 0.6F;
  const float top = lesser(a.y, lesser(b.y, c.y)) - 0.6F,
              bottom = greater(a.y, greater(b.y, c.y)) + 0.6F;
  if (!((right - left) * (bottom - top) <= MOST_TEXELS && fabsf(left) + fabsf(top) < FARTHEST))
    return PART_CUT_OUT;

  const float cutoff = paint->alpha_cutoff * 255;
  bool may_pass = false, may_fail = false;
  for (int32_t y = (int32_t)floorf(top); (float)y <= bottom && !(may_pass && may_fail); y++) {
    const ph_rgba8 *row =
        image->texels + (size_t)wrapped_index(y, image->height, map->wrap_v) * image->width;
    for (int32_t x = (int32_t)floorf(left); (float)x <= right; x++) {
      float alpha = row[wrapped_index(x, image->width, map->wrap_u)].a;
      may_pass |= alpha + 0.1F >= cutoff;
      may_fail |= alpha < cutoff;
    }
  }
  return !may_fail ? PART_SOLID : may_pass ? PART_CUT_OUT : PART_CLEAR;
}
