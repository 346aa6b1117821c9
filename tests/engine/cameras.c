#include "engine/fixture.h"

TestSuite(cameras, .init = open_subject, .fini = close_subject);

static const ph_vec3 EYE = {1.5F, 1, 4}, TARGET = {0.2F, -0.1F, 0}, UP = {0.1F, 1, 0};

/* The library's own ray through each pixel must meet the square from -1 to 1 where it is seen. */
static void expect_square_as_by_rays(ph_camera camera, ph_convention convention) {
  OK(ph_scene_set_camera(subject, camera, convention, &error));
  render();
  ph_mat4 clip_from_world = ph_mat4_mul(camera.clip_from_view, camera.view_from_world);
  ph_vec3 forward = ph_vec3_normalize(ph_vec3_sub(TARGET, EYE)).value;
  int wrong = 0;
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++) {
      ph_ray ray = ph_pick_ray(clip_from_world, (ph_vec2){(float)x + 0.5F, (float)y + 0.5F},
                               (ph_rect){0, 0, WIDTH, HEIGHT}, PH_ORIGIN_UPPER_LEFT, convention)
                       .value;
      float t = -ray.origin.z / ray.direction.z;
      ph_vec3 at = ph_vec3_add(ray.origin, ph_vec3_scale(ray.direction, t));
      float inside = fminf(1 - fmaxf(fabsf(at.x), fabsf(at.y)), t);
      if (inside < -2e-3F) wrong += seen.depth[y][x] != INFINITY;
      if (inside > 2e-3F)
        wrong += !(fabsf(seen.depth[y][x] - ph_vec3_dot(ph_vec3_sub(at, EYE), forward)) < 2e-3F);
    }
  cr_expect_eq(wrong, 0, "%d pixels", wrong);
  cr_expect_gt(count_hits(&seen), 200);
}

Test(cameras, matrices_of_every_convention) {
  add_square((ph_vec3){0, 0, 0}, 1);
  for (int bits = 0; bits < 16; bits++) {
    ph_convention c = {bits & 1, bits & 2, bits & 4, bits & 8};
    const ph_mat4_result projections[] = {
        ph_perspective(0.8F, 4 / 3.0F, 0.5F, 50, c), ph_perspective(0.8F, 1, 0.5F, INFINITY, c),
        ph_frustum(-1, 2, -1.5F, 1, 4.2F, 9, c), ph_ortho(-2, 1, -1, 2, -3, 30, c)};
    for (int i = 0; i < 4; i++) {
      cr_assert_eq(projections[i].status, PH_OK);
      expect_square_as_by_rays(
          (ph_camera){ph_look_at(EYE, TARGET, UP, c).value, projections[i].value}, c);
    }
  }
}

Test(cameras, a_view_that_scales_still_gives_depth_in_the_scenes_units) {
  add_square((ph_vec3){0, 0, 0}, 1);
  ph_mat4 view =
      ph_mat4_mul(ph_mat4_scale((ph_vec3){3, 2, 4}), ph_look_at(EYE, TARGET, UP, PH_OPENGL).value);
  expect_square_as_by_rays((ph_camera){view, ph_perspective(0.6F, 1, 1, 99, PH_OPENGL).value},
                           PH_OPENGL);
}

Test(cameras, a_slanted_near_plane_cuts) {
  add_square((ph_vec3){0, 0, 0}, 1);
  ph_camera camera = {ph_look_at(EYE, TARGET, UP, PH_VULKAN).value,
                      ph_perspective(0.8F, 1, 3.5F, 50, PH_VULKAN).value};
  expect_square_as_by_rays(camera, PH_VULKAN);
  size_t whole = count_hits(&seen);
  camera.clip_from_view.x.z = 2;
  expect_square_as_by_rays(camera, PH_VULKAN);
  cr_expect_lt(count_hits(&seen), whole * 9 / 10);
}

Test(cameras, intrinsics_put_pixel_centres_at_whole_numbers) {
  add_square((ph_vec3){1, 0.5F, 0}, 0.09F);
  look_from_front();
  render();
  cr_expect_eq(count_hits(&seen), 1);
  cr_expect_float_eq(seen.depth[25][50], 5, 1e-5);
}

Test(cameras, near_and_far_hold_for_intrinsics) {
  for (int z = 0; z < 3; z++) add_square((ph_vec3){0, 0, (float)z}, 1);
  look_from_front();
  OK(ph_scene_set(subject, "near", "3.5", &error));
  render();
  cr_expect_float_eq(seen.depth[30][40], 4, 1e-5);
  OK(ph_scene_set(subject, "far", "3.9", &error));
  render();
  cr_expect_eq(count_hits(&seen), 0);
}

Test(cameras, map_coordinates_keep_their_detail) {
  square shape = square_at((ph_vec3){0.01F, 0, 0}, 0.0009F);
  ph_mesh mesh = mesh_of(&shape);
  memcpy(mesh.origin, (double[]){500000.25, 4000000.125, 300}, sizeof mesh.origin);
  OK(ph_scene_add_mesh(subject, &mesh, &error));
  const double intrinsics[] = {50, 0, 40, 0, 50, 30, 0, 0, 1};
  const double pose[] = {1, 0, 0, -500000.25, 0, -1, 0, 4000000.125, 0, 0, -1, 300.05, 0, 0, 0, 1};
  OK(ph_scene_set_intrinsics(subject, intrinsics, pose, &error));
  render();
  cr_expect_eq(count_hits(&seen), 1);
  cr_expect_float_eq(seen.depth[30][50], 0.05, 1e-7);
}

Test(cameras, keys_place_one_and_reset_fits_again) {
  add_square((ph_vec3){0, 0, 0}, 1);
  static frame fitted;
  OK(render_into(&fitted, subject, &error));
  cr_expect_gt(count_hits(&fitted), WIDTH * HEIGHT / 8);
  OK(ph_scene_set(subject, "eye", "0, 0, 7", &error));
  render();
  cr_expect_float_eq(seen.depth[30][40], 7, 1e-5);
  look_from_front();
  OK(ph_scene_set(subject, "shadow", "yes", &error));
  render();
  cr_expect_float_eq(seen.depth[30][40], 5, 1e-5);
  cr_expect_eq(seen.objects[44][40], 1, "the floor comes after the last object");
  ph_scene_reset(subject);
  render();
  cr_expect_arr_eq(&seen, &fitted, sizeof seen);
}
