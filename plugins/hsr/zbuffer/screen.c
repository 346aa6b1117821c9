#include "screen.h"

#include <math.h>
#include <pinhole/project.h>
#include <stdlib.h>

#include "support/hsr/adjugate.h"

/* Moves round depths off the midpoints between floats, where the last bit of a double would decide
 * a tie. */
#define NUDGE (1 + 3e-10)

/* Returns the determinant. */
static double invert(screen *camera) {
  double from[ROWS][4];
  double determinant = adjugate(camera->precise_screen_from_local, from);
  for (int i = 0; i < 4; i++) {
    camera->local_from_pixel[ROW_X][i] = from[ROW_X][i] * SUBPIXELS;
    camera->local_from_pixel[ROW_Y][i] = from[ROW_Y][i] * SUBPIXELS;
    camera->local_from_pixel[ROW_Z][i] = from[ROW_Z][i] * NUDGE;
    camera->local_from_pixel[ROW_W][i] =
        from[ROW_W][i] - from[ROW_X][i] * camera->middle_x - from[ROW_Y][i] * camera->middle_y;
  }
  return determinant;
}

static double slope_of(const screen *camera, int row) {
  const double *m = camera->precise_screen_from_local[row];
  return fabs(m[0]) + fabs(m[1]) + fabs(m[2]);
}

/* The point of the mesh's box that is nearest to the middle of the near plane. */
static void choose_origin(float origin[3], const ph_view *view, const clustered_mesh *mesh) {
  ph_vec3 seen =
      ph_perspective_divide(ph_mat4_apply(view->world_from_clip, (ph_vec4){0, 0, 1, 1})).value;
  const float near_middle[3] = {seen.x, seen.y, seen.z};
  for (int axis = 0; axis < 3; axis++)
    origin[axis] = fminf(fmaxf(near_middle[axis], mesh->low[axis]), mesh->high[axis]);
}

static sample_places places_of(const ph_sample_pattern *pattern) {
  sample_places places = {.count = pattern->count};
  for (uint32_t i = 0; i < pattern->count; i++) {
    places.x[i] = pattern->x[i] * (SUBPIXELS / PH_SAMPLE_GRID);
    places.y[i] = pattern->y[i] * (SUBPIXELS / PH_SAMPLE_GRID);
    places.reach = greater(places.reach, greater(abs(places.x[i]), abs(places.y[i])));
  }
  places.is_centred = places.count == 1 && places.reach == 0;
  return places;
}

screen screen_of(const ph_view *view, const ph_sample_pattern *pattern,
                 const clustered_mesh *mesh) {
  int32_t half_width = (int32_t)view->width * (SUBPIXELS / 2);
  int32_t half_height = (int32_t)view->height * (SUBPIXELS / 2);
  ph_pixel_rect region = view->region;
  screen camera = {
      .samples = places_of(pattern),
      .middle_x = half_width - SUBPIXELS / 2,
      .middle_y = half_height - SUBPIXELS / 2,
      .region = {(int32_t)region.x, (int32_t)region.y, (int32_t)(region.x + region.width - 1),
                 (int32_t)(region.y + region.height - 1)},
  };
  choose_origin(camera.origin, view, mesh);

  rows_of(view->clip_from_world, camera.precise_screen_from_local);
  const double screen_from_clip[ROWS] = {half_width, half_height, 1, 1};
  for (int row = 0; row < ROWS; row++) {
    double *to = camera.precise_screen_from_local[row];
    for (int axis = 0; axis < 3; axis++) to[3] += to[axis] * camera.origin[axis];
    for (int column = 0; column < 4; column++) {
      to[column] *= screen_from_clip[row];
      camera.screen_from_local[row][column] = (float)to[column];
    }
  }

  /* Where z changes as fast as w or faster, as in a parallel view, small depths are differences. */
  double z_per_w = slope_of(&camera, ROW_Z) / slope_of(&camera, ROW_W);
  camera.depth_slack = DEPTH_SLACK * (float)fmin(z_per_w, 1);

  /* A triangle's area on screen has the sign of det(matrix) * (plane · eye). */
  int32_t front_sign = invert(&camera) > 0 ? 1 : -1;
  if (view->cull == PH_CULL_FRONT) camera.culled_sign = front_sign;
  if (view->cull == PH_CULL_BACK) camera.culled_sign = -front_sign;
  return camera;
}
