#include "engine/world/materials.h"

#include "engine/core/color.h"

static const ph_vec3 PLAIN_COLOR = {0.72F, 0.68F, 0.62F}, WHITE = {1, 1, 1};
static const double USUAL_SHINE = 0.2;

static bool has_alpha(const texture *image) {
  for (size_t i = 0; image && image->texels && i < (size_t)image->width * image->height; i++)
    if (image->texels[i].a < 255) return true;
  return false;
}

/* The effects work on what the backend sees, and it does not see what is translucent. */
static bool must_be_opaque(const scene_object *object) {
  return object->receives_shadows || object->mirror > 0 || object->portal || object->shows;
}

uint32_t instance_material_count(const instance *each) {
  return each->model.material_count ? each->model.material_count : 1;
}

void instance_materials(const scene *description, const instance *each, const texture *picture,
                        material *materials) {
  const scene_object *object = &each->described;
  scene_material set = scene_material_of(description, object);
  bool pictured = each->picture.texels != NULL, see_through = false;
  mesh_material plain = {each->model.colors || pictured ? WHITE : PLAIN_COLOR, 1, NULL};
  const texture *examined = NULL;
  for (uint32_t i = 0; i < instance_material_count(each); i++) {
    const mesh_material *own = each->model.material_count ? &each->model.materials[i] : &plain;
    const texture *image = pictured ? &each->picture : own->texture;
    if (image != examined) see_through = has_alpha(examined = image);
    materials[i] = (material){
        .color = is_set(set.color.x) ? linear_color(set.color) : own->color,
        .shine = (float)or_else(set.shine, object->shows ? 0 : USUAL_SHINE),
        .glow = (float)or_else(set.glow, object->shows ? 1 : 0),
        .opacity = (float)or_else(set.opacity, own->opacity),
        .checker = (float)or_else(set.checker, 0),
        .texture = pictured ? picture : own->texture,
    };
    materials[i].translucent = (materials[i].opacity < 1 || see_through) && !must_be_opaque(object);
  }
}
