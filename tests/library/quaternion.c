#include "helpers.h"

static const ph_vec3 Z = {0, 0, 1};

static ph_quat times(ph_quat q, float s) { return (ph_quat){q.x * s, q.y * s, q.z * s, q.w * s}; }
static ph_quat about_z(float angle) { return VALUE(ph_quat_from_axis_angle(Z, angle)); }
static ph_mat4 matrix_of(ph_quat q) { return must(ph_mat4_from_quat(q)); }

Test(quaternion, turns_as_the_matrix_about_the_same_axis) {
  for (int i = 0; i < 1000; i++) {
    ph_vec3 axis = random_vec3(power_of_ten(-35, 38)), v = random_vec3(1);
    float angle = uniform(-9, 9);
    ph_quat q = VALUE(ph_quat_from_axis_angle(axis, angle));
    ph_mat4 m = must(ph_mat4_rotate(axis, angle));
    CHECK_ALIKE(matrix_of(q), m, 3e-7);
    CHECK_ALIKE(ph_quat_apply(q, v), ph_mat4_apply_direction(m, v), 1e-6);
  }
}

Test(quaternion, a_product_turns_by_its_right_factor_first) {
  for (int i = 0; i < 1000; i++) {
    ph_quat a = random_turn(), b = random_turn();
    CHECK_ALIKE(matrix_of(ph_quat_mul(a, b)), ph_mat4_mul(matrix_of(a), matrix_of(b)), 1e-6);
    CHECK_ALIKE(ph_quat_mul(ph_quat_conjugate(a), a), ph_quat_identity(), 3e-7);
  }
}

Test(quaternion, of_any_length_gives_an_orthonormal_matrix) {
  for (int i = 0; i < 3000; i++) {
    ph_quat unit = random_turn(), q = times(unit, power_of_ten(-35, 38));
    CHECK_NEAR(orthonormal_error(matrix_of(q)), 0, 2e-7);
    CHECK_NEAR(handedness(matrix_of(q)), 1, 1e-6);
    CHECK_ALIKE(VALUE(ph_quat_normalize(q)), unit, 2e-7);
  }
}

Test(quaternion, comes_back_from_its_matrix_even_at_a_half_turn) {
  for (int i = 0; i < 3000; i++) {
    ph_quat q = random_turn();
    if (i % 2) q.w *= power_of_ten(-12, 0);
    if (i % 3 == 0) q.x = 0;
    if (i % 5 == 0) q.y = 0;
    ph_mat4 m = must(ph_mat4_from_pose(random_vec3(9), q));
    CHECK_ALIKE(matrix_of(VALUE(ph_quat_from_mat4(m))), matrix_of(q), 5e-7);
  }
}

Test(quaternion, names_the_cause) {
  ph_quat zero = {0, 0, 0, 0};
  CHECK_REFUSED(ph_mat4_from_quat(zero), PH_ERROR_ZERO_VECTOR);
  CHECK_STATUS(ph_quat_normalize(zero), PH_ERROR_ZERO_VECTOR);
  CHECK_STATUS(ph_quat_slerp(ph_quat_identity(), zero, 0), PH_ERROR_ZERO_VECTOR);
  CHECK_STATUS(ph_quat_from_axis_angle((ph_vec3){0, 0, 0}, 1), PH_ERROR_ZERO_VECTOR);
  CHECK_STATUS(ph_quat_from_mat4(ph_reflection_xy()), PH_ERROR_WRONG_FORM);
  CHECK_STATUS(ph_quat_from_mat4(ph_mat4_scale((ph_vec3){2, 2, 2})), PH_ERROR_WRONG_FORM);
  CHECK_ALIKE(ph_quat_normalize(zero).value, ph_quat_identity(), 0);
}

Test(slerp, is_steady_and_takes_the_shorter_way) {
  for (int i = 0; i < 1000; i++) {
    float angle = uniform(-3.1, 3.1), t = uniform(-1, 2);
    ph_quat start = random_turn();
    ph_quat end = times(ph_quat_mul(start, about_z(angle)), i % 2 ? 1e20F : -1e-20F);
    CHECK_ALIKE(VALUE(ph_quat_slerp(start, end, t)), ph_quat_mul(start, about_z(t * angle)), 1e-6);
  }
}

Test(slerp, keeps_an_angle_that_the_cosine_loses) {
  ph_quat half = VALUE(ph_quat_slerp(ph_quat_identity(), about_z(4e-12F), 0.5F));
  CHECK_ALIKE(half, about_z(2e-12F), 1e-18);
  for (int i = 0; i < 1000; i++) {
    ph_quat q = random_turn();
    CHECK_ALIKE(VALUE(ph_quat_slerp(q, times(q, i % 2 ? 1 : -1), uniform(-1e6, 1e6))), q, 2e-7);
  }
}
