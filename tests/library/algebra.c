#include "helpers.h"

static ph_mat4 scaling(float x, float y, float z) {
  return (ph_mat4){{x, 0, 0, 0}, {0, y, 0, 0}, {0, 0, z, 0}, {0, 0, 0, 1}};
}

Test(vector, arithmetic) {
  ph_vec3 a = {1, 2, 3};
  ph_vec3 b = {-4, 5, 7};
  ph_vec3 mixed = ph_vec3_sub(ph_vec3_add(a, b), ph_vec3_scale(a, 3));
  cr_assert(mixed.x == -6 && mixed.y == 1 && mixed.z == 1);
  ph_vec3 cross = ph_vec3_cross(a, b);
  cr_assert(cross.x == -1 && cross.y == -19 && cross.z == 13);
  cr_assert_eq(ph_vec3_dot(a, b), 27);
  cr_assert_eq(ph_vec4_dot((ph_vec4){1, 2, 3, 4}, (ph_vec4){5, 6, 7, 8}), 70);
}

Test(vector, length_and_direction_at_any_scale) {
  const float scales[] = {FLT_TRUE_MIN, 1e-23F, 1, 1e25F, FLT_MAX / 8};
  for (size_t i = 0; i < COUNT(scales); i++) {
    ph_vec3 v = {3 * scales[i], 4 * scales[i], 0};
    CHECK_NEAR(ph_vec3_length(v) / scales[i], 5, 1e-6);
    ph_vec3_result unit = ph_vec3_normalize(v);
    cr_assert_eq(unit.status, PH_OK);
    CHECK_NEAR(length(unit.value.x - 0.6, unit.value.y - 0.8, unit.value.z), 0, 1e-7);
  }
  cr_assert_eq(ph_vec3_normalize((ph_vec3){FLT_MAX, FLT_MAX, FLT_MAX}).status, PH_OK);
  cr_assert_eq(ph_vec3_normalize((ph_vec3){0, -0.0F, 0}).status, PH_ERROR_ZERO_VECTOR);
}

Test(matrix, a_product_applies_its_right_factor_first) {
  ph_mat4 shift = ph_mat4_identity();
  shift.w.x = 10;
  ph_vec4 p = ph_mat4_apply(ph_mat4_mul(shift, scaling(2, 3, 4)), (ph_vec4){1, 1, 1, 1});
  cr_assert(p.x == 12 && p.y == 3 && p.z == 4 && p.w == 1);
}

Test(matrix, works_at_an_address_that_is_4_mod_16) {
  alignas(16) struct {
    float padding;
    ph_mat4 m;
  } stored = {0, scaling(2, 4, 8)};
  ph_mat4 *volatile m = &stored.m;
  cr_assert_eq((uintptr_t)m % 16, 4);
  *m = ph_mat4_mul(*m, must(ph_mat4_inverse(*m)));
  cr_assert_eq(distance_from_identity(*m), 0);
}

Test(inverse, has_no_threshold_on_the_determinant) {
  const float scales[] = {0.1F, 1e-16F, 1e-38F, 1e30F};
  for (size_t i = 0; i < COUNT(scales); i++) {
    ph_mat4 m = scaling(scales[i], scales[i], scales[i]);
    CHECK_NEAR(residual(m, must(ph_mat4_inverse(m))), 0, 1e-7);
  }
  ph_mat4 far_away = ph_mat4_identity();
  far_away.w = (ph_vec4){1e9F, -1e9F, 1e9F, 1};
  cr_assert_eq(residual(far_away, must(ph_mat4_inverse(far_away))), 0);
}

Test(inverse, is_left_and_right) {
  for (int i = 0; i < 2000; i++) {
    ph_mat4 m = random_mat4();
    m.x.x += 4, m.y.y -= 4, m.z.z += 4, m.w.w += 4;
    ph_mat4 inverse = must(ph_mat4_inverse(m));
    CHECK_NEAR(residual(m, inverse), 0, 4e-7);
    CHECK_NEAR(residual(inverse, m), 0, 4e-7);
  }
}

Test(inverse, accepts_a_needle_that_lies_askew) {
  ph_mat4 turn = must(ph_rotation_between((ph_vec3){1, 0, 0}, (ph_vec3){1, 2, 3}));
  ph_mat4 m = ph_mat4_mul(turn, ph_mat4_mul(scaling(1, 1e-4F, 1e-4F), turn));
  CHECK_NEAR(residual(m, must(ph_mat4_inverse(m))), 0, 2e-3);
}

Test(inverse, unprojects_half_depth) {
  ph_mat4 clip_from_view = must(ph_perspective(1, 1, 1, 3, PH_METAL));
  CHECK_POINT(land(must(ph_mat4_inverse(clip_from_view)), 0, 0, 0.5), 0, 0, -1.5, 1e-6);
}

Test(inverse, refuses_shadow_matrices) {
  for (int i = 0; i < 5000; i++) {
    ph_plane receiver = {random_vec3(power_of_ten(-5, 5)), uniform(-9, 9)};
    if (i % 3 == 0) receiver.normal.x = receiver.normal.z = 0;
    ph_vec4 light = random_vec4(50);
    light.w = (float)(i % 2);
    ph_status status = ph_mat4_inverse(must(ph_shadow(receiver, light))).status;
    CHECK(status == PH_ERROR_SINGULAR, "case %d: %s", i, ph_status_message(status));
  }
}

Test(inverse, refuses_any_rank_below_four_even_when_rounded) {
  for (int i = 0; i < 6000; i++) {
    ph_mat4 flatten = scaling(0, (float)(i % 3 > 0), (float)(i % 3 > 1));
    ph_mat4 left = ph_mat4_mul(random_mat4(), flatten);
    ph_mat4 m = ph_mat4_mul(left, random_mat4());
    if (i % 2) m.y = m.x, m.w = m.z;
    CHECK(ph_mat4_inverse(m).status == PH_ERROR_SINGULAR, "case %d", i);
  }
  CHECK_REFUSED(ph_mat4_inverse(scaling(1, 0, 1)), PH_ERROR_SINGULAR);
  CHECK_REFUSED(ph_mat4_inverse(scaling(1, 1e-40F, 1)), PH_ERROR_OUT_OF_RANGE);
}
