#include "import/obj/mtl_meaning.h"

#include "support/import/phong.h"

static const ph_vec3 WHITE = {1, 1, 1};

/* False for one that is not given. */
static bool is_lit(ph_vec3 color) { return !isnan(color.x) && brightest_of(color) > 0; }

static float given_or(float number, float fallback) { return isnan(number) ? fallback : number; }

ph_material mtl_material(const mtl_definition *definition, ph_bytes texture) {
  ph_vec3 color = isnan(definition->diffuse.x) ? PLAIN_GREY : definition->diffuse;
  /* Exporters for which a texture replaces the colour write none, or black. */
  if (mtl_map_of(definition, PH_MAP_COLOR) && !is_lit(definition->diffuse))
    color = texture.size > 0 ? WHITE : PLAIN_GREY;

  /* Some write "Tr 1" for opaque, and nobody means a model to be invisible. */
  float opacity = definition->transparency < 1 ? 1 - definition->transparency : 1;
  return (ph_material){color, given_or(definition->dissolve, opacity), texture};
}

static ph_map map_of(const mtl_map *given, ph_bytes image) {
  ph_wrap wrap = given->clamps ? PH_WRAP_CLAMP : PH_WRAP_REPEAT;
  return (ph_map){
      .image = image,
      .name = given->name,
      .wrap_u = wrap,
      .wrap_v = wrap,
      .transform = {{given->scale.x, 0, given->offset.x}, {0, given->scale.y, given->offset.y}}};
}

/* Without "map_d", a colour map's alpha may hold anything, and counts only if it is a cut-out. Where
 * both name one image, its alpha is meant even if it has none. */
static void choose_alpha(ph_full_material *full, const mtl_definition *definition) {
  full->infer_mask = true;
  if (mtl_map_of(definition, PH_MAP_OPACITY)) full->alpha_mode = PH_ALPHA_BLEND;
  if (full->maps[PH_MAP_OPACITY].image.data == full->maps[PH_MAP_COLOR].image.data)
    full->maps[PH_MAP_OPACITY] = (ph_map){0};
}

/* "illum" 0 and 1 have no highlights. */
static bool has_highlights(const mtl_definition *definition) {
  return is_lit(definition->specular) && !(definition->illumination < 2);
}

/* Blender writes its roughness r as an exponent of 1000 (1 - r)^2. */
static float roughness_of(const mtl_definition *definition) {
  if (!isnan(definition->roughness)) return definition->roughness;
  if (!has_highlights(definition)) return 1;
  if (definition->is_from_blender && definition->exponent >= 0)
    return 1 - sqrtf(definition->exponent / 1000);
  return roughness_of_phong(definition->specular, given_or(definition->exponent, 30));
}

/* "illum" 3 and 6 reflect their surroundings, and with them Blender writes its metallic as "Ka". A
 * strong "Ks" alone says nothing, since most exporters give one to everything. */
static float metallic_of(const mtl_definition *definition, ph_material *plain) {
  if (!isnan(definition->metallic)) return definition->metallic;
  bool reflects = definition->illumination == 3 || definition->illumination == 6;
  if (definition->is_from_blender) return reflects ? given_or(definition->ambient.x, 1) : 0;
  bool is_mirror = (definition->illumination == 3 || definition->illumination == 5) &&
                   has_highlights(definition) && brightest_of(definition->specular) >= 0.5F &&
                   brightest_of(plain->color) < 0.05F;
  if (is_mirror) plain->color = definition->specular;
  return is_mirror;
}

ph_full_material mtl_full_material(const mtl_definition *definition, const ph_bytes *images,
                                   ph_material *plain) {
  ph_full_material full = ph_full_material_defaults();
  bool is_physical = has_highlights(definition) || is_lit(definition->emissive) ||
                     !isnan(definition->roughness) || !isnan(definition->metallic);
  for (ph_map_kind kind = 0; kind < PH_MAP_COUNT; kind++) {
    if (images[kind].size == 0) continue;
    full.maps[kind] = map_of(mtl_map_of(definition, kind), images[kind]);
    is_physical |= kind != PH_MAP_COLOR && kind != PH_MAP_OPACITY;
  }
  choose_alpha(&full, definition);
  if (!is_physical) return full;

  full.shading = PH_SHADING_METALLIC_ROUGHNESS;
  full.roughness = images[PH_MAP_ROUGHNESS].size ? 1 : roughness_of(definition);
  full.metallic = images[PH_MAP_METALLIC].size ? 1 : metallic_of(definition, plain);
  if (images[PH_MAP_EMISSIVE].size)
    full.emissive = is_lit(definition->emissive) ? definition->emissive : WHITE;
  else if (is_lit(definition->emissive) && !mtl_map_of(definition, PH_MAP_EMISSIVE))
    full.emissive = definition->emissive;
  const mtl_map *bumps =
      mtl_map_of(definition, images[PH_MAP_NORMAL].size ? PH_MAP_NORMAL : PH_MAP_BUMP);
  if (bumps) full.normal_scale = bumps->bump_scale;
  return full;
}
