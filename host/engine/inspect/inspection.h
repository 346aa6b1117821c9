/* Facts about a world's models, and which of their triangles bound a solid. */
#ifndef ENGINE_INSPECT_INSPECTION_H
#define ENGINE_INSPECT_INSPECTION_H

#include "engine/core/array.h"
#include "engine/world/world.h"

/* Summed over the scene's own objects, in the file's units. */
typedef struct {
  uint32_t triangles, vertices, shells, materials, points, lines;
  uint32_t open_edges, non_manifold_edges, flipped_triangles, degenerate_triangles;
  triple low, high, size;
  double area;
  double volume; /* Of the shells with their holes closed, less cavities. Overlaps count twice. */
} model_facts;

/* One of a fan that closes a hole in a solid. It faces outwards. */
typedef struct {
  ph_vec3 corners[3];
  uint32_t object;
} hole_triangle;

typedef struct {
  model_facts facts;
  /* For each of the world's triangles: 1 if its front is the outside of a solid, -1 if its back is,
   * and 0 if it bounds none. A solid is a shell whose holes are small, if it has any. */
  int8_t *outward;
  array hole_triangles; /* In the order of the objects. */
} inspection;

/* nullptr on failure, or if `lent` is cancelled. */
inspection *inspection_create(const world *w, services *lent, failure *why);
void inspection_destroy(inspection *found);

static inline bool is_watertight(const model_facts *facts) {
  return facts->shells > 0 && facts->open_edges == 0 && facts->non_manifold_edges == 0;
}

/* 0 if it is not known. A scene file has none, since it may scale its models. */
static inline double metres_per_unit(const world *w) {
  return w->description->file ? 0 : w->objects[0].metres_per_unit;
}

/* Around the scene's own objects, in the world. */
ph_box described_box(const world *w);

#endif
