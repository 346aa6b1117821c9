#include "engine/shade/texels.h"

#include "engine/core/color.h"

static float LINEAR_OF[256];

__attribute__((constructor)) static void tabulate_srgb(void) {
  for (int level = 0; level < 256; level++) LINEAR_OF[level] = (float)linear_of_srgb(level / 255.0);
}

static void add_weighted(ph_vec4 *sum, ph_rgba8 color, float weight) {
  sum->x += LINEAR_OF[color.r] * weight;
  sum->y += LINEAR_OF[color.g] * weight;
  sum->z += LINEAR_OF[color.b] * weight;
  sum->w += (float)color.a / 255 * weight;
}

/* The two texels around a coordinate, and the weight of the second. */
typedef struct {
  size_t first, second;
  float weight;
} texel_pair;

static texel_pair texels_around(float coordinate, uint32_t size, ph_wrap wrap) {
  if (!isfinite(coordinate)) coordinate = 0;
  float wrapped = wrap == PH_WRAP_CLAMP    ? fminf(fmaxf(coordinate, 0), 1)
                  : wrap == PH_WRAP_MIRROR ? fabsf(coordinate - 2 * roundf(coordinate / 2))
                                           : coordinate - floorf(coordinate);
  bool repeats = wrap != PH_WRAP_CLAMP && wrap != PH_WRAP_MIRROR;
  float shifted = wrapped * (float)size + 0.5F;
  uint32_t next = (uint32_t)shifted, last = size - 1;
  return (texel_pair){next > 0  ? next - 1
                      : repeats ? last
                                : 0,
                      next < size ? next
                      : repeats   ? 0
                                  : last,
                      shifted - (float)next};
}

ph_vec4 texture_sample(const texture_map *map, ph_vec2 uv) {
  const texture *image = map->texture;
  const float(*m)[3] = map->transform;
  uv = (ph_vec2){m[0][0] * uv.x + m[0][1] * uv.y + m[0][2],
                 m[1][0] * uv.x + m[1][1] * uv.y + m[1][2]};
  texel_pair x = texels_around(uv.x, image->width, map->wrap_u);
  texel_pair y = texels_around(1 - uv.y, image->height, map->wrap_v);
  const ph_rgba8 *upper = image->texels + y.first * image->width;
  const ph_rgba8 *lower = image->texels + y.second * image->width;
  ph_vec4 sum = {0, 0, 0, 0};
  add_weighted(&sum, upper[x.first], (1 - x.weight) * (1 - y.weight));
  add_weighted(&sum, upper[x.second], x.weight * (1 - y.weight));
  add_weighted(&sum, lower[x.first], (1 - x.weight) * y.weight);
  add_weighted(&sum, lower[x.second], x.weight * y.weight);
  return sum;
}

ph_vec4 material_tint(const material *paint, ph_vec2 uv) {
  static const float DARK_SQUARE = 0.3F;
  const texture_map *map = paint->maps[MAP_COLOR];
  ph_vec4 tint = map && map->texture->texels ? texture_sample(map, uv) : (ph_vec4){1, 1, 1, 1};
  if (paint->alpha_mode == PH_ALPHA_MASK) tint.w = tint.w >= paint->alpha_cutoff;
  float half_squares = (floorf(uv.x * paint->checker) + floorf(uv.y * paint->checker)) / 2;
  if (half_squares == floorf(half_squares)) return tint;
  return with_w(ph_vec3_scale(xyz(tint), DARK_SQUARE), tint.w);
}

ph_vec4 triangle_tint(const world *w, uint32_t triangle, float u, float v) {
  ph_triangle t = w->triangles[triangle];
  ph_vec4 tint = {1, 1, 1, 1};
  const material *paint = material_of(w, triangle);
  const texture_map *map = paint->maps[MAP_COLOR];
  if (map || paint->checker > 0) {
    const ph_vec2 *set = map && map->texcoord_set ? w->second_texcoords : w->texcoords;
    ph_vec2 a = set[t.a], b = set[t.b], c = set[t.c];
    ph_vec2 to_b = ph_vec2_scale(ph_vec2_sub(b, a), u), to_c = ph_vec2_scale(ph_vec2_sub(c, a), v);
    tint = material_tint(paint, ph_vec2_add(ph_vec2_add(a, to_b), to_c));
  }
  if (!w->colors) return tint;
  ph_vec4 blend = {0, 0, 0, 0};
  add_weighted(&blend, w->colors[t.a], 1 - u - v);
  add_weighted(&blend, w->colors[t.b], u);
  add_weighted(&blend, w->colors[t.c], v);
  return (ph_vec4){tint.x * blend.x, tint.y * blend.y, tint.z * blend.z, tint.w};
}
