#include "engine/world/materials.h"

#include "engine/core/color.h"

static const ph_vec3 PLAIN_COLOR = {0.72F, 0.68F, 0.62F}, WHITE = {1, 1, 1};
static const double USUAL_SHINE = 0.2;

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

void instance_materials(const scene *description, const instance *each, const texture_map *picture,
                        material *materials) {
  const scene_object *object = &each->described;
  scene_material set = scene_material_of(description, object);
  bool pictured = each->picture.texels != NULL;
  mesh_material plain = classic_material(each->model.colors || pictured ? WHITE : PLAIN_COLOR, 1);
  for (uint32_t i = 0; i < instance_material_count(each); i++) {
    material *made = &materials[i];
    *made = as_in_the_model(each->model.material_count ? &each->model.materials[i] : &plain);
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
    made->translucent =
        (made->opacity < 1 || made->alpha_mode != PH_ALPHA_OPAQUE) && !must_be_opaque(object);
  }
}
