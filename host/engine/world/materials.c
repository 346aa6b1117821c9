#include "engine/world/materials.h"

#include "engine/core/color.h"

static const ph_vec3 PLAIN_COLOR = {0.72F, 0.68F, 0.62F}, WHITE = {1, 1, 1};
static const double USUAL_SHINE = 0.2;
static const float USUAL_ROUGHNESS = 0.5F;

/* The effects work on what the backend sees, and it does not see what is translucent. */
static bool must_be_opaque(const scene_object *object) {
  return object->receives_shadows || object->mirror > 0 || object->portal || object->shows;
}

uint32_t instance_material_count(const instance *each) {
  return each->model.material_count ? each->model.material_count : 1;
}

static material as_in_the_model(const mesh_material *own) {
  material made = {.color = own->color,
                   .opacity = own->opacity,
                   .alpha_cutoff = own->alpha_cutoff,
                   .emissive = own->emissive,
                   .metallic = own->metallic,
                   .roughness = own->roughness,
                   .normal_scale = own->normal_scale,
                   .occlusion_strength = own->occlusion_strength,
                   .shading = own->shading,
                   .alpha_mode = own->alpha_mode,
                   .uses_vertex_alpha = own->uses_vertex_alpha,
                   .single_sided = own->single_sided};
  for (int slot = 0; slot < MAP_COUNT; slot++) made.maps[slot] = own->maps[slot];
  return made;
}

static bool asks_for_pbr(const scene_material *set) {
  for (map_slot slot = 0; slot < MAP_COUNT; slot++)
    if (scene_map_path(set, slot)) return true;
  return is_set(set->metallic) || is_set(set->roughness) || is_set(set->emissive.x) ||
         is_set(set->emissive_strength) || is_set(set->normal_scale);
}

/* Version 1 knew only the classic model, seen from both sides. */
static void choose_shading(material *made, const scene_material *set, bool is_version_1) {
  bool was_pbr = made->shading == SHADING_PBR;
  if (set->shading != SCENE_SHADING_UNSET) {
    made->shading = (uint8_t)set->shading;
  } else if (asks_for_pbr(set)) {
    made->shading = SHADING_PBR;
  } else if (is_version_1) {
    made->shading = SHADING_CLASSIC;
    made->single_sided = made->uses_vertex_alpha = false;
  }
  if (set->double_sided) made->single_sided = false;
  if (made->shading == SHADING_PBR && !was_pbr) {
    made->metallic = 0;
    made->roughness = USUAL_ROUGHNESS;
  }
  if (made->shading == SHADING_PBR) return;
  made->emissive = (ph_vec3){0, 0, 0};
  for (int slot = MAP_COLOR + 1; slot < MAP_COUNT; slot++) made->maps[slot] = nullptr;
}

/* A map alone counts in full. Metallic and roughness together replace the model's map of them. */
static void set_pbr_keys(material *made, const scene_material *set, const instance *each) {
  if (is_set(set->metallic) && is_set(set->roughness)) made->maps[MAP_METALLIC_ROUGHNESS] = nullptr;
  for (int slot = MAP_COLOR + 1; slot < MAP_COUNT; slot++)
    if (each->maps[slot]) made->maps[slot] = each->maps[slot];
  if (set->metallic_roughness_map) made->metallic = made->roughness = 1;
  if (set->normal_map) made->normal_scale = 1;
  if (set->occlusion_map) made->occlusion_strength = 1;
  if (set->emissive_map) made->emissive = WHITE;
  made->metallic = (float)or_else(set->metallic, made->metallic);
  made->roughness = (float)or_else(set->roughness, made->roughness);
  made->normal_scale = (float)or_else(set->normal_scale, made->normal_scale);
  if (is_set(set->emissive.x)) made->emissive = linear_color(set->emissive);
  made->emissive = ph_vec3_scale(made->emissive, (float)or_else(set->emissive_strength, 1));
}

void instance_materials(const scene *description, const instance *each, const texture_map *picture,
                        material *materials) {
  const scene_object *object = &each->described;
  scene_material set = scene_material_of(description, object);
  bool pictured = each->picture.texels != nullptr;
  mesh_material plain = classic_material(each->model.colors || pictured ? WHITE : PLAIN_COLOR, 1);
  for (uint32_t i = 0; i < instance_material_count(each); i++) {
    material *made = &materials[i];
    *made = as_in_the_model(each->model.material_count ? &each->model.materials[i] : &plain);
    choose_shading(made, &set, scene_is_version_1(description));
    if (made->shading == SHADING_PBR) set_pbr_keys(made, &set, each);
    if (is_set(set.color.x)) made->color = linear_color(set.color);
    made->shine = (float)or_else(set.shine, object->shows ? 0 : USUAL_SHINE);
    made->glow = (float)or_else(set.glow, object->shows ? 1 : 0);
    made->opacity = (float)or_else(set.opacity, made->opacity);
    made->checker = (float)or_else(set.checker, 0);
    if (pictured) {
      made->maps[MAP_COLOR] = picture;
      made->alpha_mode = each->picture.alpha == ALPHA_NONE ? PH_ALPHA_OPAQUE : PH_ALPHA_BLEND;
      made->uses_vertex_alpha = false;
    }
    if (is_set(set.alpha_cutoff) && made->alpha_mode != PH_ALPHA_OPAQUE) {
      made->alpha_mode = PH_ALPHA_MASK;
      made->alpha_cutoff = (float)set.alpha_cutoff;
    }
    made->translucent =
        (made->opacity < 1 || made->alpha_mode != PH_ALPHA_OPAQUE) && !must_be_opaque(object);
  }
}
