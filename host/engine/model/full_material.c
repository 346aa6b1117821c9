#include "engine/model/full_material.h"

#include <math.h>
#include <string.h>

static const float BRIGHTEST = 1e6F, STEEPEST = 1e3F;

static bool describe(const material_source *source, uint32_t index, ph_full_material *full) {
  if (source->materials && source->materials->of_material) {
    const ph_full_material *given = source->materials->of_material(source->model, index);
    if (given) *full = *given;
    return given != nullptr;
  }
  ph_bytes image = source->model->materials[index].texture;
  if (!image.data || image.size == 0) return false;
  ph_texture_use use = {0};
  if (source->uses && source->uses->of_material)
    use = source->uses->of_material(source->model, index);
  *full = ph_full_material_of_texture(image, use);
  return true;
}

static bool is_read(const ph_full_material *full, ph_map_kind kind) {
  if (kind == PH_MAP_COLOR || kind == PH_MAP_OPACITY) return true;
  if (full->shading == PH_SHADING_METALLIC_ROUGHNESS) return kind != PH_MAP_SPECULAR_GLOSSINESS;
  return full->shading == PH_SHADING_SPECULAR_GLOSSINESS && kind != PH_MAP_METALLIC_ROUGHNESS &&
         kind != PH_MAP_METALLIC && kind != PH_MAP_ROUGHNESS;
}

static void check_map(ph_map *map, const mesh *made) {
  map->texcoord_set = map->texcoord_set == 1 && made->second_texcoords;
  if (!map->image.data || map->image.size == 0 || (map->texcoord_set == 0 && !made->texcoords)) {
    *map = (ph_map){0};
    return;
  }
  if (map->wrap_u > PH_WRAP_MIRROR) map->wrap_u = PH_WRAP_REPEAT;
  if (map->wrap_v > PH_WRAP_MIRROR) map->wrap_v = PH_WRAP_REPEAT;
  float size = 0;
  for (int i = 0; i < 6; i++) size += fabsf(map->transform[i / 3][i % 3]);
  if (size == 0 || !isfinite(size))
    memcpy(map->transform, (float[2][3]){{1, 0, 0}, {0, 1, 0}}, sizeof map->transform);
}

/* NaN gives `low`. */
static float within(float x, float low, float high) { return fminf(fmaxf(x, low), high); }

bool full_material_of(const material_source *source, uint32_t index, const mesh *made,
                      ph_full_material *full) {
  if (!describe(source, index, full)) return false;
  if (full->shading > PH_SHADING_SPECULAR_GLOSSINESS) full->shading = PH_SHADING_CLASSIC;
  if (full->alpha_mode > PH_ALPHA_MASK) full->alpha_mode = PH_ALPHA_OPAQUE;
  full->metallic = clamp_to_unit(full->metallic);
  full->roughness = clamp_to_unit(full->roughness);
  full->specular = clamp_color(full->specular);
  full->glossiness = clamp_to_unit(full->glossiness);
  full->emissive =
      (ph_vec3){within(full->emissive.x, 0, BRIGHTEST), within(full->emissive.y, 0, BRIGHTEST),
                within(full->emissive.z, 0, BRIGHTEST)};
  full->normal_scale =
      isnan(full->normal_scale) ? 1 : within(full->normal_scale, -STEEPEST, STEEPEST);
  full->occlusion_strength = clamp_to_unit(full->occlusion_strength);
  full->transmission = is_read(full, PH_MAP_TRANSMISSION) ? within(full->transmission, 0, 1) : 0;
  if (full->transmission == 0) full->maps[PH_MAP_TRANSMISSION] = (ph_map){0};
  full->alpha_cutoff = within(full->alpha_cutoff, 0, 2);
  for (ph_map_kind kind = 0; kind < PH_MAP_COUNT; kind++) {
    if (!full->maps[kind].image.data) continue;
    if (is_read(full, kind))
      check_map(&full->maps[kind], made);
    else
      full->maps[kind] = (ph_map){0};
  }
  return true;
}
