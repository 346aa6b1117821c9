/* Convex pieces of triangles, and splitting them by planes.
 *
 * A piece remembers the plane behind each edge that a split gave it. It is drawn as its whole
 * triangle, less what those planes cut away (packet.h), so the new corners, which make T-junctions,
 * never decide what is covered. */
#ifndef SUPPORT_POLYGON_POLYGON_H
#define SUPPORT_POLYGON_POLYGON_H

#include "support/polygon/arena.h"
#include "support/polygon/point.h"

typedef struct {
  point at;
  /* Made the edge to the next corner, and has the polygon in front. Zero on a triangle's edge. */
  ph_plane cut;
} corner;

typedef struct {
  uint32_t triangle, corner_count;
  const corner *corners; /* nullptr for a whole triangle. */
} polygon;

/* A plane with thickness: what is within `tolerance` of it lies in it. */
typedef struct {
  ph_plane plane;
  double tolerance;
} splitter;

typedef enum { SIDE_ON, SIDE_FRONT, SIDE_BACK, SIDE_BOTH } side;

static inline bool corner_is_cut(const corner *at) {
  return at->cut.normal.x != 0 || at->cut.normal.y != 0 || at->cut.normal.z != 0;
}

static inline polygon polygon_of_triangle(uint32_t triangle) {
  return (polygon){triangle, 3, nullptr};
}

/* The same polygon with its corners at hand. Those of a whole triangle are put in `room`. */
static inline polygon polygon_open(const ph_geometry *geometry, polygon piece, corner room[3]) {
  if (piece.corners) return piece;
  ph_triangle triangle = geometry->triangles[piece.triangle];
  room[0] = (corner){.at = point_of(geometry->positions[triangle.a])};
  room[1] = (corner){.at = point_of(geometry->positions[triangle.b])};
  room[2] = (corner){.at = point_of(geometry->positions[triangle.c])};
  return (polygon){piece.triangle, 3, room};
}

/* (b - a) × (c - a): zero if the triangle has no area. */
point triangle_normal(const ph_geometry *geometry, uint32_t triangle);

/* The functions below take open polygons. */

static inline side side_of_distance(const splitter *by, double distance) {
  return (side)((distance > by->tolerance) * SIDE_FRONT | (distance < -by->tolerance) * SIDE_BACK);
}

static inline side polygon_side(polygon piece, const splitter *by) {
  unsigned sides = SIDE_ON;
  for (uint32_t i = 0; i < piece.corner_count; i++)
    sides |= side_of_distance(by, plane_distance(by->plane, piece.corners[i].at));
  return (side)sides;
}

/* As polygon_side, but a polygon that is only off the plane by the rounding of its normal is on it.
 * That keeps a large face with a small one that it is coplanar with, and so keeps their tie. */
side polygon_place(polygon piece, const splitter *by);

static inline void polygon_bound(polygon piece, bounds *box) {
  for (uint32_t i = 0; i < piece.corner_count; i++) bounds_include(box, piece.corners[i].at);
}

/* The plane through a polygon's corner, just thick enough to hide its own rounding to float
 * anywhere on that polygon. The normal may have any nonzero length. */
splitter splitter_through(polygon piece, uint32_t corner_index, point normal);

/* Splits a polygon that is on both sides. False if out of memory. */
bool polygon_split(polygon piece, const splitter *by, arena *memory, polygon *front, polygon *back);

#endif
