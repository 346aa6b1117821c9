#include "helpers.h"

static const ph_rect AREA = {10, 20, 64, 48};
static const ph_origin UPPER = PH_ORIGIN_UPPER_LEFT, LOWER = PH_ORIGIN_LOWER_LEFT;

static ph_mat4 from_eye(ph_mat4_result projection, ph_vec3 eye, ph_convention c) {
  return ph_mat4_mul(must(projection),
                     must(ph_look_at(eye, (ph_vec3){0, 0, 0}, (ph_vec3){0, 1, 0}, c)));
}

Test(divide, refuses_only_a_point_at_infinity_or_out_of_range) {
  CHECK_ALIKE(VALUE(ph_perspective_divide((ph_vec4){0x1p-140F, 0x3p-140F, 0, -0x1p-141F})),
              ((ph_vec3){-2, -6, 0}), 0);
  CHECK_STATUS(ph_perspective_divide((ph_vec4){1, 2, 3, 0}), PH_ERROR_AT_INFINITY);
  CHECK_STATUS(ph_perspective_divide((ph_vec4){1, 2, 3, 1e-40F}), PH_ERROR_OUT_OF_RANGE);
}

Test(project, puts_the_upper_right_corner_there_from_either_origin) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 m = must(ph_frustum(-1, 2, -3, 4, 1, 3, c));
    ph_vec3 corner = {2, 4, ph_convention_forward_z(c)};
    CHECK_ALIKE(VALUE(ph_project(m, corner, AREA, LOWER, c)), ((ph_vec3){74, 68, c.reversed_z}),
                1e-5);
    CHECK_ALIKE(VALUE(ph_project(m, corner, AREA, UPPER, c)), ((ph_vec3){74, 20, c.reversed_z}),
                1e-5);
    CHECK_STATUS(ph_project(m, ph_vec3_negate(corner), AREA, UPPER, c), PH_ERROR_BEHIND_EYE);
    CHECK_STATUS(ph_project(m, corner, AREA, (ph_origin)2, c), PH_ERROR_BAD_CHOICE);
    CHECK_STATUS(ph_project(m, corner, (ph_rect){0, 0, 0, 1}, UPPER, c), PH_ERROR_ZERO_EXTENT);
  }
}

Test(unproject, half_depth_is_at_one_and_a_half_in_every_convention) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_vec3 p = VALUE(
        ph_unproject(must(ph_perspective(1, 1, 1, 3, c)), (ph_vec3){42, 44, 0.5F}, AREA, UPPER, c));
    CHECK_ALIKE(p, ((ph_vec3){0, 0, 1.5F * ph_convention_forward_z(c)}), 1e-6);
    ph_mat4 endless = must(ph_perspective(1, 1, 1, INFINITY, c));
    CHECK_STATUS(ph_unproject(endless, (ph_vec3){42, 44, !c.reversed_z}, AREA, UPPER, c),
                 PH_ERROR_AT_INFINITY);
    CHECK_STATUS(ph_unproject(endless, (ph_vec3){42, 44, c.reversed_z ? -1 : 2}, AREA, UPPER, c),
                 PH_ERROR_BEHIND_EYE);
  }
}

Test(unproject, undoes_project_at_any_scale) {
  for (int i = 0; i < 3200; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_origin origin = i / CONVENTIONS % 2 ? UPPER : LOWER;
    float s = power_of_ten(-30, 30);
    ph_mat4 m =
        from_eye(i % 3 ? ph_perspective(1, 1.5F, s, 9 * s, c) : ph_ortho(-s, s, -s, s, s, 9 * s, c),
                 (ph_vec3){s, 2 * s, 3 * s}, c);
    ph_vec3 p = random_vec3(s), device = VALUE(ph_project(m, p, AREA, origin, c));
    CHECK_ALIKE(VALUE(ph_unproject(m, device, AREA, origin, c)), p, 3e-6 * s);
  }
}

Test(pick_ray, starts_on_the_near_plane_and_passes_the_point_however_far_the_far_plane) {
  const float fars[] = {9, 1e7F, INFINITY};
  for (int i = 0; i < 2400; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 eye = {uniform(-3, 3), 2, 3}, p = random_vec3(1);
    ph_mat4 m = from_eye(i % 5 ? ph_perspective(1, 1.5F, 0.05F, fars[i % 3], c)
                               : ph_ortho(-2, 2, -2, 2, 0.05F, 9, c),
                         eye, c);
    ph_vec3 device = VALUE(ph_project(m, p, AREA, UPPER, c));
    ph_ray ray = VALUE(ph_pick_ray(m, (ph_vec2){device.x, device.y}, AREA, UPPER, c));
    CHECK_ALIKE(ph_ray_at(ray, ph_vec3_distance(ray.origin, p)), p, 5e-6);
    CHECK_NEAR(ph_vec3_dot(ph_vec3_sub(eye, ray.origin), eye) / ph_vec3_length(eye), 0.05, 5e-6);
  }
}

Test(window_to_viewport, is_right_way_up_from_either_origin) {
  ph_rect window = {-1, 2, 4, 8};
  CHECK_POINT(land(must(ph_window_to_viewport(window, AREA, LOWER)), -1, 10, 7), 10, 68, 7, 1e-5);
  CHECK_POINT(land(must(ph_window_to_viewport(window, AREA, UPPER)), -1, 10, 7), 10, 20, 7, 1e-5);
  CHECK_POINT(land(must(ph_window_to_viewport(window, AREA, UPPER)), 3, 2, 7), 74, 68, 7, 1e-5);
  CHECK_REFUSED(ph_window_to_viewport((ph_rect){0, 0, 1, 0}, AREA, UPPER), PH_ERROR_ZERO_EXTENT);
}

Test(rect, in_zero_to_one_and_from_the_other_origin) {
  ph_rect share = {0.5F, 0.25F, 0.5F, 0.5F}, part = {42, 32, 32, 24};
  CHECK_ALIKE(VALUE(ph_rect_from_unit(share, AREA)), part, 0);
  CHECK_ALIKE(VALUE(ph_rect_to_unit(part, AREA)), share, 0);
  CHECK_STATUS(ph_rect_to_unit(part, (ph_rect){0, 0, 0, 1}), PH_ERROR_ZERO_EXTENT);
  CHECK_ALIKE(ph_rect_flip_origin(AREA, 100), ((ph_rect){10, 32, 64, 48}), 0);
}
