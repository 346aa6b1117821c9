#include <cglm/cglm.h>
#include <cglm/clipspace/ortho_lh_no.h>
#include <cglm/clipspace/ortho_lh_zo.h>
#include <cglm/clipspace/ortho_rh_zo.h>
#include <cglm/clipspace/persp_lh_no.h>
#include <cglm/clipspace/persp_lh_zo.h>
#include <cglm/clipspace/persp_rh_zo.h>
#include <cglm/clipspace/project_zo.h>
#include <cglm/clipspace/view_lh.h>

#include "peers.h"

/* The same numbers as our type, and as cglm's aligned array. */
typedef union {
  ph_mat4 ours;
  mat4 raw;
} matrix;

typedef union {
  ph_vec3 xyz;
  ph_vec4 xyzw;
  ph_quat quat;
  ph_rect rect;
  vec4 raw;
} numbers;

typedef union {
  ph_frustum_planes ours;
  vec4 raw[6];
} six_planes;

#define MATRIX(m) ((matrix){m}.raw)
#define VECTOR(v) ((numbers){.xyz = (v)}.raw)
#define QUAT(q) ((numbers){.quat = (q)}.raw)
#define RECT(r) ((numbers){.rect = (r)}.raw)
#define FOR_CONVENTION(name, c)                                                                    \
  ((c).left_handed ? ((c).zero_to_one ? name##_lh_zo : name##_lh_no)                               \
                   : ((c).zero_to_one ? name##_rh_zo : name##_rh_no))

/* cglm writes its answer through the last argument. */
#define RETURN(type, member, function, ...)                                                        \
  type answer;                                                                                     \
  function(__VA_ARGS__, answer.raw);                                                               \
  return answer.member

static ph_vec3 cross(ph_vec3 a, ph_vec3 b) {
  RETURN(numbers, xyz, glm_vec3_cross, VECTOR(a), VECTOR(b));
}

static ph_vec3 normalize(ph_vec3 v) { RETURN(numbers, xyz, glm_vec3_normalize_to, VECTOR(v)); }

static ph_vec4 apply(ph_mat4 m, ph_vec4 v) {
  RETURN(numbers, xyzw, glm_mat4_mulv, MATRIX(m), (numbers){.xyzw = v}.raw);
}

static ph_mat4 mul(ph_mat4 a, ph_mat4 b) {
  RETURN(matrix, ours, glm_mat4_mul, MATRIX(a), MATRIX(b));
}
static ph_mat4 transpose(ph_mat4 m) { RETURN(matrix, ours, glm_mat4_transpose_to, MATRIX(m)); }
static ph_mat4 inverse(ph_mat4 m) { RETURN(matrix, ours, glm_mat4_inv, MATRIX(m)); }
static float determinant(ph_mat4 m) { return glm_mat4_det(MATRIX(m)); }

static ph_mat4 translate(ph_vec3 offset) {
  matrix m;
  glm_translate_make(m.raw, VECTOR(offset));
  return m.ours;
}

static ph_mat4 scale(ph_vec3 factors) {
  matrix m;
  glm_scale_make(m.raw, VECTOR(factors));
  return m.ours;
}

static ph_mat4 rotate(ph_vec3 axis, float angle) {
  matrix m;
  glm_rotate_make(m.raw, angle, VECTOR(axis));
  return m.ours;
}

static ph_quat quat_from_axis_angle(ph_vec3 axis, float angle) {
  numbers q;
  glm_quatv(q.raw, angle, VECTOR(axis));
  return q.quat;
}

static ph_quat quat_from_mat4(ph_mat4 m) { RETURN(numbers, quat, glm_mat4_quat, MATRIX(m)); }

static ph_quat quat_between(ph_vec3 from, ph_vec3 to) {
  RETURN(numbers, quat, glm_quat_from_vecs, VECTOR(from), VECTOR(to));
}

static ph_quat quat_mul(ph_quat a, ph_quat b) {
  RETURN(numbers, quat, glm_quat_mul, QUAT(a), QUAT(b));
}

static ph_quat quat_slerp(ph_quat from, ph_quat to, float t) {
  RETURN(numbers, quat, glm_quat_slerp, QUAT(from), QUAT(to), t);
}

static ph_vec3 quat_apply(ph_quat q, ph_vec3 v) {
  RETURN(numbers, xyz, glm_quat_rotatev, QUAT(q), VECTOR(v));
}

static ph_mat4 mat4_from_quat(ph_quat q) { RETURN(matrix, ours, glm_quat_mat4, QUAT(q)); }

static ph_mat4 look_at(ph_vec3 eye, ph_vec3 target, ph_vec3 up, ph_convention c) {
  RETURN(matrix, ours, (c.left_handed ? glm_lookat_lh : glm_lookat_rh), VECTOR(eye), VECTOR(target),
         VECTOR(up));
}

static ph_mat4 perspective(float fov_y, float aspect, float z_near, float z_far, ph_convention c) {
  RETURN(matrix, ours, FOR_CONVENTION(glm_perspective, c), fov_y, aspect, z_near, z_far);
}

static ph_mat4 frustum(float l, float r, float b, float t, float z_near, float z_far,
                       ph_convention c) {
  RETURN(matrix, ours, FOR_CONVENTION(glm_frustum, c), l, r, b, t, z_near, z_far);
}

static ph_mat4 ortho(float l, float r, float b, float t, float z_near, float z_far,
                     ph_convention c) {
  RETURN(matrix, ours, FOR_CONVENTION(glm_ortho, c), l, r, b, t, z_near, z_far);
}

static ph_vec3 project(ph_mat4 m, ph_vec3 p, ph_rect area, ph_convention c) {
  RETURN(numbers, xyz, (c.zero_to_one ? glm_project_zo : glm_project_no), VECTOR(p), MATRIX(m),
         RECT(area));
}

static ph_vec3 unproject(ph_mat4 m, ph_vec3 device, ph_rect area, ph_convention c) {
  RETURN(numbers, xyz, (c.zero_to_one ? glm_unprojecti_zo : glm_unprojecti_no), VECTOR(device),
         MATRIX(inverse(m)), RECT(area));
}

static ph_frustum_planes frustum_planes(ph_mat4 m) {
  RETURN(six_planes, ours, glm_frustum_planes, MATRIX(m));
}

static bool may_see_box(ph_frustum_planes planes, ph_box box) {
  vec3 ends[2] = {{box.min.x, box.min.y, box.min.z}, {box.max.x, box.max.y, box.max.z}};
  return glm_aabb_frustum(ends, (six_planes){planes}.raw);
}

static bool ray_hit_triangle(ph_ray ray, ph_vec3 a, ph_vec3 b, ph_vec3 c, float *t) {
  return glm_ray_triangle(VECTOR(ray.origin), VECTOR(ray.direction), VECTOR(a), VECTOR(b),
                          VECTOR(c), t);
}

peer peer_cglm(void) {
  return (peer){.name = "cglm",
                .cross = cross,
                .normalize = normalize,
                .apply = apply,
                .mul = mul,
                .transpose = transpose,
                .inverse = inverse,
                .determinant = determinant,
                .translate = translate,
                .scale = scale,
                .rotate = rotate,
                .quat_from_axis_angle = quat_from_axis_angle,
                .quat_from_mat4 = quat_from_mat4,
                .quat_between = quat_between,
                .quat_mul = quat_mul,
                .quat_slerp = quat_slerp,
                .quat_apply = quat_apply,
                .mat4_from_quat = mat4_from_quat,
                .look_at = look_at,
                .perspective = perspective,
                .frustum = frustum,
                .ortho = ortho,
                .project = project,
                .unproject = unproject,
                .frustum_planes = frustum_planes,
                .may_see_box = may_see_box,
                .ray_hit_triangle = ray_hit_triangle};
}
