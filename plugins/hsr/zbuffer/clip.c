#include "clip.h"

#include <common/extremes.h>
#include <math.h>

typedef struct {
  double at[ROWS];
  const snapped_point *snapped; /* nullptr unless it is known to be inside every plane. */
} vertex;

/* The inside is where sign * (coordinate - limit * w) is not negative. */
typedef struct {
  int row;
  double sign, limit;
} half_space;

enum { PLANES = 6 };

static const half_space clip_volume[PLANES] = {{ROW_Z, -1, 1},          {ROW_Z, 1, 0},
                                               {ROW_X, 1, -GUARD_BAND}, {ROW_X, -1, GUARD_BAND},
                                               {ROW_Y, 1, -GUARD_BAND}, {ROW_Y, -1, GUARD_BAND}};

static void transform(const screen *camera, const large_triangle *triangle, vertex corners[3]) {
  for (int i = 0; i < 3; i++) {
    const float *position = triangle->positions[i];
    double x = (double)position[0] - camera->origin[0], y = (double)position[1] - camera->origin[1],
           z = (double)position[2] - camera->origin[2];
    for (int row = 0; row < ROWS; row++) {
      const double *m = camera->precise_screen_from_local[row];
      corners[i].at[row] = m[0] * x + m[1] * y + m[2] * z + m[3];
    }
    corners[i].snapped = triangle->is_snapped[i] ? &triangle->snapped[i] : nullptr;
  }
}

static double distance(half_space plane, const vertex *point) {
  return plane.sign * (point->at[plane.row] - plane.limit * point->at[ROW_W]);
}

static bool misses(const vertex corners[3], int32_t middle_x, int32_t middle_y) {
  const half_space sides[4] = {{ROW_X, 1, -SUBPIXELS - middle_x},
                               {ROW_X, -1, TILE_SIDE * SUBPIXELS - middle_x},
                               {ROW_Y, 1, -SUBPIXELS - middle_y},
                               {ROW_Y, -1, TILE_SIDE * SUBPIXELS - middle_y}};
  for (int side = 0; side < 4; side++)
    if (distance(sides[side], &corners[0]) < 0 && distance(sides[side], &corners[1]) < 0 &&
        distance(sides[side], &corners[2]) < 0)
      return true;
  return false;
}

static bool is_inside(half_space plane, const vertex *point) {
  return point->snapped || distance(plane, point) >= 0;
}

/* It treats the ends by their sides, not their order, so neighbours cut a shared edge alike. */
static vertex crossing(half_space plane, const vertex *inside, const vertex *outside) {
  double above = distance(plane, inside), below = -distance(plane, outside);
  if (above <= 0) return *inside;
  double scale = 1 / (above + below);
  vertex cut = {.snapped = nullptr};
  for (int row = 0; row < ROWS; row++)
    cut.at[row] = (below * inside->at[row] + above * outside->at[row]) * scale;
  return cut;
}

/* One step of Sutherland and Hodgman's algorithm. */
static int clip_by(half_space plane, const vertex *from, int count, vertex *to) {
  int kept = 0;
  for (int i = 0; i < count && kept + 2 <= MAX_CORNERS; i++) {
    const vertex *here = &from[i], *next = &from[i + 1 < count ? i + 1 : 0];
    bool here_inside = is_inside(plane, here);
    if (here_inside) to[kept++] = *here;
    if (here_inside != is_inside(plane, next))
      to[kept++] = here_inside ? crossing(plane, here, next) : crossing(plane, next, here);
  }
  return kept;
}

static snapped_point snap(const vertex *point, int32_t middle_x, int32_t middle_y) {
  if (point->snapped) return *point->snapped;
  double w = point->at[ROW_W];
  return (snapped_point){
      (int32_t)lrint(clamped(point->at[ROW_X] / w, -GUARD_BAND, GUARD_BAND)) + middle_x,
      (int32_t)lrint(clamped(point->at[ROW_Y] / w, -GUARD_BAND, GUARD_BAND)) + middle_y,
      (float)clamped(point->at[ROW_Z] / w, 0, 1)};
}

int clip_triangle(const screen *camera, const large_triangle *triangle, const tile *target,
                  snapped_point polygon[MAX_CORNERS]) {
  if (triangle->is_snapped[0] && triangle->is_snapped[1] && triangle->is_snapped[2]) {
    for (int i = 0; i < 3; i++) polygon[i] = triangle->snapped[i];
    return 3;
  }

  vertex corners[MAX_CORNERS], halfway[MAX_CORNERS];
  transform(camera, triangle, corners);
  int32_t middle_x = camera->middle_x - target->x * SUBPIXELS;
  int32_t middle_y = camera->middle_y - target->y * SUBPIXELS;
  if (misses(corners, middle_x, middle_y)) return 0;
  int count = 3;
  for (int plane = 0; plane < PLANES; plane += 2) {
    count = clip_by(clip_volume[plane], corners, count, halfway);
    count = clip_by(clip_volume[plane + 1], halfway, count, corners);
  }
  for (int i = 0; i < count; i++) polygon[i] = snap(&corners[i], middle_x, middle_y);
  return count;
}
