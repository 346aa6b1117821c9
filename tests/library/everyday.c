#include "helpers.h"

Test(compose, scales_turns_and_moves_and_comes_apart_again_even_in_a_mirror) {
  for (int i = 0; i < 4000; i++) {
    ph_trs trs = {.translation = random_vec3(9)};
    trs.rotation = random_turn();
    trs.scale = ph_vec3_scale(random_vec3(1), power_of_ten(-20, 20));
    ph_mat4 m = must(ph_mat4_compose(trs));
    double size = ph_vec3_length(trs.scale);
    CHECK_ALIKE(m,
                ph_mat4_mul(must(ph_mat4_from_pose(trs.translation, trs.rotation)),
                            ph_mat4_scale(trs.scale)),
                2e-7 * size);
    ph_trs parts = VALUE(ph_mat4_decompose(m));
    CHECK_ALIKE(must(ph_mat4_compose(parts)), m, 5e-7 * size);
    CHECK_ALIKE(ph_vec3_abs(parts.scale), ph_vec3_abs(trs.scale), 2e-7 * size);
    CHECK((parts.scale.x < 0) == (ph_mat4_determinant(m) < 0), "case %d", i);
  }
}

Test(compose, names_the_cause) {
  ph_mat4 m = ph_mat4_identity();
  m.y.x = 0.1F;
  CHECK_STATUS(ph_mat4_decompose(m), PH_ERROR_WRONG_FORM);
  CHECK_STATUS(ph_mat4_decompose(ph_mat4_scale((ph_vec3){1, 0, 1})), PH_ERROR_SINGULAR);
  CHECK_REFUSED(ph_mat4_compose((ph_trs){.scale = {1, 1, 1}}), PH_ERROR_ZERO_VECTOR);
}

