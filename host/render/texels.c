#include "render/texels.h"

#include "core/srgb.h"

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

static texel_pair texels_around(float coordinate, uint32_t size) {
  float wrapped = isfinite(coordinate) ? coordinate - floorf(coordinate) : 0;
  float shifted = wrapped * (float)size + 0.5F;
  uint32_t next = (uint32_t)shifted;
  return (texel_pair){next > 0 ? next - 1 : size - 1, next < size ? next : 0,
                      shifted - (float)next};
}

ph_vec4 texture_sample(const texture *image, ph_vec2 uv) {
  texel_pair x = texels_around(uv.x, image->width), y = texels_around(1 - uv.y, image->height);
  const ph_rgba8 *upper = image->texels + y.first * image->width;
  const ph_rgba8 *lower = image->texels + y.second * image->width;
  ph_vec4 sum = {0, 0, 0, 0};
  add_weighted(&sum, upper[x.first], (1 - x.weight) * (1 - y.weight));
  add_weighted(&sum, upper[x.second], x.weight * (1 - y.weight));
  add_weighted(&sum, lower[x.first], (1 - x.weight) * y.weight);
  add_weighted(&sum, lower[x.second], x.weight * y.weight);
  return sum;
}

ph_vec4 surface_tint(const world *w, uint32_t triangle, float u, float v) {
  ph_triangle t = w->triangles[triangle];
  ph_vec4 tint = {1, 1, 1, 1};
  if (w->colors) {
    tint = (ph_vec4){0, 0, 0, 0};
    add_weighted(&tint, w->colors[t.a], 1 - u - v);
    add_weighted(&tint, w->colors[t.b], u);
    add_weighted(&tint, w->colors[t.c], v);
  }
  const texture *image =
      w->materials[w->triangle_materials ? w->triangle_materials[triangle] : 0].texture;
  if (!image || !image->texels) return tint;
  ph_vec2 a = w->texcoords[t.a], b = w->texcoords[t.b], c = w->texcoords[t.c];
  ph_vec4 texel = texture_sample(image, (ph_vec2){a.x + u * (b.x - a.x) + v * (c.x - a.x),
                                                  a.y + u * (b.y - a.y) + v * (c.y - a.y)});
  return (ph_vec4){tint.x * texel.x, tint.y * texel.y, tint.z * texel.z, tint.w * texel.w};
}
