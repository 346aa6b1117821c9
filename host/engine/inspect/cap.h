/* Where a plane cuts a world's triangles, and the flat cap that closes the cut. */
#ifndef ENGINE_INSPECT_CAP_H
#define ENGINE_INSPECT_CAP_H

#include "engine/inspect/inspection.h"
#include "engine/inspect/polygon_fill.h"

/* In the world's coordinates. */
typedef struct {
  uint32_t axis;
  float side, position;
  float tolerance; /* A point this near counts as on the plane. */
} cutting_plane;

/* Positive on the side that is cut away. */
static inline double height_over(cutting_plane plane, ph_vec3 point) {
  return plane.side * ((double)vec3_along(point, plane.axis) - plane.position);
}

/* What lies in the plane goes too, so that the cap has nothing to compete with. */
static inline bool is_kept(cutting_plane plane, ph_vec3 point) {
  return height_over(plane, point) < -plane.tolerance;
}

/* How far from the kept end of an edge it is cut, from 0 to 1. */
static inline double cut_fraction(cutting_plane plane, ph_vec3 kept, ph_vec3 lost) {
  return fmin(height_over(plane, kept) / (height_over(plane, kept) - height_over(plane, lost)), 1);
}

/* The same bits for each triangle at the edge, and for the cap. */
ph_vec3 cut_point(cutting_plane plane, ph_vec3 kept, ph_vec3 lost);

/* Its vertices are the coordinates along the two axes after the plane's. `kept` tells is_kept of
 * each of the world's vertices. Free it even after a failure. */
bool cap_create(polygon_fill *cap, const world *w, uint32_t object, const inspection *solids,
                cutting_plane plane, const bool *kept, const services *lent, failure *why);

#endif
