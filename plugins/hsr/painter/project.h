/* From a triangle in the world to its extents in the image. */
#ifndef PAINTER_PROJECT_H
#define PAINTER_PROJECT_H

#include <float.h>

#include "extents.h"
#include "support/polygon/window.h"

/* More than a pixel's coordinate loses in a float, and than a depth does. */
#define PIXEL_ROUNDING (1.0F / 256)
#define DEPTH_ROUNDING (2 * FLT_EPSILON)

typedef struct {
  double x, y, z, w;
} clip_point;

typedef struct screen_vertex {
  float4 at; /* x, y, depth, and 1; or all 0 if it is not in front of the eye. */
} screen_vertex;

static inline clip_point clip_point_of(const camera *lens, ph_vec3 position) {
  point at = point_of(position);
  return (clip_point){matrix_row_at(lens->x, at), matrix_row_at(lens->y, at),
                      matrix_row_at(lens->z, at), matrix_row_at(lens->w, at)};
}

static inline screen_vertex screen_vertex_of(clip_point at) {
  if (!(at.w > DBL_MIN)) return (screen_vertex){{0}};
  double scale = 1 / at.w;
  return (screen_vertex){{(float)(at.x * scale), (float)(at.y * scale), (float)(at.z * scale), 1}};
}

/* Bounds what is in view of a triangle that reaches behind the eye. False if nothing is. */
bool bound_clipped(const camera *lens, ph_triangle corners, float4 *low, float4 *high);

/* Sets all but the triangle's number. False if its box holds no pixel centre of the region. */
static inline bool find_extents(const camera *lens, ph_pixel_rect region,
                                const screen_vertex *vertices, ph_triangle corners,
                                extents *found) {
  float4 a = vertices[corners.a].at, b = vertices[corners.b].at, c = vertices[corners.c].at;
  float4 low = float4_min(float4_min(a, b), c), high = float4_max(float4_max(a, b), c);
  if (low[3] == 0) {
    float4 ends[2];
    if (!bound_clipped(lens, corners, &ends[0], &ends[1])) return false;
    low = ends[0];
    high = ends[1];
  }

  /* Round inwards to pixel centres. All four are made positive, so that truncation is floor. */
  float left = (float)region.x, right = (float)(region.x + region.width);
  float top = (float)region.y, bottom = (float)(region.y + region.height);
  float4 sides =
      (float4){low[0], low[1], high[0], high[1]} + 1 + (float4){-1, -1, 1, 1} * PIXEL_ROUNDING;
  sides = float4_min(float4_max(sides, (float4){left, top, left, top}),
                     (float4){right, bottom, right, bottom});
  int4 whole = __builtin_convertvector(sides, int4);

  /* No branch, since for tiny triangles it is anyone's guess. */
  extents_set_window(found, (window){whole[0], whole[1], whole[2], whole[3]});
  found->nearest = fabsf(float4_min(high, 1 - (float4){0})[2]) * (1 + DEPTH_ROUNDING);
  found->farthest = low[2] * (1 - DEPTH_ROUNDING);
  return (whole[0] < whole[2]) & (whole[1] < whole[3]) & (high[2] >= 0) & (low[2] <= 1);
}

#endif
