/* Functions that are given by their values at a triangle's corners, for the scanning kernels. */
#ifndef SUPPORT_POLYGON_CORNERS_H
#define SUPPORT_POLYGON_CORNERS_H

#include "support/hsr/doubles.h"
#include "support/polygon/scan.h"

#define INLINE static inline __attribute__((always_inline))

/* A value for each corner, or for the edge that is opposite it. */
typedef struct {
  doubles at[3];
} triple;

/* A line on the screen for each lane: a * column + b * row + c. */
typedef struct {
  doubles a, b, c;
} line_lanes;

INLINE double_planes planes_of(const matrix_row *row) {
  return (double_planes){
      {doubles_of(row->slope.x), doubles_of(row->slope.y), doubles_of(row->slope.z)},
      doubles_of(row->offset)};
}

/* Here and below, `lane` is the first of HALF. */
INLINE doubles at_corner(const packet *group, uint32_t lane, uint32_t index, double_planes by) {
  const float *x = packet_row(group, ROW_CORNERS + 3 * index) + lane;
  const float *y = x + group->count, *z = y + group->count;
  return (doubles_load_floats(x) * by.normal.x + doubles_load_floats(y) * by.normal.y) +
         (doubles_load_floats(z) * by.normal.z + by.d);
}

INLINE triple at_corners(const packet *group, uint32_t lane, double_planes by) {
  return (triple){{at_corner(group, lane, 0, by), at_corner(group, lane, 1, by),
                   at_corner(group, lane, 2, by)}};
}

INLINE doubles triple_dot(triple u, triple v) {
  return u.at[0] * v.at[0] + u.at[1] * v.at[1] + u.at[2] * v.at[2];
}

INLINE line_lanes lines_load(const lines *from, uint32_t lane) {
  return (line_lanes){doubles_load(from->a + lane), doubles_load(from->b + lane),
                      doubles_load(from->c + lane)};
}

INLINE void lines_store(lines *to, uint32_t lane, line_lanes line) {
  doubles_store(to->a + lane, line.a);
  doubles_store(to->b + lane, line.b);
  doubles_store(to->c + lane, line.c);
}

/* On the screen, the function that has the given value at each corner, over w. */
INLINE line_lanes interpolate(const scanned *seen, uint32_t lane, triple values) {
  line_lanes u = lines_load(&seen->edges[0], lane), v = lines_load(&seen->edges[1], lane);
  line_lanes w = lines_load(&seen->edges[2], lane);
  return (line_lanes){triple_dot(values, (triple){{u.a, v.a, w.a}}),
                      triple_dot(values, (triple){{u.b, v.b, w.b}}),
                      triple_dot(values, (triple){{u.c, v.c, w.c}})};
}

#endif
