/* A triangle's depth at a pixel, for kernels.
 *
 * It comes from the triangle's plane in the world, not from its snapped corners. It is found in
 * double and rounded once, so triangles in one plane get the same float, and tie. */
#ifndef ZBUFFER_DEPTH_H
#define ZBUFFER_DEPTH_H

#include "support/hsr/doubles.h"
#include "tile.h"

/* The low half of the lanes, then the high half. */
typedef struct {
  doubles half[2];
} wide_floats;

/* Depth at pixel (x, y) of the tile is at_origin + x * per_x + y * per_y. The limits matter for a
 * triangle seen edge on: snapping may give it a pixel where its plane is far away. */
typedef struct {
  wide_floats at_origin, per_x, per_y;
  floats farthest, nearest;
  floats shift; /* To the sample that a large triangle is being drawn for. */
} depth_planes;

static inline wide_floats widen(ints x) {
  floats exact = floats_from_ints(x);
  return (wide_floats){{doubles_from_half(exact, 0), doubles_from_half(exact, 1)}};
}

static inline wide_floats wide_of_lane(const wide_floats *x, int lane) {
  double value;
  memcpy(&value, (const char *)x + (size_t)lane * sizeof value, sizeof value);
  return (wide_floats){{doubles_of(value), doubles_of(value)}};
}

static inline depth_planes plane_of_lane(const depth_planes *planes, int lane) {
  return (depth_planes){wide_of_lane(&planes->at_origin, lane), wide_of_lane(&planes->per_x, lane),
                        wide_of_lane(&planes->per_y, lane),     floats_of(planes->farthest[lane]),
                        floats_of(planes->nearest[lane]),       floats_of(0)};
}

/* The limits lie beyond the corners' depths by more than those are rounded. */
static inline floats limit_nearer(const screen *camera, floats depth) {
  return floats_min(depth * (1 + DEPTH_SLACK) + camera->depth_slack, floats_of(1));
}

static inline floats limit_farther(const screen *camera, floats depth) {
  return floats_max(depth * (1 - DEPTH_SLACK) - camera->depth_slack, floats_of(0));
}

/* Rounds the terms to one grid, on which no sum within a tile is rounded. So depth can be followed
 * from pixel to pixel by addition, and is the same on every path. It costs 9 of the 53 bits. */
static inline void make_sums_exact(doubles *at_origin, doubles *per_x, doubles *per_y) {
  doubles large =
      4 * (doubles_abs(*at_origin) + TILE_SIDE * (doubles_abs(*per_x) + doubles_abs(*per_y)));
  *at_origin = (*at_origin + large) - large;
  *per_x = (*per_x + large) - large;
  *per_y = (*per_y + large) - large;
}

/* Carries each triangle's plane to the screen, and solves it for depth. Sets no limits. */
__attribute__((always_inline)) static inline void find_planes(const screen *camera,
                                                              const packet *triangles, int first,
                                                              const tile *target,
                                                              depth_planes *found) {
  EACH_HALF(h) {
    int at = first + h * HALF;
    double_vectors a = vectors_load_floats(&triangles->corners[0][0][at], PACKET_TRIANGLES);
    double_vectors b = vectors_load_floats(&triangles->corners[1][0][at], PACKET_TRIANGLES);
    double_vectors c = vectors_load_floats(&triangles->corners[2][0][at], PACKET_TRIANGLES);
    double_vectors origin = {doubles_of(camera->origin[0]), doubles_of(camera->origin[1]),
                             doubles_of(camera->origin[2])};
    double_planes plane =
        planes_along(vectors_sub(a, origin), vectors_sub(b, a), vectors_sub(c, a));

    doubles scale = -1 / planes_dot(plane, camera->local_from_pixel[ROW_Z]);
    doubles per_x = planes_dot(plane, camera->local_from_pixel[ROW_X]) * scale;
    doubles per_y = planes_dot(plane, camera->local_from_pixel[ROW_Y]) * scale;
    doubles at_first_pixel = planes_dot(plane, camera->local_from_pixel[ROW_W]) * scale;
    found->at_origin.half[h] =
        at_first_pixel + (per_x * (double)target->x + per_y * (double)target->y);
    found->per_x.half[h] = per_x;
    found->per_y.half[h] = per_y;
    make_sums_exact(&found->at_origin.half[h], &found->per_x.half[h], &found->per_y.half[h]);
  }
}

static inline wide_floats wide_sum(wide_floats a, wide_floats b) {
  EACH_HALF(h) a.half[h] += b.half[h];
  return a;
}

static inline wide_floats wide_times(wide_floats a, int factor) {
  EACH_HALF(h) a.half[h] *= (double)factor;
  return a;
}

static inline wide_floats depths_at(const depth_planes *planes, ints x, ints y) {
  wide_floats column = widen(x), row = widen(y), depths = planes->at_origin;
  EACH_HALF(h)
    depths.half[h] += planes->per_x.half[h] * column.half[h] + planes->per_y.half[h] * row.half[h];
  return depths;
}

static inline floats rounded(wide_floats depths) {
  return floats_from_halves(depths.half[0], depths.half[1]);
}

/* From a pixel's centre to one of its samples. It is added after the centre's depth is rounded, so
 * that all the samples share that work. */
static inline floats depth_shift(const depth_planes *planes, const sample_places *samples,
                                 uint32_t index) {
  wide_floats shift;
  EACH_HALF(h)
    shift.half[h] = planes->per_x.half[h] * ((double)samples->x[index] / SUBPIXELS) +
                    planes->per_y.half[h] * ((double)samples->y[index] / SUBPIXELS);
  return rounded(shift);
}

static inline floats limited(const depth_planes *planes, floats depths) {
  return floats_max(floats_min(depths, planes->nearest), planes->farthest);
}

#endif
