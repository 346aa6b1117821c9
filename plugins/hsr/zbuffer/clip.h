/* Clipping in homogeneous coordinates, in double precision. */
#ifndef ZBUFFER_CLIP_H
#define ZBUFFER_CLIP_H

#include "tile.h"

/* Six planes add six corners. Rounding can dent a polygon, and then they add more. */
enum { MAX_CORNERS = 16 };

/* A corner that needs no clipping comes snapped, just as its small neighbours have it. */
typedef struct {
  float positions[3][3];
  snapped_point snapped[3];
  bool is_snapped[3];
  int32_t label;
} large_triangle;

/* Writes the convex polygon that is left of a triangle, and returns its number of corners. May
 * return 0 if it misses the tile. The polygon is the same for every tile. */
int clip_triangle(const screen *camera, const large_triangle *triangle, const tile *target,
                  snapped_point polygon[MAX_CORNERS]);

#endif
