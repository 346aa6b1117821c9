#include "engine/world/world.h"

#include <stdlib.h>

#include "engine/model/texture.h"
#include "engine/scene/sections.h"
#include "engine/world/analyze.h"
#include "engine/world/flatten.h"
#include "engine/world/floor.h"
#include "engine/world/shapes.h"

static bool load_picture(texture *picture, const scene *description, const scene_object *object,
                         services *lent, failure *why) {
  int shown = section_index(description, SECTION_CAMERA, object->shows);
  if (shown >= 0) {
    const uint32_t *size = description->cameras[shown].texture_size;
    *picture = (texture){.width = size[0],
                         .height = size[1],
                         .texels = calloc((size_t)size[0] * size[1], sizeof(ph_rgba8))};
    return picture->texels || fail_out_of_memory(why);
  }
  const char *path = scene_material_of(description, object).texture;
  return !path || texture_load(picture, path, lent, why) || scene_blame(description, path, why);
}

static bool load_instance(instance *each, const scene *description, services *lent, failure *why) {
  const scene_object *object = &each->described;
  if (lent->cancelled) return fail(why, "cancelled");
  if (object->model && !mesh_load(&each->model, object->model, lent, why))
    return scene_blame(description, object->model, why);
  if (!object->model && !shape_generate(&each->model, object->shape, object->segments, why))
    return false;
  each->place = placement_of(object, &each->model);
  return load_picture(&each->picture, description, object, lent, why);
}

static bool load_skybox(world *w, services *lent, failure *why) {
  const char *path = w->description->whole.skybox;
  return !path || texture_load(&w->skybox, path, lent, why) ||
         scene_blame(w->description, path, why);
}

/* There is room for one more instance than the scene has objects. */
static bool assemble(world *w, instance *instances, services *lent, failure *why) {
  const scene *description = w->description;
  uint32_t count = description->object_count;
  size_t triangles = 0;
  for (uint32_t i = 0; i < count; i++) {
    instances[i].described = description->objects[i];
    if (!load_instance(&instances[i], description, lent, why)) return false;
    triangles += instances[i].model.triangle_count;
    if (triangles > PH_MAX_TRIANGLES) {
      fail(why, "the scene has more triangles than the limit of %d", PH_MAX_TRIANGLES);
      return scene_blame(description, instances[i].described.own.name, why);
    }
  }
  w->up = is_set(description->whole.up.x) ? direction_of(description->whole.up)
          : description->file             ? (ph_vec3){0, 1, 0}
                                          : instances[0].model.up;
  if (!load_skybox(w, lent, why) || !choose_world_frame(w, instances, count, why)) return false;
  bool has_floor = description->whole.shadow || description->whole.mirror;
  if (has_floor && !make_floor(w, instances, count, why)) return false;
  return world_flatten(w, instances, count + has_floor, &lent->host, why) &&
         world_analyze(w, instances, why);
}

bool world_load(world *loaded, const scene *description, services *lent, failure *why) {
  *loaded = (world){.description = description};
  instance *instances = calloc(description->object_count + 1, sizeof *instances);
  if (!instances) return fail_out_of_memory(why);
  bool ok = assemble(loaded, instances, lent, why);
  for (uint32_t i = 0; i <= description->object_count; i++) {
    mesh_free(&instances[i].model);
    texture_free(&instances[i].picture);
  }
  free(instances);
  if (!ok) world_free(loaded);
  return ok;
}

void world_free(world *loaded) {
  for (uint32_t i = 0; i < loaded->object_count; i++) {
    world_object *object = &loaded->objects[i];
    texture_set_free(&object->images);
    texture_free(&object->picture);
  }
  free(loaded->positions);
  free(loaded->vertices);
  free(loaded->texcoords);
  free(loaded->second_texcoords);
  free(loaded->tangents);
  free(loaded->colors);
  free(loaded->triangles);
  free(loaded->triangle_parts);
  free(loaded->triangle_materials);
  free(loaded->objects);
  free(loaded->materials);
  free(loaded->quadrics);
  texture_free(&loaded->skybox);
  *loaded = (world){0};
}
