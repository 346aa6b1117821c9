#include "engine/scene/scene.h"

#include <common/path.h>
#include <stdlib.h>
#include <string.h>

struct scene_text {
  scene_text *next;
  uint32_t line;
  char text[];
};

bool is_scene_file(const char *path) { return has_extension(path, ".ini"); }

scene_settings scene_defaults(void) {
  return (scene_settings){
      .mirror_depth = 3,
      .up = UNSET_TRIPLE,
      .ambient = {0.33, 0.33, 0.35},
      .sky_top = {0.24, 0.42, 0.75},
      .sky_horizon = {0.8, 0.86, 0.92},
      .sky_ground = {0.36, 0.35, 0.34},
      .shadow_softness = UNSET,
      .exact_shapes = true,
  };
}

scene *scene_create(void) {
  scene *description = calloc(1, sizeof *description);
  if (description) description->whole = scene_defaults();
  return description;
}

void scene_destroy(scene *description) {
  while (description && description->texts) {
    scene_text *first = description->texts;
    description->texts = first->next;
    free(first);
  }
  free(description);
}

const char *scene_keep_text(scene *description, const char *text, uint32_t line) {
  size_t size = strlen(text) + 1;
  scene_text *kept = malloc(sizeof *kept + size);
  if (!kept) return nullptr;
  kept->next = description->texts;
  kept->line = line;
  description->texts = kept;
  return memcpy(kept->text, text, size);
}

const char *scene_find_text(const scene *description, const char *text) {
  for (const scene_text *each = description->texts; each; each = each->next)
    if (each->line == 0 && strcmp(each->text, text) == 0) return each->text;
  return nullptr;
}

bool scene_blame(const scene *description, const char *kept, failure *why) {
  for (const scene_text *each = description->texts; each; each = each->next)
    if (each->text == kept && each->line > 0)
      return fail(why, "%s:%u: %s", description->file, each->line, why->text);
  return false;
}

static bool differs(triple a, triple b) { return a.x != b.x || a.y != b.y || a.z != b.z; }

void scene_show_sky(scene *description) {
  scene_settings plain = scene_defaults(), *own = &description->whole;
  bool is_unseen = own->skybox || differs(own->sky_top, plain.sky_top) ||
                   differs(own->sky_horizon, plain.sky_horizon) ||
                   differs(own->sky_ground, plain.sky_ground);
  for (uint32_t i = 0; i < description->camera_count; i++)
    is_unseen &= description->cameras[i].clear != CLEAR_SKYBOX;
  for (uint32_t i = 0; is_unseen && i < description->camera_count; i++)
    if (description->cameras[i].clear == CLEAR_COLOR) description->cameras[i].clear = CLEAR_SKYBOX;
}

static const scene_material *material_named(const scene *description, const char *name) {
  for (uint32_t i = 0; name && name[0] && i < description->material_count; i++)
    if (same_word(description->materials[i].name, name)) return &description->materials[i];
  return nullptr;
}

static const char *path_or(const char *path, const char *fallback) {
  return path ? path : fallback;
}

scene_material scene_material_of(const scene *description, const scene_object *object) {
  scene_material own = object->own;
  const scene_material *named = material_named(description, object->material);
  if (!named) return own;
  return (scene_material){own.name,
                          is_set(own.color.x) ? own.color : named->color,
                          or_else(own.opacity, named->opacity),
                          or_else(own.shine, named->shine),
                          or_else(own.glow, named->glow),
                          or_else(own.checker, named->checker),
                          path_or(own.texture, named->texture),
                          own.shading != SCENE_SHADING_UNSET ? own.shading : named->shading,
                          own.double_sided || named->double_sided,
                          is_set(own.emissive.x) ? own.emissive : named->emissive,
                          or_else(own.metallic, named->metallic),
                          or_else(own.roughness, named->roughness),
                          or_else(own.emissive_strength, named->emissive_strength),
                          or_else(own.normal_scale, named->normal_scale),
                          or_else(own.alpha_cutoff, named->alpha_cutoff),
                          path_or(own.metallic_roughness_map, named->metallic_roughness_map),
                          path_or(own.normal_map, named->normal_map),
                          path_or(own.occlusion_map, named->occlusion_map),
                          path_or(own.emissive_map, named->emissive_map)};
}
