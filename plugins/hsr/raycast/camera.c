#include "camera.h"

#include <math.h>

#include "support/hsr/adjugate.h"

/* Any positive multiple of the matrix is the same camera. The triangle test multiplies coordinates
 * together, so choose one that keeps them far from overflow and underflow in a huge or tiny world.
 * Where the world's origin lands tells its scale. */
static double working_scale(ph_vec4 origin) {
  float size =
      fmaxf(fmaxf(fabsf(origin.x), fabsf(origin.y)), fmaxf(fabsf(origin.z), fabsf(origin.w)));
  return exp2(-fmin(fmax(logbf(size), -64), 64));
}

ray_camera ray_camera_of(const ph_view *view) {
  double clip[4][4], width = view->width, height = view->height;
  double scale = working_scale(view->clip_from_world.w);
  rows_of(view->clip_from_world, clip);
  ray_camera camera;
  for (int i = 0; i < 4; i++) {
    camera.ray_from_world[RAY_X][i] = (clip[RAY_X][i] * width + clip[RAY_W][i] * (width - 1)) / 2;
    camera.ray_from_world[RAY_Y][i] = (clip[RAY_Y][i] * height + clip[RAY_W][i] * (height - 1)) / 2;
    camera.ray_from_world[RAY_Z][i] = clip[RAY_Z][i];
    camera.ray_from_world[RAY_W][i] = clip[RAY_W][i];
    for (int row = 0; row < 4; row++) camera.ray_from_world[row][i] *= scale;
  }

  camera.mirrored = adjugate(camera.ray_from_world, camera.world_from_ray) < 0;
  for (int column = 0; camera.mirrored && column < 4; column++)
    for (int i = 0; i < 4; i++) camera.world_from_ray[column][i] *= -1;
  return camera;
}

ray_camera ray_camera_moved(const ray_camera *camera, double x, double y) {
  ray_camera moved = *camera;
  for (int i = 0; i < 4; i++) {
    moved.ray_from_world[RAY_X][i] -= x * camera->ray_from_world[RAY_W][i];
    moved.ray_from_world[RAY_Y][i] -= y * camera->ray_from_world[RAY_W][i];
    moved.world_from_ray[RAY_W][i] +=
        x * camera->world_from_ray[RAY_X][i] + y * camera->world_from_ray[RAY_Y][i];
  }
  return moved;
}
