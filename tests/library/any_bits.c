/* Whatever goes in, a status and finite values come out. */
#include "any_bits.h"

static void check_result(const char *name, ph_mat4_result result, bool finite_input) {
  float entries[16];
  memcpy(entries, &result.value, sizeof entries);
  CHECK(all_finite(entries, 16), "%s gave NaN or infinity", name);
  CHECK((result.status != PH_ERROR_NOT_FINITE) == finite_input, "%s: %s", name,
        ph_status_message(result.status));
  CHECK(result.status == PH_OK || distance_from_identity(result.value) == 0,
        "%s failed without giving the identity", name);
}

Test(any_bits, give_a_status_and_finite_values) {
  for (int i = 0; i < 10000; i++) {
    float f[16];
    for (int k = 0; k < 16; k++) f[k] = awkward_float();
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 a = {f[0], f[1], f[2]};
    ph_vec3 b = {f[3], f[4], f[5]};
    ph_plane plane = {a, f[3]};
    ph_mat4 m;
    memcpy(&m, f, sizeof m);

    check_result("inverse", ph_mat4_inverse(m), all_finite(f, 16));
    check_result("look_at", ph_look_at(a, b, (ph_vec3){f[6], f[7], f[8]}, c), all_finite(f, 9));
    check_result("perspective", ph_perspective(f[0], f[1], f[2], f[3], c),
                 all_finite(f, f[3] == INFINITY ? 3 : 4));
    check_result("frustum", ph_frustum(f[0], f[1], f[2], f[3], f[4], f[5], c),
                 all_finite(f, f[5] == INFINITY ? 5 : 6));
    check_result("ortho", ph_ortho(f[0], f[1], f[2], f[3], f[4], f[5], c), all_finite(f, 6));
    check_result("viewport",
                 ph_viewport((ph_rect){f[0], f[1], f[2], f[3]}, PH_ORIGIN_UPPER_LEFT, c),
                 all_finite(f, 4));
    check_result("shadow", ph_shadow(plane, m.y), all_finite(f, 8));
    check_result("reflection", ph_reflection(plane), all_finite(f, 4));
    check_result("rotate", ph_mat4_rotate(a, f[3]), all_finite(f, 4));
    check_result("rotation_between", ph_rotation_between(a, b), all_finite(f, 6));
    check_result("trackball", ph_trackball((ph_vec2){f[0], f[1]}, (ph_vec2){f[2], f[3]}),
                 all_finite(f, 4));

    ph_vec3_result unit = ph_vec3_normalize(a);
    CHECK((unit.status != PH_ERROR_NOT_FINITE) == all_finite(f, 3), "normalize");
    CHECK_NEAR(length(unit.value.x, unit.value.y, unit.value.z), unit.status == PH_OK, 1e-7);
  }
}

static void check_motions(const float *f, ph_convention c) {
  CHECK_SOUND(ph_vec2_normalize(AS(ph_vec2, 0)), 2);
  CHECK_SOUND(ph_quat_normalize(AS(ph_quat, 0)), 4);
  CHECK_SOUND(ph_quat_from_axis_angle(AS(ph_vec3, 0), f[3]), 4);
  CHECK_SOUND(ph_quat_from_mat4(AS(ph_mat4, 0)), 16);
  CHECK_SOUND(ph_quat_slerp(AS(ph_quat, 0), AS(ph_quat, 4), f[8]), 9);
  CHECK_SOUND(ph_mat4_from_quat(AS(ph_quat, 0)), 4);
  CHECK_SOUND(ph_mat4_from_pose(AS(ph_vec3, 0), AS(ph_quat, 3)), 7);
  CHECK_SOUND(ph_view_from_pose(AS(ph_vec3, 0), AS(ph_quat, 3)), 7);
  CHECK_SOUND(ph_look_along(AS(ph_vec3, 0), AS(ph_vec3, 3), AS(ph_vec3, 6), c), 9);
  CHECK_SOUND(ph_look_at_tilted(AS(ph_vec3, 0), AS(ph_vec3, 3), AS(ph_vec3, 6), f[9], c), 10);
  CHECK_SOUND(ph_mat4_inverse_affine(AS(ph_mat4, 0)), 16);
  CHECK_SOUND(ph_mat4_inverse_rigid(AS(ph_mat4, 0)), 16);
  CHECK_SOUND(ph_normal_matrix(AS(ph_mat4, 0)), 16);
  CHECK_SOUND(ph_mat4_apply_plane(AS(ph_mat4, 0), AS(ph_plane, 16)), 20);
}

