/* cglm's inline functions, which use SSE2, AVX and FMA as the flags allow. */
#include <cglm/cglm.h>

#include "work.h"

#define MAT4(m) ((vec4 *)&(m))
#define FLOATS(v) ((float *)&(v))

static void product(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_mat4_mul(MAT4(in->cameras[i]), MAT4(in->models[i]), MAT4(out->matrices[i]));
  }
}

static void apply(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_mat4_mulv(MAT4(in->mixed[i]), FLOATS(in->vectors[i]), FLOATS(out->vectors[i]));
  }
}

static void inverse(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) glm_mat4_inv(MAT4(in->mixed[i]), MAT4(out->matrices[i]));
}

static void look_at(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    look *l = &in->looks[i];
    glm_lookat(FLOATS(l->eye), FLOATS(l->target), FLOATS(l->up), MAT4(out->matrices[i]));
  }
}

static void perspective(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    const lens *l = &in->lenses[i];
    glm_perspective(l->fov_y, l->aspect, l->z_near, l->z_far, MAT4(out->matrices[i]));
  }
}

static void dense_inverse(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_mat4_inv(MAT4(in->dense[i]), MAT4(out->matrices[i]));
  }
}

static void normalise(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_vec3_normalize_to(FLOATS(in->points[i]), FLOATS(out->points[i]));
  }
}

static void rotation(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_rotate_make(MAT4(out->matrices[i]), in->lenses[i].fov_y, FLOATS(in->points[i]));
  }
}

static void rotate_vector(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_quat_rotatev(FLOATS(in->from[i]), FLOATS(in->points[i]), FLOATS(out->points[i]));
  }
}

static void slerp(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    glm_quat_slerp(FLOATS(in->from[i]), FLOATS(in->to[i]), in->shares[i], FLOATS(out->turns[i]));
  }
}

static void ray_triangle(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    ray_test *t = &in->ray_tests[i];
    float distance = 0;
    out->visible[i] = glm_ray_triangle(FLOATS(t->ray.origin), FLOATS(t->ray.direction),
                                       FLOATS(t->a), FLOATS(t->b), FLOATS(t->c), &distance);
    if (out->visible[i]) out->points[i].x = distance;
  }
}

static void transform_points(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < in->count; i++) {
    glm_mat4_mulv3(MAT4(in->models[0]), FLOATS(in->points[i]), 1, FLOATS(out->points[i]));
  }
}

static void project_points(inputs *restrict in, outputs *restrict out) {
  vec4 viewport = {0, 0, WIDTH, HEIGHT};
  for (int i = 0; i < in->count; i++) {
    glm_project(FLOATS(in->points[i]), MAT4(in->clip_from_world), viewport,
                FLOATS(out->projected[i]));
  }
}

/* cglm has no test of a sphere against a frustum, so this is the one that its users write. */
static void cull_spheres(inputs *restrict in, outputs *restrict out) {
  vec4 planes[6];
  glm_frustum_planes(MAT4(in->clip_from_world), planes);
  for (int i = 0; i < in->count; i++) {
    float *sphere = FLOATS(in->spheres[i]);
    bool visible = true;
    for (int k = 0; k < 6 && visible; k++) {
      visible = glm_vec3_dot(planes[k], sphere) + planes[k][3] >= -sphere[3];
    }
    out->visible[i] = visible;
  }
}

static void cull_boxes(inputs *restrict in, outputs *restrict out) {
  vec4 planes[6];
  glm_frustum_planes(MAT4(in->clip_from_world), planes);
  for (int i = 0; i < in->count; i++)
    out->visible[i] = glm_aabb_frustum((vec3 *)&in->boxes[i], planes);
}

job *const cglm_jobs[JOBS] = {product,        apply,         inverse,      look_at,
                              perspective,    dense_inverse, normalise,    rotation,
                              rotate_vector,  slerp,         ray_triangle, transform_points,
                              project_points, cull_spheres,  cull_boxes};
