#include "support/polygon/polygon.h"

#include <float.h>
#include <pinhole/vector.h>

point triangle_normal(const ph_geometry *geometry, uint32_t triangle) {
  ph_triangle corners = geometry->triangles[triangle];
  point a = point_of(geometry->positions[corners.a]), b = point_of(geometry->positions[corners.b]);
  return point_cross(point_sub(b, a), point_sub(point_of(geometry->positions[corners.c]), a));
}

splitter splitter_through(polygon piece, uint32_t corner_index, point normal) {
  /* Shorter than 1, so that d fits a float whatever the coordinates. */
  normal = point_scale(normal, 0.5 / sqrt(point_dot(normal, normal)));
  ph_vec3 rounded = point_rounded(normal);
  double d = -point_dot(point_of(rounded), piece.corners[corner_index].at);

  double magnitude = 0;
  for (uint32_t i = 0; i < piece.corner_count; i++)
    magnitude = greater(magnitude, point_dot(point_abs(normal), point_abs(piece.corners[i].at)));
  return (splitter){{rounded, (float)d}, 2 * FLT_EPSILON * magnitude};
}

side polygon_place(polygon piece, const splitter *by) {
  side where = polygon_side(piece, by);
  if (where == SIDE_ON || by->tolerance == 0) return where;
  point normal = point_abs(point_of(by->plane.normal));
  for (uint32_t i = 0; i < piece.corner_count; i++) {
    point at = piece.corners[i].at;
    double rounding = FLT_EPSILON * point_dot(normal, point_abs(at));
    if (fabs(plane_distance(by->plane, at)) > by->tolerance + rounding) return where;
  }
  return SIDE_ON;
}

/* The half-space that holds one side of a splitter, with its thickness. */
static ph_plane half_space(const splitter *by, side kept) {
  float sign = kept == SIDE_FRONT ? 1 : -1;
  return (ph_plane){ph_vec3_scale(by->plane.normal, sign),
                    (float)(sign * by->plane.d + 1.25 * by->tolerance)};
}

/* Sutherland and Hodgman's walk around the edges. */
static bool clip(polygon piece, const splitter *by, side kept, arena *memory, polygon *part) {
  /* A convex polygon gains one corner at most, but rounding may have dented this one. */
  corner *out = arena_take(memory, (piece.corner_count + piece.corner_count / 2) * sizeof *out);
  if (!out) return false;

  ph_plane cut = half_space(by, kept);
  side lost = kept ^ SIDE_BOTH;
  uint32_t count = 0;
  corner from = piece.corners[piece.corner_count - 1];
  double from_distance = plane_distance(by->plane, from.at);
  for (uint32_t i = 0; i < piece.corner_count; i++) {
    corner to = piece.corners[i];
    double to_distance = plane_distance(by->plane, to.at);
    side from_side = side_of_distance(by, from_distance);
    side to_side = side_of_distance(by, to_distance);

    if (from_side != lost)
      out[count++] = (corner){from.at, from_side == SIDE_ON && to_side == lost ? cut : from.cut};
    if ((from_side | to_side) == SIDE_BOTH) {
      double t = from_distance / (from_distance - to_distance);
      point crossing = point_add(from.at, point_scale(point_sub(to.at, from.at), t));
      out[count++] = (corner){crossing, to_side == lost ? cut : from.cut};
    }
    from = to;
    from_distance = to_distance;
  }
  *part = (polygon){piece.triangle, count, out};
  return true;
}

bool polygon_split(polygon piece, const splitter *by, arena *memory, polygon *front,
                   polygon *back) {
  return clip(piece, by, SIDE_FRONT, memory, front) && clip(piece, by, SIDE_BACK, memory, back);
}
