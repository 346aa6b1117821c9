/* Clipping in homogeneous coordinates, and the plane of depth, both in double precision. */
#ifndef ZBUFFER_CLIP_H
#define ZBUFFER_CLIP_H

#include "screen.h"

/* Six planes add six corners. Rounding can dent a polygon, and then they add more. */
enum { MAX_CORNERS = 16 };

/* A corner that needs no clipping comes snapped, just as its small neighbours have it. */
typedef struct {
  float positions[3][3];
  snapped_point snapped[3];
  bool is_snapped[3];
  int32_t label;
} large_triangle;

/* Depth at pixel (x, y) of the image is at_origin + x * per_x + y * per_y. */
typedef struct {
  double at_origin, per_x, per_y;
} depth_plane;

/* Writes the convex polygon that is left of a triangle, and returns its number of corners. May
 * return 0 if it misses `wanted`; otherwise that has no effect. */
int clip_triangle(const screen *camera, const large_triangle *triangle, pixel_box wanted,
                  snapped_point polygon[MAX_CORNERS]);

/* From the corners before snapping and clipping. Not finite for a triangle seen edge on. */
depth_plane depth_plane_of(const screen *camera, const large_triangle *triangle);

#endif
