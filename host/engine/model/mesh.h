/* A model, checked and ready to shade: one index serves every attribute of a vertex. */
#ifndef ENGINE_MODEL_MESH_H
#define ENGINE_MODEL_MESH_H

#include <pinhole/plugin.h>

#include "engine/core/services.h"
#include "engine/model/mesh_material.h"
#include "engine/model/point_set.h"

/* Each array is its own malloc block, which a caller may take and set to nullptr. */
typedef struct {
  double origin[3], scale; /* A point in the file is origin + scale * position. */
  ph_vec3 up;              /* Unit length. */
  ph_vec3 low, high;       /* Bounds of the positions that are drawn. */
  double metres_per_unit;  /* Of the file's coordinates, or 0 if that is not known. */

  uint32_t vertex_count;
  ph_vec3 *positions;
  ph_vec3 *normals;   /* Unit length. Smooth, but for sharp creases, where vertices are split. */
  ph_vec2 *texcoords; /* Or nullptr. */
  ph_rgba8 *colors;   /* Or nullptr. */
  ph_vec2 *second_texcoords; /* Or nullptr. */
  ph_vec4 *tangents;         /* Or nullptr. As in ph_vertex_extras, and finite. */

  uint32_t triangle_count; /* At least one, unless there are points or lines. */
  ph_triangle *triangles;
  uint32_t *triangle_materials; /* Each below material_count. nullptr: all use material 0. */

  uint32_t material_count;      /* With no materials, the viewer chooses a colour. */
  uint32_t file_material_count; /* Without those that loading adds. */
  mesh_material *materials;
  texture_set images;

  point_set points;

  bool is_borrowed; /* The arrays are another mesh's, so they may not be taken. */
} mesh;

static inline bool mesh_is_empty(const mesh *m) { return !m->positions && !m->points.positions; }

/* A copy that shares the arrays and textures, and must not outlast them. */
static inline mesh mesh_borrow(const mesh *owner) {
  mesh copy = *owner;
  copy.images = (texture_set){0};
  copy.is_borrowed = true;
  return copy;
}

/* Does nothing to a zeroed mesh, and leaves one. */
void mesh_free(mesh *loaded);

#endif
