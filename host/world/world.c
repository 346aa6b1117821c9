#include "world/world.h"

#include <stdlib.h>

#include "world/flatten.h"
#include "world/shapes.h"

static bool load_object(mesh *loaded, const scene_object *object, services *lent, failure *why) {
  if (object->model) return mesh_load(loaded, object->model, lent, why);
  return shape_generate(loaded, object->shape, object->segments, why);
}

bool world_load(world *loaded, const scene *description, services *lent, failure *why) {
  *loaded = (world){0};
  uint32_t count = (uint32_t)description->object_count;
  mesh *meshes = calloc(count, sizeof *meshes);
  if (!meshes) return fail_out_of_memory(why);
  bool ok = true;
  for (uint32_t i = 0; ok && i < count; i++)
    ok = load_object(&meshes[i], &description->objects[i], lent, why);
  loaded->up = meshes[0].up;
  ok = ok && world_flatten(loaded, description->objects, meshes, count, why);
  for (uint32_t i = 0; i < count; i++) mesh_free(&meshes[i]);
  free(meshes);
  if (!ok) world_free(loaded);
  return ok;
}

void world_free(world *loaded) {
  for (uint32_t i = 0; i < loaded->part_count; i++) {
    world_part *part = &loaded->parts[i];
    for (uint32_t j = 0; j < part->texture_count; j++) free(part->textures[j].texels);
    free(part->textures);
  }
  free(loaded->positions);
  free(loaded->vertices);
  free(loaded->texcoords);
  free(loaded->colors);
  free(loaded->triangles);
  free(loaded->triangle_parts);
  free(loaded->triangle_materials);
  free(loaded->parts);
  free(loaded->materials);
  *loaded = (world){0};
}
