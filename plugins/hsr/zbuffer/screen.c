#include "screen.h"

#include <math.h>

static double minor_of(const double *upper, const double *lower, int i, int j) {
  return upper[i] * lower[j] - upper[j] * lower[i];
}

/* Laplace's expansion, in double: in float it overflows or cancels for views that are valid. */
static double determinant(const screen *camera) {
  const double(*rows)[4] = camera->precise_screen_from_local;
  static const int even_orders[6][4] = {{0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2},
                                        {1, 2, 0, 3}, {1, 3, 2, 0}, {2, 3, 0, 1}};
  double sum = 0;
  for (int i = 0; i < 6; i++) {
    const int *column = even_orders[i];
    sum += minor_of(rows[0], rows[1], column[0], column[1]) *
           minor_of(rows[2], rows[3], column[2], column[3]);
  }
  return sum;
}

/* The point of the mesh's box that is nearest to the middle of the near plane. */
static void choose_origin(float origin[3], const ph_view *view, const clustered_mesh *mesh) {
  ph_vec4 z = view->world_from_clip.z, w = view->world_from_clip.w;
  float near_middle[3] = {z.x + w.x, z.y + w.y, z.z + w.z};
  for (int axis = 0; axis < 3; axis++)
    origin[axis] = fminf(fmaxf(near_middle[axis] / (z.w + w.w), mesh->low[axis]), mesh->high[axis]);
}

screen screen_of(const ph_view *view, const clustered_mesh *mesh) {
  int32_t half_width = (int32_t)view->width * (SUBPIXELS / 2);
  int32_t half_height = (int32_t)view->height * (SUBPIXELS / 2);
  ph_pixel_rect region = view->region;
  screen camera = {
      .middle_x = half_width - SUBPIXELS / 2,
      .middle_y = half_height - SUBPIXELS / 2,
      .region = {(int32_t)region.x, (int32_t)region.y, (int32_t)(region.x + region.width - 1),
                 (int32_t)(region.y + region.height - 1)},
  };
  choose_origin(camera.origin, view, mesh);

  ph_mat4 m = view->clip_from_world;
  const double clip_from_world[ROWS][4] = {{m.x.x, m.y.x, m.z.x, m.w.x},
                                           {m.x.y, m.y.y, m.z.y, m.w.y},
                                           {m.x.z, m.y.z, m.z.z, m.w.z},
                                           {m.x.w, m.y.w, m.z.w, m.w.w}};
  const double screen_from_clip[ROWS] = {half_width, half_height, 1, 1};
  for (int row = 0; row < ROWS; row++) {
    double *to = camera.precise_screen_from_local[row];
    for (int column = 0; column < 4; column++) to[column] = clip_from_world[row][column];
    for (int axis = 0; axis < 3; axis++) to[3] += to[axis] * camera.origin[axis];
    for (int column = 0; column < 4; column++) {
      to[column] *= screen_from_clip[row];
      camera.screen_from_local[row][column] = (float)to[column];
    }
  }

  /* A triangle's area on screen has the sign of det(matrix) * (plane · eye). */
  int32_t front_sign = determinant(&camera) > 0 ? 1 : -1;
  if (view->cull == PH_CULL_FRONT) camera.culled_sign = front_sign;
  if (view->cull == PH_CULL_BACK) camera.culled_sign = -front_sign;
  return camera;
}
