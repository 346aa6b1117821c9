/* A model, checked and ready to shade: one index serves every attribute of a vertex. */
#ifndef ENGINE_MODEL_MESH_H
#define ENGINE_MODEL_MESH_H

#include <pinhole/plugin.h>

#include "engine/core/services.h"
#include "engine/model/mesh_material.h"

/* Each array is its own malloc block, which a caller may take and set to NULL. */
typedef struct {
  double origin[3], scale; /* A point in the file is origin + scale * position. */
  ph_vec3 up;              /* Unit length. */
  ph_vec3 low, high;       /* Bounds of the positions that triangles use. */

  uint32_t vertex_count;
  ph_vec3 *positions;
  ph_vec3 *normals;   /* Unit length. Smooth, but for sharp creases, where vertices are split. */
  ph_vec2 *texcoords; /* Or NULL. */
  ph_rgba8 *colors;   /* Or NULL. */
  ph_vec2 *second_texcoords; /* Or NULL. */
  ph_vec4 *tangents;         /* Or NULL. As in ph_vertex_extras, and finite. */

  uint32_t triangle_count; /* At least one. */
  ph_triangle *triangles;
  uint32_t *triangle_materials; /* Each below material_count. NULL: all use material 0. */

  uint32_t material_count; /* With no materials, the viewer chooses a colour. */
  mesh_material *materials;
  texture_set images;

  bool is_borrowed; /* The arrays are another mesh's, so they may not be taken. */
} mesh;

/* A copy that shares the arrays and textures, and must not outlast them. */
static inline mesh mesh_borrow(const mesh *owner) {
  mesh copy = *owner;
  copy.images = (texture_set){0};
  copy.is_borrowed = true;
  return copy;
}

/* Reads a file, or standard input for "-", with the import plugin that suits it. Reports progress
 * to `lent`, and stops if that is cancelled. A failure names the file. */
bool mesh_load(mesh *loaded, const char *path, services *lent, failure *why);

/* Checks a model in memory and makes a mesh of it, with its triangles in the same order. The model
 * needs a scale; a zero `up` means +y. It gets no textures. `lent` may be NULL. */
bool mesh_from_model(mesh *made, const ph_model *model, services *lent, failure *why);

/* The same, for a model with more to its vertices. */
bool mesh_from_extended_model(mesh *made, const ph_model *model, ph_vertex_extras extras,
                              services *lent, failure *why);

/* Does nothing to a zeroed mesh, and leaves one. */
void mesh_free(mesh *loaded);

#endif
