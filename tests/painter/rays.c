#include "painter/rays.h"

#include <pinhole/pinhole.h>

static ph_vec3 point_of_pixel(const ph_view *view, size_t pixel, float depth) {
  size_t column = pixel % view->width, row = pixel / view->width;
  ph_vec4 device = {(float)(2 * column + 1) / (float)view->width - 1,
                    (float)(2 * row + 1) / (float)view->height - 1, depth, 1};
  ph_vec4 at = ph_mat4_apply(view->world_from_clip, device);
  return (ph_vec3){at.x / at.w, at.y / at.w, at.z / at.w};
}

ph_ray ray_of_pixel(const ph_view *view, size_t pixel) {
  ph_vec3 near = point_of_pixel(view, pixel, 1);
  return (ph_ray){near, ph_vec3_sub(point_of_pixel(view, pixel, 0), near)};
}

crossings cross_scene(const test_scene *scene, ph_ray ray, float reach) {
  crossings found = {PH_NO_HIT, PH_NO_HIT};
  float least = reach, greatest = 0;
  for (uint32_t i = 0; i < scene->count; i++) {
    const ph_vec3 *at = &scene->positions[(size_t)3 * i];
    ph_hit_result hit = ph_ray_hit_triangle(ray, at[0], at[1], at[2]);
    if (hit.status != PH_OK || hit.value.t > reach) continue;
    if (hit.value.t < least) {
      least = hit.value.t;
      found.first = i;
    }
    if (hit.value.t > greatest) {
      greatest = hit.value.t;
      found.last = i;
    }
  }
  return found;
}
