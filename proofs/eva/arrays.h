/* The functions that take arrays, as functions of values, which is what the claims can vary. */
#ifndef PROOFS_EVA_ARRAYS_H
#define PROOFS_EVA_ARRAYS_H

#include <pinhole/batch.h>
#include <pinhole/partition.h>
#include <pinhole/ray_cast.h>

static inline bool ph_frustum_may_see_spheres_of_one(ph_frustum_planes planes, ph_sphere sphere) {
  bool may_see = false;
  ph_frustum_may_see_spheres(planes, &sphere, 1, &may_see);
  return may_see;
}

static inline bool ph_frustum_may_see_boxes_of_one(ph_frustum_planes planes, ph_box box) {
  bool may_see = false;
  ph_frustum_may_see_boxes(planes, &box, 1, &may_see);
  return may_see;
}

static inline ph_nearest_hit_result ph_ray_nearest_hit_of_one(ph_ray ray, ph_corners triangle) {
  return ph_ray_nearest_hit(ray, &triangle, 1);
}

static inline ph_count_result ph_polygon_split_of_one(ph_corners triangle, ph_plane plane,
                                                      int side) {
  ph_vec3 corners[3] = {triangle.a, triangle.b, triangle.c};
  ph_vec3 part[6] = {{0, 0, 0}};
  return ph_polygon_split(corners, 3, plane, side, part);
}

#endif
