#include "helpers.h"

static const ph_vec3 UP = {0, 1, 0};
static const ph_rect AREA = {0, 0, 1500, 1000};

static ph_camera camera_at(ph_vec3 eye, ph_vec3 forward, ph_convention c) {
  return (ph_camera){must(ph_look_along(eye, forward, UP, c)),
                     must(ph_perspective(1, 1.5F, 0.01F, 1000, c))};
}

/* Through both matrices in double. */
static point drawn(ph_camera k, double x, double y, double z, double w) {
  point seen = transform(k.view_from_world, x, y, z, w);
  return transform(k.clip_from_view, seen.x, seen.y, seen.z, w);
}

Test(large_worlds, a_camera_has_an_inverse_where_its_product_has_none) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = i ? convention(i % CONVENTIONS) : PH_VULKAN;
    ph_vec3 eye = i ? random_vec3(power_of_ten(3, 6)) : (ph_vec3){3000, 2, 0};
    ph_vec3 forward = i ? random_direction() : (ph_vec3){-1, 0, 0};
    ph_camera k = camera_at(eye, forward, c);
    point seen = land(k.clip_from_view, 0, 0, 0.02 * ph_convention_forward_z(c));
    point back = land(must(ph_camera_inverse(k)), 0, 0, seen.z);
    ph_vec3 goal = ph_vec3_add(eye, ph_vec3_scale(forward, 0.02F));
    CHECK_POINT(back, goal.x, goal.y, goal.z, 1e-6 * ph_vec3_length(eye));
  }
}

Test(large_worlds, project_unproject_and_pick_keep_their_digits_a_million_away) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_ray sight = {random_vec3(1e6), random_direction()};
    ph_camera k = camera_at(sight.origin, sight.direction, c);
    ph_vec3 p = ph_vec3_add(ph_ray_at(sight, 5), random_vec3(1));
    ph_vec3 device = VALUE(ph_camera_project(k, p, AREA, PH_ORIGIN_LOWER_LEFT, c));
    point exact = drawn(k, p.x, p.y, p.z, 1);
    CHECK_NEAR(device.x, 750 * (1 + exact.x), 1e-4);
    CHECK_NEAR(device.y, 500 * (1 + exact.y * ph_convention_top_y(c)), 1e-4);
    CHECK_ALIKE(VALUE(ph_camera_unproject(k, device, AREA, PH_ORIGIN_LOWER_LEFT, c)), p, 1e-3);

    ph_vec2 pixel = {device.x, device.y};
    ph_ray ray = VALUE(ph_camera_pick_ray(k, pixel, AREA, PH_ORIGIN_LOWER_LEFT, c));
    point vanishing = drawn(k, ray.direction.x, ray.direction.y, ray.direction.z, 0);
    CHECK_POINT(vanishing, exact.x, exact.y, vanishing.z, 1e-6);
    CHECK_NEAR(vanishing.w > 0 ? ph_vec3_length(ray.direction) : 0, 1, 3e-7);
    CHECK_ALIKE(ray.origin, sight.origin, 0.2);
  }
}

Test(large_worlds, planes_keep_all_that_is_seen_and_still_cull_beyond_the_far_one) {
  int kept = 0;
  for (int i = 0; i < 3200; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_ray sight = {random_vec3(1e6), random_direction()};
    ph_camera k = camera_at(sight.origin, sight.direction, c);
    ph_frustum_planes planes = VALUE(ph_camera_planes(k, c));
    CHECK(ph_frustum_sees_point(planes, ph_ray_at(sight, 999)), "case %d", i);
    CHECK(!ph_frustum_sees_point(planes, ph_ray_at(sight, 1200)), "case %d", i);
    CHECK(!ph_frustum_sees_point(planes, ph_ray_at(sight, -1)), "case %d", i);
    for (int j = 0; j < 20; j++) {
      ph_vec3 p = ph_vec3_add(sight.origin, random_vec3(0.5));
      point q = drawn(k, p.x, p.y, p.z, 1);
      if (q.w < 0.01 || fabs(q.x) > 1 || fabs(q.y) > 1) continue;
      CHECK(ph_frustum_sees_point(planes, p), "case %d", i);
      kept++;
    }
  }
  cr_assert_gt(kept, 3000);
}

Test(large_worlds, corners_have_their_names_in_every_convention) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    float z = ph_convention_forward_z(c), x = 1e6F;
    ph_camera k = {ph_mat4_translate((ph_vec3){-x, 0, 0}), must(ph_frustum(-1, 2, -3, 4, 1, 2, c))};
    ph_frustum_corners goal = {
        {{x - 1, -3, z}, {x + 2, -3, z}, {x - 1, 4, z}, {x + 2, 4, z}},
        {{x - 2, -6, 2 * z}, {x + 4, -6, 2 * z}, {x - 2, 8, 2 * z}, {x + 4, 8, 2 * z}}};
    CHECK_ALIKE(VALUE(ph_camera_corners(k, c)), goal, 2e-6);
    k.clip_from_view = must(ph_perspective(1, 1, 1, INFINITY, c));
    CHECK_STATUS(ph_camera_corners(k, c), PH_ERROR_AT_INFINITY);
    k.view_from_world = k.clip_from_view;
    CHECK_STATUS(ph_camera_corners(k, c), PH_ERROR_WRONG_FORM);
  }
}

Test(large_worlds, a_view_relative_to_the_eye_sees_millimetres_from_the_suns_distance) {
  ph_dvec3 eye = {1.5e11, 2, 0}, target = {1.5e11, 2, -1}, p = {1.5e11 + 0.001, 2.002, -3};
  ph_mat4 view = must(ph_look_at_relative(eye, target, UP, PH_OPENGL));
  CHECK_ALIKE(ph_mat4_apply_point(view, VALUE(ph_relative_to(p, eye))),
              ((ph_vec3){0.001F, 0.002F, -3}), 2e-5);
  CHECK_REFUSED(ph_look_at_relative(eye, eye, UP, PH_OPENGL), PH_ERROR_EYE_AT_TARGET);
}
