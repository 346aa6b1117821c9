/* cglm and GLM behind one table, so that a test compares the library with both. Of a convention
   they know only left_handed and zero_to_one: the first PEER_CONVENTIONS. nullptr is what one lacks. */
#ifndef TESTS_LIBRARY_PEERS_H
#define TESTS_LIBRARY_PEERS_H

#include <pinhole/types.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { PEER_COUNT = 2, PEER_CONVENTIONS = 4 };

typedef struct {
  const char *name;

  ph_vec3 (*cross)(ph_vec3 a, ph_vec3 b);
  ph_vec3 (*normalize)(ph_vec3 v);
  ph_vec4 (*apply)(ph_mat4 m, ph_vec4 v);
  ph_mat4 (*mul)(ph_mat4 a, ph_mat4 b);
  ph_mat4 (*transpose)(ph_mat4 m);
  ph_mat4 (*inverse)(ph_mat4 m);
  float (*determinant)(ph_mat4 m);
  ph_mat4 (*translate)(ph_vec3 offset);
  ph_mat4 (*scale)(ph_vec3 factors);
  ph_mat4 (*rotate)(ph_vec3 axis, float angle);

  /* These take quaternions and directions of length 1. */
  ph_quat (*quat_from_axis_angle)(ph_vec3 axis, float angle);
  ph_quat (*quat_from_mat4)(ph_mat4 m);
  ph_quat (*quat_between)(ph_vec3 from, ph_vec3 to);
  ph_quat (*quat_mul)(ph_quat a, ph_quat b);
  ph_quat (*quat_slerp)(ph_quat from, ph_quat to, float t);
  ph_vec3 (*quat_apply)(ph_quat q, ph_vec3 v);
  ph_mat4 (*mat4_from_quat)(ph_quat q);

  ph_mat4 (*look_at)(ph_vec3 eye, ph_vec3 target, ph_vec3 up, ph_convention c);
  ph_mat4 (*perspective)(float fov_y, float aspect, float z_near, float z_far, ph_convention c);
  /* Left-handed, both put an off-centre window on the wrong side. */
  ph_mat4 (*frustum)(float l, float r, float b, float t, float z_near, float z_far,
                     ph_convention c);
  ph_mat4 (*ortho)(float l, float r, float b, float t, float z_near, float z_far, ph_convention c);
  /* GLM alone. Its depth is always -1..1. */
  ph_mat4 (*infinite_perspective)(float fov_y, float aspect, float z_near, ph_convention c);

  /* With the origin at the lower left. */
  ph_vec3 (*project)(ph_mat4 m, ph_vec3 p, ph_rect area, ph_convention c);
  ph_vec3 (*unproject)(ph_mat4 m, ph_vec3 device, ph_rect area, ph_convention c);

  /* cglm alone. Its planes are always for depth -1..1. */
  ph_frustum_planes (*frustum_planes)(ph_mat4 m);
  bool (*may_see_box)(ph_frustum_planes planes, ph_box box);

  bool (*ray_hit_triangle)(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c, float *t);
  /* GLM alone. The direction has length 1. */
  bool (*ray_hit_sphere)(ph_ray ray, ph_sphere sphere, float *t);
} peer;

peer peer_cglm(void);
peer peer_glm(void);

static inline peer peer_number(int i) { return i % PEER_COUNT ? peer_glm() : peer_cglm(); }

#ifdef __cplusplus
}
#endif

#endif
