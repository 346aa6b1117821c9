#include <pinhole/pinhole.h>

#include "work.h"

static void product(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) out->matrices[i] = ph_mat4_mul(in->cameras[i], in->models[i]);
}

static void apply(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) out->vectors[i] = ph_mat4_apply(in->mixed[i], in->vectors[i]);
}

static void inverse(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    ph_mat4_result result = ph_mat4_inverse(in->mixed[i]);
    out->matrices[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void look_at(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    const look *l = &in->looks[i];
    ph_mat4_result result = ph_look_at(l->eye, l->target, l->up, PH_OPENGL);
    out->matrices[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void perspective(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    const lens *l = &in->lenses[i];
    ph_mat4_result result = ph_perspective(l->fov_y, l->aspect, l->z_near, l->z_far, PH_OPENGL);
    out->matrices[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void dense_inverse(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    ph_mat4_result result = ph_mat4_inverse(in->dense[i]);
    out->matrices[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void normalise(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    ph_vec3_result result = ph_vec3_normalize(in->points[i]);
    out->points[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void rotation(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    ph_mat4_result result = ph_mat4_rotate(in->points[i], in->lenses[i].fov_y);
    out->matrices[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void rotate_vector(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    out->points[i] = ph_quat_apply(in->from[i], in->points[i]);
  }
}

static void slerp(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    ph_quat_result result = ph_quat_slerp(in->from[i], in->to[i], in->shares[i]);
    out->turns[i] = result.value;
    out->statuses[i] = result.status;
  }
}

static void ray_triangle(inputs *restrict in, outputs *restrict out) {
  for (int i = 0; i < CALLS; i++) {
    const ray_test *t = &in->ray_tests[i];
    ph_hit_result hit = ph_ray_hit_triangle(t->ray, t->a, t->b, t->c);
    out->visible[i] = hit.status == PH_OK;
    if (out->visible[i]) out->points[i].x = hit.value.t;
  }
}

static void transform_points(inputs *restrict in, outputs *restrict out) {
  ph_mat4_apply_points(in->models[0], in->points, (size_t)in->count, out->points);
}

static void project_points(inputs *restrict in, outputs *restrict out) {
  ph_rect area = {0, 0, WIDTH, HEIGHT};
  ph_mat4 viewport = ph_viewport(area, PH_ORIGIN_LOWER_LEFT, PH_OPENGL).value;
  ph_project_points(ph_mat4_mul(viewport, in->clip_from_world), in->points, (size_t)in->count,
                    out->projected);
}

static void cull_spheres(inputs *restrict in, outputs *restrict out) {
  ph_frustum_planes planes = ph_frustum_planes_from_mat4(in->clip_from_world, PH_OPENGL).value;
  ph_frustum_may_see_spheres(planes, in->spheres, (size_t)in->count, out->visible);
}

static void cull_boxes(inputs *restrict in, outputs *restrict out) {
  ph_frustum_planes planes = ph_frustum_planes_from_mat4(in->clip_from_world, PH_OPENGL).value;
  ph_frustum_may_see_boxes(planes, in->boxes, (size_t)in->count, out->visible);
}

job *const pinhole_jobs[JOBS] = {product,        apply,         inverse,      look_at,
                                 perspective,    dense_inverse, normalise,    rotation,
                                 rotate_vector,  slerp,         ray_triangle, transform_points,
                                 project_points, cull_spheres,  cull_boxes};