static void check_devices(const float *f, ph_convention c) {
  const ph_origin origin = PH_ORIGIN_UPPER_LEFT;
  CHECK_SOUND(ph_perspective_divide(AS(ph_vec4, 0)), 4);
  CHECK_SOUND(ph_project(AS(ph_mat4, 0), AS(ph_vec3, 20), AS(ph_rect, 16), origin, c), 23);
  CHECK_SOUND(ph_unproject(AS(ph_mat4, 0), AS(ph_vec3, 20), AS(ph_rect, 16), origin, c), 23);
  CHECK_SOUND(ph_pick_ray(AS(ph_mat4, 0), AS(ph_vec2, 20), AS(ph_rect, 16), origin, c), 22);
  CHECK_SOUND(ph_window_to_viewport(AS(ph_rect, 0), AS(ph_rect, 4), origin), 8);
  CHECK_SOUND(ph_rect_from_unit(AS(ph_rect, 0), AS(ph_rect, 4)), 8);
  CHECK_SOUND(ph_rect_to_unit(AS(ph_rect, 0), AS(ph_rect, 4)), 8);
  CHECK_SOUND(ph_depth_from_distance(f[0], f[1], f[2], c), f[2] == INFINITY ? 2 : 3);
  CHECK_SOUND(ph_depth_to_distance(f[0], f[1], f[2], c), f[2] == INFINITY ? 2 : 3);
  CHECK_SOUND(ph_depth_resolution(f[0], f[1], f[3], f[2]), f[3] == INFINITY ? 3 : 4);
  CHECK_SOUND(ph_log_depth_from_distance(f[0], f[1], f[2], c), 3);
  CHECK_SOUND(ph_log_depth_to_distance(f[0], f[1], f[2], c), 3);
}

static void check_shapes(const float *f, ph_convention c) {
  CHECK_SOUND(ph_frustum_planes_from_mat4(AS(ph_mat4, 0), c), 16);
  CHECK_SOUND(ph_shadow_on_ground(AS(ph_vec4, 0)), 4);
  CHECK_SOUND(ph_plane_normalize(AS(ph_plane, 0)), 4);
  CHECK_SOUND(ph_plane_through(AS(ph_vec3, 0), AS(ph_vec3, 3)), 6);
  CHECK_SOUND(ph_plane_from_points(AS(ph_vec3, 0), AS(ph_vec3, 3), AS(ph_vec3, 6)), 9);
  CHECK_SOUND(ph_plane_distance(AS(ph_plane, 0), AS(ph_vec3, 4)), 7);
  CHECK_SOUND(ph_segment_clip(AS(ph_segment, 0), AS(ph_plane, 6)), 10);
  CHECK_SOUND(ph_ray_hit_plane(AS(ph_ray, 0), AS(ph_plane, 6)), 10);
  CHECK_SOUND(ph_ray_hit_sphere(AS(ph_ray, 0), AS(ph_sphere, 6)), 10);
  CHECK_SOUND(ph_ray_hit_triangle(AS(ph_ray, 0), AS(ph_vec3, 6), AS(ph_vec3, 9), AS(ph_vec3, 12)),
              15);
}

Test(any_bits, give_motions_devices_and_shapes_a_status_and_finite_values) {
  for (int i = 0; i < 10000; i++) {
    float f[23];
    for (size_t k = 0; k < COUNT(f); k++) f[k] = awkward_float();
    if (i % 3 == 0) f[3] = f[7] = f[11] = 0, f[15] = 1; /* An affine matrix. */
    check_motions(f, convention(i % CONVENTIONS));
    check_devices(f, convention(i % CONVENTIONS));
    check_shapes(f, convention(i % CONVENTIONS));
  }
}

Test(status, each_has_words_of_its_own) {
  for (int a = PH_OK; a <= PH_ERROR_NO_HIT; a++) {
    cr_assert_str_neq(ph_status_message((ph_status)a), ph_status_message((ph_status)-1));
    for (int b = PH_OK; b < a; b++) {
      cr_assert_str_neq(ph_status_message((ph_status)a), ph_status_message((ph_status)b));
    }
  }
}
