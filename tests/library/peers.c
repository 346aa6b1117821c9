/* On ordinary input, the library gives what cglm and GLM give. */
#include "peer_trials.h"

enum { TRIALS = 400 };

static ph_mat4 random_camera(ph_convention c) {
  return ph_mat4_mul(must(ph_perspective(uniform(0.5, 2), uniform(0.5, 2), 1, 9, c)),
                     random_rigid());
}

Test(peers, agree_on_products_and_simple_matrices) {
  for (int i = 0; i < TRIALS; i++) {
    peer other = peer_number(i);
    ph_vec3 u = random_vec3(1), v = random_vec3(1);
    ph_mat4 a = random_mat4(), b = random_mat4();
    CHECK_ALIKE(ph_vec3_cross(u, v), other.cross(u, v), 1e-6);
    CHECK_ALIKE(VALUE(ph_vec3_normalize(u)), other.normalize(u), 1e-6);
    CHECK_ALIKE(ph_mat4_apply(a, b.x), other.apply(a, b.x), 1e-6);
    CHECK_ALIKE(ph_mat4_mul(a, b), other.mul(a, b), 1e-6);
    CHECK_ALIKE(ph_mat4_transpose(a), other.transpose(a), 0);
    CHECK_NEAR(ph_mat4_determinant(a), other.determinant(a), 2e-6);
    CHECK_ALIKE(ph_mat4_translate(u), other.translate(u), 0);
    CHECK_ALIKE(ph_mat4_scale(u), other.scale(u), 0);
    CHECK_ALIKE(must(ph_mat4_rotate(u, 9 * v.x)), other.rotate(u, 9 * v.x), 2e-6);
  }
}

Test(peers, agree_on_inverses) {
  for (int i = 0; i < TRIALS; i++) {
    peer other = peer_number(i);
    ph_mat4 rigid = random_rigid();
    ph_mat4 affine = ph_mat4_mul(rigid, ph_mat4_scale((ph_vec3){2, -1, 0.5F}));
    ph_mat4 camera = random_camera(PH_OPENGL);
    CHECK_ALIKE(must(ph_mat4_inverse_rigid(rigid)), other.inverse(rigid), 1e-5);
    CHECK_ALIKE(must(ph_mat4_inverse_affine(affine)), other.inverse(affine), 1e-5);
    CHECK_ALIKE(must(ph_mat4_inverse(camera)), other.inverse(camera), 1e-5);
    ph_mat4 normals = must(ph_normal_matrix(affine));
    affine.w = (ph_vec4){0, 0, 0, 1};
    CHECK_ALIKE(normals, other.transpose(other.inverse(affine)), 1e-5);
  }
}

/* As matrices, because q and -q are the same turn. */
#define CHECK_SAME_TURN(a, b, tolerance)                                                           \
  CHECK_ALIKE(must(ph_mat4_from_quat(a)), must(ph_mat4_from_quat(b)), tolerance)

Test(peers, agree_on_quaternions) {
  for (int i = 0; i < TRIALS; i++) {
    peer other = peer_number(i);
    ph_quat a = random_turn(), b = random_turn();
    ph_vec3 u = random_direction(), v = random_direction();
    float t = uniform(0, 1);
    ph_mat4 m = must(ph_mat4_from_quat(a));
    CHECK_ALIKE(m, other.mat4_from_quat(a), 2e-6);
    CHECK_ALIKE(ph_quat_mul(a, b), other.quat_mul(a, b), 1e-6);
    CHECK_ALIKE(ph_quat_apply(a, v), other.quat_apply(a, v), 2e-6);
    CHECK_ALIKE(VALUE(ph_quat_from_axis_angle(u, 9 * t)), other.quat_from_axis_angle(u, 9 * t),
                1e-6);
    CHECK_SAME_TURN(VALUE(ph_quat_from_mat4(m)), other.quat_from_mat4(m), 2e-5);
    CHECK_SAME_TURN(VALUE(ph_quat_slerp(a, b, t)), other.quat_slerp(a, b, t), 1e-5);
    if (fabsf(ph_vec3_dot(u, v)) < 0.9F)
      CHECK_ALIKE(must(ph_rotation_between(u, v)), other.mat4_from_quat(other.quat_between(u, v)),
                  1e-5);
  }
}

