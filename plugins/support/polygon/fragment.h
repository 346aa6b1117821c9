/* A polygon in the form that is drawn: a triangle, and the planes that it must be in front of. */
#ifndef SUPPORT_POLYGON_FRAGMENT_H
#define SUPPORT_POLYGON_FRAGMENT_H

#include "support/polygon/polygon.h"

typedef struct {
  float x[3], y[3], z[3]; /* The triangle's corners, copied so that drawing reads one place. */
  uint32_t triangle, cut_count;
  ph_plane cuts[];
} fragment;

static inline size_t fragment_size(uint32_t cut_count) {
  return sizeof(fragment) + cut_count * sizeof(ph_plane);
}

static inline void fragment_from_triangle(fragment *made, const ph_geometry *geometry,
                                          uint32_t triangle) {
  ph_triangle corners = geometry->triangles[triangle];
  const ph_vec3 *at = geometry->positions;
  ph_vec3 a = at[corners.a], b = at[corners.b], c = at[corners.c];
  *made = (fragment){{a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}, triangle, 0};
}

/* `made` needs room for the polygon's cuts. */
static inline void fragment_from_polygon(fragment *made, const ph_geometry *geometry,
                                         polygon piece) {
  fragment_from_triangle(made, geometry, piece.triangle);
  made->cut_count = polygon_cuts(piece, made->cuts);
}

#endif
