#include "engine/world/load.h"

#include <stdlib.h>

#include "engine/model/find_file.h"
#include "engine/model/hdr_image.h"
#include "engine/model/mipmaps.h"
#include "engine/world/analyze.h"
#include "engine/world/flatten.h"
#include "engine/world/floor.h"
#include "engine/world/parts.h"
#include "engine/world/points.h"

/* It says the same of a missing file, so that a scene learns nothing of what lies outside. */
static bool check_path(const scene *description, const char *path, failure *why) {
  if (!path || !description->file || lies_beside(path, description->file)) return true;
  fail(why, "%s: there is no such file under the scene's folder, to which it is confined", path);
  return scene_blame(description, path, why);
}

bool check_confinement(const scene *description, failure *why) {
  for (uint32_t i = 0; i < description->object_count; i++) {
    const scene_object *object = &description->objects[i];
    scene_material set = scene_material_of(description, object);
    if (!check_path(description, object->model, why) || !check_path(description, set.texture, why))
      return false;
    for (map_slot slot = 0; slot < MAP_COUNT; slot++)
      if (!check_path(description, scene_map_path(&set, slot), why)) return false;
  }
  return check_path(description, description->whole.skybox, why) &&
         check_path(description, description->whole.environment, why);
}

static bool load_skybox(world *w, services *lent, failure *why) {
  const char *path = w->description->whole.skybox;
  if (!path) return true;
  if (!texture_load(&w->skybox, path, lent, why)) return scene_blame(w->description, path, why);
  return texture_add_mipmaps(&w->skybox, &lent->host) || fail_out_of_memory(why);
}

static bool has_pbr_materials(const world *w) {
  for (uint32_t i = 0; i < w->material_count; i++)
    if (w->materials[i].shading == SHADING_PBR) return true;
  return false;
}

static bool load_surroundings(world *w, services *lent, failure *why) {
  const char *path = w->description->whole.environment;
  if (!path)
    return !has_pbr_materials(w) || environment_create(&w->surroundings, nullptr, &lent->host) ||
           fail_out_of_memory(why);
  hdr_image image;
  if (!hdr_image_load(&image, path, lent, why)) return scene_blame(w->description, path, why);
  bool ok = environment_create(&w->surroundings,
                               &(panorama){image.width, image.height, image.texels}, &lent->host);
  free(image.texels);
  return ok || fail_out_of_memory(why);
}

/* There is room for one more instance than the scene has objects. */
static bool assemble(world *w, instance *instances, services *lent, failure *why) {
  const scene *description = w->description;
  uint32_t count = description->object_count;
  w->up = is_set(description->whole.up.x) ? direction_of(description->whole.up)
          : description->file             ? (ph_vec3){0, 1, 0}
                                          : instances[0].model.up;
  for (uint32_t i = 0; i < count; i++)
    if (!scene_maps_load(instances[i].maps, &w->scene_maps, description, &description->objects[i],
                         lent, why))
      return false;
  if (!load_skybox(w, lent, why) || !choose_world_frame(w, instances, count, why)) return false;
  bool has_floor = description->whole.shadow || description->whole.mirror;
  if (has_floor && !make_floor(w, instances, count, why)) return false;
  if (!world_flatten(w, instances, count + has_floor, &lent->host, why)) return false;
  if (!world_add_points(w, instances, &lent->host) || !world_sort_parts(w, &lent->host))
    return fail_out_of_memory(why);
  if (!world_analyze(w, instances, why)) return false;
  world_frame_without_strays(w, &lent->host);
  return load_surroundings(w, lent, why);
}

bool world_load_overridden(world *loaded, const scene *description,
                           const object_override *overrides, services *lent, failure *why) {
  *loaded = (world){.description = description};
  instance *instances = calloc(description->object_count + 1, sizeof *instances);
  if (!instances) return fail_out_of_memory(why);
  bool ok = (!lent->confines_files || overrides || check_confinement(description, why)) &&
            instances_load(instances, description, overrides, lent, why) &&
            assemble(loaded, instances, lent, why);
  for (uint32_t i = 0; i <= description->object_count; i++) {
    mesh_free(&instances[i].model);
    texture_free(&instances[i].picture);
  }
  free(instances);
  if (!ok) world_free(loaded);
  return ok;
}

bool world_load(world *loaded, const scene *description, services *lent, failure *why) {
  return world_load_overridden(loaded, description, nullptr, lent, why);
}
