#include "engine/world/world.h"

#include <stdlib.h>

void world_free_parts(world *w) {
  free(w->parts);
  free(w->triangle_parts);
  free(w->triangle_sources);
}

void world_free(world *loaded) {
  for (uint32_t i = 0; i < loaded->object_count; i++) {
    world_object *object = &loaded->objects[i];
    texture_set_free(&object->images);
    texture_free(&object->picture);
    point_set_free(&object->points);
  }
  free(loaded->positions);
  free(loaded->vertices);
  free(loaded->texcoords);
  free(loaded->second_texcoords);
  free(loaded->tangents);
  free(loaded->colors);
  free(loaded->triangles);
  world_free_parts(loaded);
  environment_free(&loaded->surroundings);
  free(loaded->triangle_materials);
  free(loaded->objects);
  free(loaded->materials);
  free(loaded->quadrics);
  scene_maps_free(loaded->scene_maps);
  texture_free(&loaded->skybox);
  *loaded = (world){0};
}
