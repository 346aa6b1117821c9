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
  const ph_mat4 *m = &view->clip_from_world;
  const ph_vec4 columns[4] = {m->x, m->y, m->z, m->w};
  double width = view->width, height = view->height, scale = working_scale(m->w);
  ray_camera camera;
  for (int i = 0; i < 4; i++) {
    camera.ray_from_world[RAY_X][i] = (columns[i].x * width + columns[i].w * (width - 1)) / 2;
    camera.ray_from_world[RAY_Y][i] = (columns[i].y * height + columns[i].w * (height - 1)) / 2;
    camera.ray_from_world[RAY_Z][i] = columns[i].z;
    camera.ray_from_world[RAY_W][i] = columns[i].w;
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
