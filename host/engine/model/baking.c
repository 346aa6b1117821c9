#include "engine/model/baking.h"

#include <common/extremes.h>
#include <common/large_block.h>
#include <common/srgb.h>
#include <pinhole/vector.h>

/* What a surface that is no metal reflects head on. */
static const float DIELECTRIC = 0.04F;

/* White in a bump map stands this share of the image's width above black. */
static const float BUMP_HEIGHT = 0.01F;

enum { ENCODING_STEPS = 4095 };

static float saturated(float x) { return clamped(x, 0.0F, 1.0F); }
static uint8_t level_of(float x) { return (uint8_t)lrintf(saturated(x) * 255); }

static float brightness(ph_vec3 c) {
  return sqrtf(0.299F * c.x * c.x + 0.587F * c.y * c.y + 0.114F * c.z * c.z);
}

/* With base colour b, metallic m and k = DIELECTRIC, the two models agree where
 *     diffuse (1 - max specular) = b (1 - k) (1 - m)   and   specular = k (1 - m) + b m.
 * Taking brightness for colour and removing b leaves a quadratic in m. Each equation then gives a
 * colour, and the second is trusted as m nears 1. */
metallic_roughness metallic_roughness_of(specular_glossiness given) {
  const float k = DIELECTRIC, tiny = 1e-6F;
  ph_vec3 s = given.specular;
  ph_vec3 scattered = ph_vec3_scale(given.diffuse, (1 - greater(s.x, greater(s.y, s.z))) / (1 - k));
  float linear = brightness(scattered) + brightness(s) - 2 * k, constant = k - brightness(s);
  float m =
      constant >= 0 ? 0 : saturated((sqrtf(linear * linear - 4 * k * constant) - linear) / (2 * k));
  ph_vec3 from_diffuse = ph_vec3_scale(scattered, (1 - m * m) / greater(1 - m, tiny));
  ph_vec3 from_specular =
      ph_vec3_scale(ph_vec3_sub(s, ph_vec3_scale((ph_vec3){k, k, k}, 1 - m)), m);
  ph_vec3 color = ph_vec3_add(from_diffuse, from_specular);
  return (metallic_roughness){
      {saturated(color.x), saturated(color.y), saturated(color.z)}, m, 1 - given.glossiness};
}

typedef struct {
  const bake_recipe *recipe;
  texture *baked;
  float linear_of[256];
  uint8_t srgb_of[ENCODING_STEPS + 1];
} baking;

/* The image is stretched over the baked texture, which is no smaller. */
static ph_rgba8 texel_at(const baking *work, const cached_image *source, uint32_t x, uint32_t y) {
  if (!source) return (ph_rgba8){255, 255, 255, 255};
  const texture *image = &source->decoded, *baked = work->baked;
  if (image->width != baked->width) x = (2 * x + 1) * image->width / (2 * baked->width);
  if (image->height != baked->height) y = (2 * y + 1) * image->height / (2 * baked->height);
  return image->texels[(size_t)y * image->width + x];
}

static uint8_t grey_of(ph_rgba8 c) { return (uint8_t)((c.r + 2 * c.g + c.b + 2) / 4); }

static ph_vec3 tinted(const baking *work, ph_vec3 factor, ph_rgba8 c) {
  return (ph_vec3){factor.x * work->linear_of[c.r], factor.y * work->linear_of[c.g],
                   factor.z * work->linear_of[c.b]};
}

static ph_rgba8 converted(const baking *work, ph_rgba8 diffuse, ph_rgba8 specular) {
  specular_glossiness factors = work->recipe->factors;
  metallic_roughness m = metallic_roughness_of((specular_glossiness){
      tinted(work, factors.diffuse, diffuse), tinted(work, factors.specular, specular),
      factors.glossiness * (float)specular.a / 255});
  if (work->recipe->method == BAKE_CONVERTED_METALLIC_ROUGHNESS)
    return (ph_rgba8){255, level_of(m.roughness), level_of(m.metallic), 255};
  return (ph_rgba8){work->srgb_of[lrintf(m.color.x * ENCODING_STEPS)],
                    work->srgb_of[lrintf(m.color.y * ENCODING_STEPS)],
                    work->srgb_of[lrintf(m.color.z * ENCODING_STEPS)],
                    work->recipe->method == BAKE_BASE_COLOR ? diffuse.a : 255};
}

/* Central differences, with the image taken to repeat. */
static ph_rgba8 normal_of_heights(const baking *work, uint32_t x, uint32_t y) {
  const cached_image *heights = work->recipe->first;
  uint32_t width = work->baked->width, height = work->baked->height;
  int left = grey_of(texel_at(work, heights, (x + width - 1) % width, y));
  int right = grey_of(texel_at(work, heights, (x + 1) % width, y));
  int above = grey_of(texel_at(work, heights, x, (y + height - 1) % height));
  int below = grey_of(texel_at(work, heights, x, (y + 1) % height));
  float per_level = BUMP_HEIGHT * (float)width / (2 * 255);
  ph_vec3 n = {(float)(left - right) * per_level, (float)(below - above) * per_level, 1};
  n = ph_vec3_scale(n, 0.5F / ph_vec3_length(n));
  return (ph_rgba8){level_of(n.x + 0.5F), level_of(n.y + 0.5F), level_of(n.z + 0.5F), 255};
}

