#include "engine/world/scene_maps.h"

#include <stdlib.h>
#include <string.h>

#include "engine/model/mipmaps.h"

struct scene_map {
  const char *path;
  texture image;
  texture_map map;
  scene_map *next;
};

const char *scene_map_path(const scene_material *set, map_slot slot) {
  const char *paths[MAP_COUNT] = {[MAP_METALLIC_ROUGHNESS] = set->metallic_roughness_map,
                                  [MAP_NORMAL] = set->normal_map,
                                  [MAP_OCCLUSION] = set->occlusion_map,
                                  [MAP_EMISSIVE] = set->emissive_map};
  return paths[slot];
}

static const texture_map *find_or_load(scene_map **list, const char *path, bool is_linear,
                                       services *lent, failure *why) {
  for (const scene_map *each = *list; each; each = each->next)
    if (each->image.is_linear == is_linear && strcmp(each->path, path) == 0) return &each->map;
  scene_map *added = calloc(1, sizeof *added);
  if (!added) {
    fail_out_of_memory(why);
    return nullptr;
  }
  *added = (scene_map){path, {0}, plain_map(&added->image, PH_WRAP_REPEAT), *list};
  *list = added;
  bool ok = texture_load_opaque(&added->image, path, is_linear, lent, why) &&
            (texture_add_mipmaps(&added->image, &lent->host) || fail_out_of_memory(why));
  return ok ? &added->map : nullptr;
}

bool scene_maps_load(const texture_map *maps[MAP_COUNT], scene_map **list, const scene *description,
                     const scene_object *object, services *lent, failure *why) {
  scene_material set = scene_material_of(description, object);
  for (map_slot slot = 0; slot < MAP_COUNT; slot++) {
    const char *path = scene_map_path(&set, slot);
    maps[slot] = path ? find_or_load(list, path, slot != MAP_EMISSIVE, lent, why) : nullptr;
    if (path && !maps[slot]) return scene_blame(description, path, why);
  }
  return true;
}

void scene_maps_free(scene_map *list) {
  while (list) {
    scene_map *first = list;
    list = first->next;
    texture_free(&first->image);
    free(first);
  }
}