Test(peers, agree_on_views) {
  for (int i = 0; i < TRIALS; i++) {
    ph_convention c = peer_convention(i);
    ph_vec3 eye = random_vec3(1), forward = random_direction(), up = random_direction();
    if (fabsf(ph_vec3_dot(forward, up)) > 0.9F) continue;
    ph_vec3 target = ph_vec3_add(eye, forward);
    ph_mat4 theirs = peer_number(i).look_at(eye, target, up, c);
    CHECK_ALIKE(must(ph_look_at(eye, target, up, c)), theirs, 2e-6);
    CHECK_ALIKE(must(ph_look_along(eye, forward, up, c)), theirs, 2e-6);
  }
}

Test(peers, agree_on_projections) {
  for (int i = 0; i < TRIALS; i++) {
    peer other = peer_number(i);
    ph_convention c = peer_convention(i);
    float fov = uniform(0.5, 2), aspect = uniform(0.5, 2), n = uniform(0.1, 1), f = uniform(2, 99);
    float r = uniform(1, 2), t = uniform(1, 2), l = uniform(-1, 0), b = uniform(-1, 0);
    CHECK_ALIKE(must(ph_perspective(fov, aspect, n, f, c)), other.perspective(fov, aspect, n, f, c),
                4e-6);
    CHECK_ALIKE(must(ph_ortho(l, r, b, t, n, f, c)), other.ortho(l, r, b, t, n, f, c), 1e-6);
    if (c.left_handed) l = -r, b = -t;
    CHECK_ALIKE(must(ph_frustum(l, r, b, t, n, f, c)), other.frustum(l, r, b, t, n, f, c), 2e-6);
    if (other.infinite_perspective && !c.zero_to_one)
      CHECK_ALIKE(must(ph_perspective(fov, aspect, n, INFINITY, c)),
                  other.infinite_perspective(fov, aspect, n, c), 4e-6);
  }
}

Test(peers, agree_on_project_and_unproject) {
  const ph_rect area = {10, 20, 64, 48};
  for (int i = 0; i < TRIALS; i++) {
    peer other = peer_number(i);
    ph_convention c = peer_convention(i);
    ph_mat4 m = random_camera(c);
    ph_vec3 device = {uniform(10, 74), uniform(20, 68), uniform(0, 1)};
    ph_vec3 p = VALUE(ph_unproject(m, device, area, PH_ORIGIN_LOWER_LEFT, c));
    CHECK_ALIKE(p, other.unproject(m, device, area, c), 2e-4);
    CHECK_ALIKE(VALUE(ph_project(m, p, area, PH_ORIGIN_LOWER_LEFT, c)),
                other.project(m, p, area, c), 2e-4);
  }
}

Test(peers, agree_on_culling) {
  int kept = 0;
  for (int i = 0; i < TRIALS; i++) {
    ph_mat4 m = random_camera(PH_OPENGL);
    ph_frustum_planes planes = VALUE(ph_frustum_planes_from_mat4(m, PH_OPENGL));
    CHECK_ALIKE(planes, peer_cglm().frustum_planes(m), 1e-3); /* Ours stand out a little. */
    ph_vec3 corner = random_vec3(6);
    ph_box box = {corner, ph_vec3_add(corner, (ph_vec3){1, 2, 3})};
    CHECK(ph_frustum_may_see_box(planes, box) == peer_cglm().may_see_box(planes, box), "%d", i);
    kept += ph_frustum_may_see_box(planes, box);
  }
  cr_assert(kept > TRIALS / 20 && kept < TRIALS / 2);
}

Test(peers, agree_on_rays) {
  int triangles = 0, spheres = 0;
  for (int i = 0; i < 10 * TRIALS; i++) {
    ph_ray ray = {random_vec3(1), random_direction()};
    ph_vec3 a = random_vec3(3), b = random_vec3(3), c = random_vec3(3);
    float t = 0;
    ph_hit_result hit = ph_ray_hit_triangle(ray, a, b, c);
    CHECK((hit.status == PH_OK) == peer_number(i).ray_hit_triangle(ray, a, b, c, &t), "%d", i);
    if (hit.status == PH_OK) CHECK_NEAR(hit.value.t, t, 1e-4);
    ph_sphere ball = {a, 1.5F};
    ph_float_result first = ph_ray_hit_sphere(ray, ball);
    CHECK((first.status == PH_OK) == peer_glm().ray_hit_sphere(ray, ball, &t), "%d", i);
    if (first.status == PH_OK) CHECK_NEAR(first.value, t, 1e-4);
    triangles += hit.status == PH_OK, spheres += first.status == PH_OK;
  }
  cr_assert(triangles > 100 && spheres > 100);
}