Test(mat3, does_what_the_corner_of_a_mat4_does) {
  for (int i = 0; i < 500; i++) {
    ph_mat3 a = ph_mat3_from_mat4(random_mat4()), b = ph_mat3_from_mat4(random_mat4());
    ph_mat4 wide = ph_mat4_from_mat3(a);
    ph_vec3 v = random_vec3(1);
    CHECK_ALIKE(ph_mat3_apply(ph_mat3_mul(a, b), v), ph_mat3_apply(a, ph_mat3_apply(b, v)), 2e-6);
    CHECK_ALIKE(ph_mat3_apply(a, v), ph_mat4_apply_point(wide, v), 3e-7);
    CHECK_ALIKE(ph_mat4_from_mat3(ph_mat3_transpose(a)), ph_mat4_transpose(wide), 0);
    CHECK_NEAR(ph_mat3_determinant(a), handedness(wide), 1e-6);
    CHECK_ALIKE(ph_mat3_mul(a, VALUE(ph_mat3_inverse(a))), ph_mat3_identity(),
                1e-6 / fabs(handedness(wide)));
  }
  CHECK_STATUS(ph_mat3_inverse((ph_mat3){{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}), PH_ERROR_SINGULAR);
}

Test(matrix, goes_to_and_from_floats_column_by_column) {
  float floats[16];
  ph_mat4 m = random_mat4();
  ph_mat4_to_floats(m, floats);
  cr_assert_arr_eq(floats, &m, sizeof m);
  CHECK_ALIKE(ph_mat4_from_floats(floats), m, 0);
}

Test(box, a_moved_one_is_the_least_round_its_moved_corners) {
  for (int i = 0; i < 500; i++) {
    ph_vec3 a = random_vec3(1), b = random_vec3(1);
    ph_mat4 m = random_mat4();
    ph_box box = ph_box_add_point(ph_box_add_point(ph_box_empty(), a), b), round = ph_box_empty();
    for (int k = 0; k < 8; k++) {
      ph_vec3 corner = {k & 1 ? a.x : b.x, k & 2 ? a.y : b.y, k & 4 ? a.z : b.z};
      round = ph_box_add_point(round, ph_mat4_apply_point(m, corner));
    }
    CHECK_ALIKE(ph_box_transform(m, box), round, 1e-6);
    CHECK_ALIKE(ph_box_transform(m, ph_box_empty()), ph_box_empty(), 0);
  }
}

Test(box, merges_overlaps_and_contains) {
  ph_box a = {{0, 0, 0}, {1, 1, 1}}, touching = {{1, -1, 0}, {3, 0, 5}},
         apart = {{0, 0, 2}, {1, 1, 3}};
  CHECK_ALIKE(ph_box_merge(a, touching), ((ph_box){{0, -1, 0}, {3, 1, 5}}), 0);
  CHECK_ALIKE(ph_box_merge(ph_box_empty(), a), a, 0);
  CHECK_ALIKE(ph_box_center(touching), ((ph_vec3){2, -0.5F, 2.5F}), 0);
  cr_assert(ph_box_overlaps(a, touching) && ph_box_overlaps(touching, a));
  cr_assert(!ph_box_overlaps(a, apart) && !ph_box_overlaps(a, ph_box_empty()));
  cr_assert(ph_box_contains(a, a.max) && !ph_box_contains(a, apart.min));
}

Test(arithmetic, coordinate_by_coordinate) {
  ph_vec2 p = {1, -4}, q = {2, 8};
  ph_vec3 u = {1, -4, 6}, v = {2, 8, 3};
  ph_vec4 a = {1, -4, 6, 0}, b = {2, 8, 3, -1};
  cr_assert(ph_clamp(5, 0, 1) == 1 && ph_clamp(-5, 0, 1) == 0 && isnan(ph_clamp(NAN, 0, 1)));
  CHECK_ALIKE(ph_vec2_clamp((ph_vec2){0, 9}, p, q), ((ph_vec2){1, 8}), 0);
  CHECK_ALIKE(ph_vec3_clamp(u, (ph_vec3){0, 0, 0}, v), ((ph_vec3){1, 0, 3}), 0);
  CHECK_ALIKE(ph_vec4_clamp(b, ph_vec4_min(a, b), a), ((ph_vec4){1, -4, 3, -1}), 0);
  CHECK_ALIKE(ph_vec2_min(p, ph_vec2_negate(q)), ((ph_vec2){-2, -8}), 0);
  CHECK_ALIKE(ph_vec2_max(p, q), q, 0);
  CHECK_ALIKE(ph_vec4_max(a, ph_vec4_negate(b)), ((ph_vec4){1, -4, 6, 1}), 0);
  CHECK_ALIKE(ph_vec2_div(ph_vec2_mul(p, q), q), p, 0);
  CHECK_ALIKE(ph_vec3_div(u, v), ((ph_vec3){0.5F, -0.5F, 2}), 0);
  CHECK_ALIKE(ph_vec4_div(ph_vec4_mul(a, b), b), a, 0);
  CHECK_ALIKE(ph_vec3_reflect(u, (ph_vec3){0, 1, 0}), ((ph_vec3){1, 4, 6}), 0);
}

Test(arithmetic, lengths_in_two_and_four_dimensions_at_any_scale) {
  ph_vec4 v = {1, 2, 2, 4}, tiny = ph_vec4_scale(v, 0x1p-140F);
  cr_assert_eq(ph_vec2_distance((ph_vec2){1, 1}, (ph_vec2){4, 5}), 5);
  cr_assert_eq(ph_vec4_length(tiny), 0x5p-140F);
  cr_assert_eq(ph_vec4_distance(v, ph_vec4_negate(v)), 10);
  CHECK_ALIKE(VALUE(ph_vec4_normalize(tiny)), ((ph_vec4){0.2F, 0.4F, 0.4F, 0.8F}), 0);
  CHECK_STATUS(ph_vec4_normalize(ph_vec4_scale(v, 0)), PH_ERROR_ZERO_VECTOR);
}

Test(quaternion, arithmetic_inverse_and_nlerp) {
  for (int i = 0; i < 500; i++) {
    ph_quat a = random_turn(), b = random_turn(), longer = ph_quat_add(a, a);
    CHECK_ALIKE(ph_quat_sub(longer, a), a, 0);
    CHECK_NEAR(ph_quat_length(longer), 2, 3e-7);
    CHECK_NEAR(ph_quat_dot(a, longer), 2, 6e-7);
    CHECK_ALIKE(ph_quat_mul(VALUE(ph_quat_inverse(longer)), a), ph_quat_identity(), 3e-7);
    CHECK_ALIKE(VALUE(ph_quat_nlerp(a, b, 0.5F)), VALUE(ph_quat_slerp(a, b, 0.5F)), 3e-7);
  }
}
