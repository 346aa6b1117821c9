#include "engine/world/darkness.h"

#include <common/extremes.h>
#include <common/srgb.h>

enum { MOST_SAMPLES = 2048 };

/* In linear light: level 56. Black paint is about that. */
static const float BLACK = 0.04F;

static ph_vec3 tinted(ph_vec3 color, ph_rgba8 tint) {
  return (ph_vec3){color.x * (float)linear_of_srgb(tint.r / 255.0),
                   color.y * (float)linear_of_srgb(tint.g / 255.0),
                   color.z * (float)linear_of_srgb(tint.b / 255.0)};
}

static ph_vec3 under_map(const world *w, ph_vec3 color, const texture_map *map, ph_triangle t,
                         uint32_t sample) {
  if (!map) return color;
  const ph_vec2 *at = map->texcoord_set ? w->second_texcoords : w->texcoords;
  /* Roberts's sequence spreads the samples of one triangle over it. */
  float u = fmodf(0.7548777F * (float)sample, 1), v = fmodf(0.5698403F * (float)sample, 1);
  if (u + v > 1) u = 1 - u, v = 1 - v;
  ph_vec2 place = texel_place(
      map, ph_vec2_add(ph_vec2_scale(at[t.a], 1 - u - v),
                       ph_vec2_add(ph_vec2_scale(at[t.b], u), ph_vec2_scale(at[t.c], v))));
  const texture *image = map->texture;
  uint32_t x = wrapped_index((int32_t)clamped(place.x, -1e9F, 1e9F), image->width, map->wrap_u);
  uint32_t y = wrapped_index((int32_t)clamped(place.y, -1e9F, 1e9F), image->height, map->wrap_v);
  ph_rgba8 texel = image->texels[(size_t)y * image->width + x];
  /* What is clear has no colour to be black. */
  return texel.a < 128 ? (ph_vec3){NAN, NAN, NAN} : tinted(color, texel);
}

static float brightest(ph_vec3 c) { return greater(c.x, greater(c.y, c.z)); }

float black_share_of(const world *w) {
  const uint32_t count = described_triangle_count(w);
  float area = 0, black_area = 0;
  for (uint32_t sample = 0; count > 0 && sample < MOST_SAMPLES; sample++) {
    uint32_t triangle = (uint32_t)((uint64_t)sample * count / MOST_SAMPLES);
    const material *paint = material_of(w, triangle);
    const ph_triangle t = w->triangles[triangle];
    ph_vec3 color = w->colors ? tinted(paint->color, w->colors[t.a]) : paint->color;
    float light = brightest(under_map(w, color, paint->maps[MAP_COLOR], t, sample)) +
                  brightest(under_map(w, paint->emissive, paint->maps[MAP_EMISSIVE], t, sample));
    float size = isnan(light) ? 0 : ph_vec3_length(face_normal(w, triangle));
    area += size;
    black_area += light < BLACK ? size : 0;
  }
  return area > 0 ? black_area / area : 0;
}
