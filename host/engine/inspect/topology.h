/* How one object's triangles hang together: its shells, their holes, and its faulty edges. */
#ifndef ENGINE_INSPECT_TOPOLOGY_H
#define ENGINE_INSPECT_TOPOLOGY_H

#include "engine/core/array.h"
#include "engine/world/world.h"

/* Of a triangle with two corners at one point. */
#define NO_SHELL UINT32_MAX

/* A triangle runs along it this way, and no other runs back. */
typedef struct {
  uint32_t from, to; /* Vertices of the world. */
  uint32_t shell, hole;
} boundary_edge;

typedef struct {
  /* For each of the object's triangles. */
  uint32_t *shells;
  bool *is_flipped; /* It is wound against most of the surface that it is part of. */

  array boundary; /* Of boundary_edges, with flipped triangles put right. They make closed loops. */
  uint32_t shell_count, hole_count, point_count;
  uint32_t open_edges;         /* With one triangle. */
  uint32_t non_manifold_edges; /* With more than two. */
} topology;

/* Vertices this near to each other are one point. It is finer than a float, except near zero, where
 * floats keep noise such as sin(pi). A power of two. */
float weld_tolerance(const world_object *object);

/* False if out of memory. Free it either way. */
bool topology_find(topology *found, const world *w, const world_object *object);
void topology_free(topology *found);

#endif
