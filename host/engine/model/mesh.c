#include "engine/model/mesh.h"

#include <stdlib.h>

void mesh_free(mesh *loaded) {
  if (loaded->is_borrowed) *loaded = (mesh){0};
  texture_set_free(&loaded->images);
  point_set_free(&loaded->points);
  free(loaded->materials);
  free(loaded->triangle_materials);
  free(loaded->triangles);
  free(loaded->tangents);
  free(loaded->second_texcoords);
  free(loaded->colors);
  free(loaded->texcoords);
  free(loaded->normals);
  free(loaded->positions);
  *loaded = (mesh){0};
}