static ph_rgba8 baked_texel(const baking *work, uint32_t x, uint32_t y) {
  const bake_recipe *recipe = work->recipe;
  ph_rgba8 first = texel_at(work, recipe->first, x, y);
  ph_rgba8 second = texel_at(work, recipe->second, x, y);
  switch (recipe->method) {
  case BAKE_COLOR_AND_OPACITY:
    first.a = recipe->second->decoded.alpha == ALPHA_NONE ? grey_of(second) : second.a;
    return first;
  case BAKE_METALLIC_ROUGHNESS: return (ph_rgba8){255, grey_of(second), grey_of(first), 255};
  case BAKE_OPAQUE_TRANSMISSION: first.a = 255; [[fallthrough]];
  case BAKE_TRANSMISSION:
    first.a = level_of((float)first.a / 255 * (1 - recipe->clearness * (float)second.r / 255));
    return first;
  case BAKE_BUMP: return normal_of_heights(work, x, y);
  default: return converted(work, first, second);
  }
}

static void bake_row(void *context, size_t row, uint32_t worker) {
  (void)worker;
  const baking *work = context;
  ph_rgba8 *texels = work->baked->texels + row * work->baked->width;
  for (uint32_t x = 0; x < work->baked->width; x++) texels[x] = baked_texel(work, x, (uint32_t)row);
}

static bool allocate(texture *baked, const bake_recipe *recipe, image_cache *cache) {
  const cached_image *sources[] = {recipe->first, recipe->second};
  for (int i = 0; i < 2; i++) {
    if (!sources[i]) continue;
    baked->width = greater(baked->width, sources[i]->decoded.width);
    baked->height = greater(baked->height, sources[i]->decoded.height);
  }
  if (texel_count(baked) > lesser(cache->texels_left, (size_t)MAX_TEXELS)) return false;
  cache->texels_left -= texel_count(baked);
  baked->texels = large_resize(nullptr, texel_count(baked), sizeof *baked->texels);
  return baked->texels != nullptr;
}

static bool compute(texture *baked, const bake_recipe *recipe, image_cache *cache,
                    const ph_host *host) {
  if (!allocate(baked, recipe, cache)) return false;
  baking work = {.recipe = recipe, .baked = baked};
  if (recipe->method >= BAKE_BASE_COLOR) {
    for (int i = 0; i < 256; i++) work.linear_of[i] = (float)linear_of_srgb(i / 255.0);
    for (int i = 0; i <= ENCODING_STEPS; i++)
      work.srgb_of[i] = level_of((float)srgb_of_linear((double)i / ENCODING_STEPS));
  }
  host->parallel_for(host, baked->height, bake_row, &work);
  baked->alpha = alpha_content_of(baked);
  return true;
}

static bool take_or_copy(texture *baked, const bake_recipe *recipe, image_cache *cache) {
  texture *source = &recipe->first->decoded;
  if (recipe->first->uses_left == 1) {
    *baked = *source;
    *source = (texture){0};
  } else {
    if (!allocate(baked, recipe, cache)) return false;
    memcpy(baked->texels, source->texels, texel_count(baked) * sizeof *baked->texels);
    baked->alpha = source->alpha;
  }
  if (recipe->method != BAKE_COLOR) texture_drop_alpha(baked);
  return true;
}

/* Normals that face out of the surface are far more blue than red, on the whole. */
static bool holds_normals(const texture *image) {
  int64_t excess = 0;
  for (size_t i = 0; i < texel_count(image); i++)
    excess += image->texels[i].b - greater(image->texels[i].r, image->texels[i].g);
  return excess > 32 * (int64_t)texel_count(image);
}

bool bake(texture *baked, const bake_recipe *recipe, image_cache *cache, const ph_host *host) {
  *baked = (texture){0};
  uint32_t method = recipe->method;
  bool as_it_is =
      method <= BAKE_DATA || (method == BAKE_BUMP && holds_normals(&recipe->first->decoded));
  bool ok = as_it_is ? take_or_copy(baked, recipe, cache) : compute(baked, recipe, cache, host);
  if (!ok) *baked = (texture){0};
  baked->is_linear = method == BAKE_DATA || method == BAKE_METALLIC_ROUGHNESS ||
                     method == BAKE_BUMP || method == BAKE_CONVERTED_METALLIC_ROUGHNESS;
  cached_image *sources[] = {recipe->first, recipe->second};
  for (int i = 0; i < 2; i++)
    if (sources[i] && --sources[i]->uses_left == 0) texture_free(&sources[i]->decoded);
  return ok;
}
