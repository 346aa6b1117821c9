/* Inputs that meet preconditions on arrays, which a search does not find. No header includes this
   one. */
#ifndef PINHOLE_LOGIC_WITNESSES_H
#define PINHOLE_LOGIC_WITNESSES_H

#include "../batch.h"
#include "../partition.h"
#include "../ray_cast.h"

static inline void witness_ph_mat4_apply_points(ph_mat4 m, ph_vec3 point) {
  ph_vec3 points[1] = {point}, images[1] = {point};
  ph_mat4_apply_points(m, points, 1, images);
}

static inline void witness_ph_project_points(ph_mat4 m, ph_vec3 point) {
  ph_vec3 points[1] = {point};
  ph_vec4 landed[1] = {{0, 0, 0, 0}};
  ph_project_points(m, points, 1, landed);
}

static inline void witness_ph_impl_project_range(ph_mat4 m, ph_vec3 point) {
  ph_vec3 points[1] = {point};
  ph_vec4 landed[1] = {{0, 0, 0, 0}};
  ph_impl_project_range(m, points, 0, 1, landed);
}

static inline void witness_ph_frustum_may_see_spheres(ph_frustum_planes planes, ph_sphere sphere) {
  ph_sphere spheres[1] = {sphere};
  bool may_see[1] = {false};
  ph_frustum_may_see_spheres(planes, spheres, 1, may_see);
}

static inline void witness_ph_impl_sphere_range(ph_frustum_planes planes, ph_sphere sphere) {
  ph_sphere spheres[1] = {sphere};
  bool may_see[1] = {false};
  ph_impl_sphere_range(planes, spheres, 0, 1, may_see);
}

static inline void witness_ph_frustum_may_see_boxes(ph_frustum_planes planes, ph_box box) {
  ph_box boxes[1] = {box};
  bool may_see[1] = {false};
  ph_frustum_may_see_boxes(planes, boxes, 1, may_see);
}

static inline void witness_ph_ray_nearest_hit(ph_ray ray, ph_corners triangle) {
  ph_corners triangles[1] = {triangle};
  ph_nearest_hit_result hit = ph_ray_nearest_hit(ray, triangles, 1);
  (void)hit;
}

static inline void witness_ph_polygon_split(ph_plane plane) {
  ph_vec3 corners[3] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, part[6] = {{0, 0, 0}};
  ph_count_result kept = ph_polygon_split(corners, 3, plane, 1, part);
  (void)kept;
}

static inline void witness_ph_impl_keep_side(ph_plane plane) {
  ph_vec3 corners[1] = {{0, 0, 0}}, part[2] = {{0, 0, 0}};
  ph_impl_keep_side(corners, 1, plane, 1, part);
}

/* A root with a node on either side. */
static inline void witness_ph_bsp_order(ph_plane plane, ph_vec4 eye) {
  ph_bsp_node nodes[3] = {{plane, 2, 3}, {plane, 2, 2}, {plane, 3, 3}};
  size_t order[3] = {0, 0, 0};
  ph_bsp_order(nodes, 3, eye, order);
}

static inline void witness_ph_impl_walk(ph_plane plane, ph_vec4 eye) {
  ph_bsp_node nodes[1] = {{plane, 1, 1}};
  size_t order[1] = {0};
  ph_impl_walk(nodes, 1, 0, 1, eye, order, 0);
}

static inline void witness_lemma_one_node(ph_plane plane, ph_vec4 eye) {
  ph_bsp_node nodes[1] = {{plane, 1, 1}};
  //@ ghost lemma_one_node(nodes, 1, 0, eye);
  (void)nodes, (void)eye;
}

#endif
