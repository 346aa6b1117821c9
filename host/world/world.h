/* A scene, loaded and flattened into one geometry.
 *
 * World coordinates are the scene's, moved near the origin if they are far from it and scaled by a
 * power of two to about unit size. Floats then serve maps, molecules and galaxies alike. */
#ifndef HOST_WORLD_WORLD_H
#define HOST_WORLD_WORLD_H

#include "model/mesh.h"
#include "scene/scene.h"

/* 16 bytes, so that the shader fetches a corner with one load. */
typedef struct {
  ph_vec3 position;
  uint32_t normal; /* x, y and z from the lowest bit up, each in NORMAL_BITS signed bits. */
} shading_vertex;

enum { NORMAL_BITS = 10 };

/* The shader fetches the first four floats with one load. */
typedef struct {
  ph_vec3 color;
  float shine;
  const texture *texture;
} material;

/* One object of the scene. */
typedef struct {
  uint32_t first_triangle, triangle_count, first_vertex, vertex_count;
  ph_vec3 low, high;
  texture *textures;
  uint32_t texture_count;
} world_part;

typedef struct {
  triple origin; /* A point of the scene is origin + scale * world point. */
  double scale;
  ph_vec3 up, centre;
  float radius; /* Around the centre, of everything. */

  uint32_t vertex_count;
  ph_vec3 *positions;
  shading_vertex *vertices;
  ph_vec2 *texcoords; /* NULL if nothing has a texture. */
  ph_rgba8 *colors;   /* NULL if no vertex has a colour. */

  uint32_t triangle_count;
  ph_triangle *triangles;
  uint32_t *triangle_parts;     /* NULL if there is one part. */
  uint32_t *triangle_materials; /* NULL if there is one material. */

  uint32_t part_count, material_count;
  world_part *parts;
  material *materials;
} world;

bool world_load(world *loaded, const scene *description, services *lent, failure *why);
void world_free(world *loaded);

static inline ph_geometry world_geometry(const world *w) {
  return (ph_geometry){w->positions,    w->triangles,      w->triangle_parts,
                       w->vertex_count, w->triangle_count, w->part_count};
}

static inline ph_vec3 world_point(const world *w, triple point) {
  return narrowed((triple){(point.x - w->origin.x) / w->scale, (point.y - w->origin.y) / w->scale,
                           (point.z - w->origin.z) / w->scale});
}

static inline float world_length(const world *w, double length) {
  return (float)(length / w->scale);
}

#endif
