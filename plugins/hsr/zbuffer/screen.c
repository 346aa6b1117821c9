#include "screen.h"

#include <math.h>
#include <pinhole/internal/cofactors.h>

/* Moves round depths off the midpoints between floats, where the last bit of a double would decide
 * a tie. */
#define NUDGE (1 + 3e-10)

static ph_impl_vec4 row_of(const screen *camera, int row) {
  const double *m = camera->precise_screen_from_local[row];
  return (ph_impl_vec4){m[0], m[1], m[2], m[3]};
}

/* The view's own inverse is too coarse for depth. Returns the determinant. */
static double invert(screen *camera) {
  ph_impl_mat4 rows = {row_of(camera, ROW_X), row_of(camera, ROW_Y), row_of(camera, ROW_Z),
                       row_of(camera, ROW_W)};
  ph_impl_mat4 m = ph_impl_cofactors(rows);
  const double adjugate[4][ROWS] = {{m.x.x, m.y.x, m.z.x, m.w.x},
                                    {m.x.y, m.y.y, m.z.y, m.w.y},
                                    {m.x.z, m.y.z, m.z.z, m.w.z},
                                    {m.x.w, m.y.w, m.z.w, m.w.w}};
  for (int i = 0; i < 4; i++) {
    const double *from = adjugate[i];
    camera->local_from_pixel[ROW_X][i] = from[ROW_X] * SUBPIXELS;
    camera->local_from_pixel[ROW_Y][i] = from[ROW_Y] * SUBPIXELS;
    camera->local_from_pixel[ROW_Z][i] = from[ROW_Z] * NUDGE;
    camera->local_from_pixel[ROW_W][i] =
        from[ROW_W] - from[ROW_X] * camera->middle_x - from[ROW_Y] * camera->middle_y;
  }
  return ph_impl_dot4(rows.x, m.x);
}

static double slope_of(ph_impl_vec4 row) { return fabs(row.x) + fabs(row.y) + fabs(row.z); }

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

  /* Where z changes as fast as w or faster, as in a parallel view, small depths are differences. */
  double z_per_w = slope_of(row_of(&camera, ROW_Z)) / slope_of(row_of(&camera, ROW_W));
  camera.depth_slack = DEPTH_SLACK * (float)fmin(z_per_w, 1);

  /* A triangle's area on screen has the sign of det(matrix) * (plane · eye). */
  int32_t front_sign = invert(&camera) > 0 ? 1 : -1;
  if (view->cull == PH_CULL_FRONT) camera.culled_sign = front_sign;
  if (view->cull == PH_CULL_BACK) camera.culled_sign = -front_sign;
  return camera;
}
