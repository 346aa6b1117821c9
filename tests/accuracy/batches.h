/* Each function of arrays as a function of one item, with enough copies to reach the vector code. */
#ifndef TESTS_ACCURACY_BATCHES_H
#define TESTS_ACCURACY_BATCHES_H

/* The rasteriser works in integers and has tests of its own, so these keep it out. */
#define PINHOLE_RASTER_H
#define PINHOLE_RASTER_CLIP_H
#include <pinhole/pinhole.h>

#ifndef COPIES
#define COPIES 32
#endif

#define RETURN_ONE(batch, shared, item_type, item, answer_type)                                    \
  item_type items[COPIES];                                                                         \
  answer_type answers[COPIES];                                                                     \
  for (int i = 0; i < COPIES; i++) items[i] = (item);                                              \
  batch(shared, items, COPIES, answers);                                                           \
  return answers[COPIES / 2]

static inline ph_vec3 one_of_ph_mat4_apply_points(ph_mat4 m, ph_vec3 p) {
  RETURN_ONE(ph_mat4_apply_points, m, ph_vec3, p, ph_vec3);
}

static inline ph_vec4 one_of_ph_project_points(ph_mat4 clip_from_world, ph_vec3 p) {
  RETURN_ONE(ph_project_points, clip_from_world, ph_vec3, p, ph_vec4);
}

static inline bool one_of_ph_frustum_may_see_spheres(ph_frustum_planes planes, ph_sphere sphere) {
  RETURN_ONE(ph_frustum_may_see_spheres, planes, ph_sphere, sphere, bool);
}

static inline bool one_of_ph_frustum_may_see_boxes(ph_frustum_planes planes, ph_box box) {
  RETURN_ONE(ph_frustum_may_see_boxes, planes, ph_box, box, bool);
}

static inline ph_nearest_hit_result one_of_ph_ray_nearest_hit(ph_ray ray, ph_corners triangle) {
  return ph_ray_nearest_hit(ray, &triangle, 1);
}

/* The second corner of the part in front, which is often a cut. */
static inline ph_vec3_result one_of_ph_polygon_split(ph_corners triangle, ph_plane plane) {
  ph_vec3 corners[3] = {triangle.a, triangle.b, triangle.c};
  ph_vec3 part[6] = {{0, 0, 0}, {0, 0, 0}};
  ph_status status = ph_polygon_split(corners, 3, plane, 1, part).status;
  ph_vec3_result second = {part[1], status};
  return second;
}

#endif
