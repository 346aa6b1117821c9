#include "helpers.h"

static ph_mat4 matrix_of(ph_quat q) { return must(ph_mat4_from_quat(q)); }

Test(angle, keeps_its_digits_from_nothing_to_half_a_turn_at_any_scale) {
  for (int i = 0; i < 3000; i++) {
    double small = power_of_ten(-20, 0), goal = i % 2 ? small : PH_IMPL_PI - small;
    float s = ldexpf(1, (int)uniform(-50, 120));
    ph_vec3 b = {(i % 2 ? s : -s) * (float)cos(small), 0, s * (float)sin(small)};
    CHECK_NEAR(VALUE(ph_vec3_angle((ph_vec3){power_of_ten(-44, 38), 0, 0}, b)), goal, 2e-7 * goal);
  }
  ph_vec3 v = {0.1F, 0.7F, -0.3F};
  cr_assert_eq(VALUE(ph_vec3_angle(v, v)), 0);
  cr_assert_eq(VALUE(ph_vec3_angle(v, ph_vec3_negate(v))), (float)PH_IMPL_PI);
  CHECK_STATUS(ph_vec3_angle(v, (ph_vec3){0, 0, 0}), PH_ERROR_ZERO_VECTOR);
}

Test(trackball, gives_one_turn_as_a_matrix_a_quaternion_and_an_angle) {
  for (int i = 0; i < 3000; i++) {
    ph_vec4 v = random_vec4(1.5);
    ph_vec2 from = {v.x, v.y}, to = {v.z, v.w};
    if (i % 10 < 2) to = ph_vec2_scale(from, i % 10 ? 1 : -1);
    ph_mat4 m = must(ph_trackball(from, to));
    ph_axis_angle turn = VALUE(ph_trackball_axis_angle(from, to));
    CHECK_ALIKE(matrix_of(VALUE(ph_trackball_quat(from, to))), m, 4e-7);
    CHECK_ALIKE(must(ph_mat4_rotate(turn.axis, turn.angle)), m, 4e-7);
  }
  CHECK_ALIKE(VALUE(ph_trackball_axis_angle((ph_vec2){0, 0}, (ph_vec2){1e-8F, 0})),
              ((ph_axis_angle){{0, 1, 0}, 1e-8F}), 1e-15);
}

Test(quaternion, between_two_directions_arrives_even_at_the_opposite_one) {
  for (int i = 0; i < 3000; i++) {
    ph_vec3 from = random_direction(), to = random_direction();
    if (i % 3) to = ph_vec3_add(ph_vec3_negate(from), ph_vec3_scale(to, i % 2 ? 0 : 1e-6F));
    ph_quat q = VALUE(ph_quat_between(ph_vec3_scale(from, 0x1p-100F), to));
    CHECK_ALIKE(ph_quat_apply(q, from), VALUE(ph_vec3_normalize(to)), 5e-7);
  }
}

Test(quaternion, that_looks_along_a_direction_gives_that_view) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 eye = random_vec3(1), forward = random_vec3(9), up = random_vec3(1);
    CHECK_ALIKE(must(ph_view_from_pose(eye, VALUE(ph_quat_look_along(forward, up, c)))),
                must(ph_look_along(eye, forward, up, c)), 1e-6);
  }
  ph_vec3 up = {0, 1, 0};
  CHECK_STATUS(ph_quat_look_along(up, up, PH_OPENGL), PH_ERROR_UP_PARALLEL);
}

Test(quaternion, comes_back_from_its_axis_and_angle_and_its_rotation_vector) {
  for (int i = 0; i < 3000; i++) {
    ph_vec3 axis = random_direction();
    float angle = i % 2 ? power_of_ten(-30, 0) : 3.1415F - power_of_ten(-6, 0.4);
    ph_quat q = ph_quat_scale(VALUE(ph_quat_from_axis_angle(axis, angle)), i % 3 ? 4 : -0.5F);
    ph_axis_angle turn = VALUE(ph_quat_to_axis_angle(q));
    CHECK_ALIKE(turn.axis, axis, 2e-7);
    CHECK_NEAR(turn.angle, angle, 3e-7 * angle);
    ph_vec3 v = VALUE(ph_quat_to_rotation_vector(q));
    CHECK_ALIKE(v, ph_vec3_scale(axis, angle), 4e-7 * angle);
    CHECK_ALIKE(matrix_of(VALUE(ph_quat_from_rotation_vector(v))), matrix_of(q), 1e-6);
  }
  CHECK_ALIKE(VALUE(ph_quat_to_axis_angle(ph_quat_identity())), ((ph_axis_angle){{1, 0, 0}, 0}), 0);
  CHECK_ALIKE(VALUE(ph_quat_from_rotation_vector((ph_vec3){0, 0, 0})), ph_quat_identity(), 0);
}

/* For each order, the axes of its factors from left to right. */
static const int AXES[6][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

static ph_vec3 by_axis(const float in_order[3], int order) {
  float v[3];
  for (int k = 0; k < 3; k++) v[AXES[order][k]] = in_order[k];
  return (ph_vec3){v[0], v[1], v[2]};
}

Test(euler, is_the_product_of_three_turns_and_comes_back) {
  for (int i = 0; i < 6000; i++) {
    int order = i % 6;
    float in_order[3];
    for (int k = 0; k < 3; k++) in_order[k] = uniform(-1, 1) * (k == 1 ? 1.5F : 3.1F);
    ph_vec3 angles = by_axis(in_order, order);
    ph_mat4 m[] = {ph_mat4_rotate_x(angles.x), ph_mat4_rotate_y(angles.y),
                   ph_mat4_rotate_z(angles.z)};
    CHECK_ALIKE(m[0], must(ph_mat4_rotate((ph_vec3){1, 0, 0}, angles.x)), 1e-7);
    ph_quat q = VALUE(ph_quat_from_euler(angles, order));
    const int *axis = AXES[order];
    CHECK_ALIKE(matrix_of(q), ph_mat4_mul(m[axis[0]], ph_mat4_mul(m[axis[1]], m[axis[2]])), 5e-7);
    CHECK_ALIKE(VALUE(ph_quat_to_euler(ph_quat_scale(q, i % 5 ? 1 : -2), order)), angles, 5e-6);
  }
  CHECK_STATUS(ph_quat_to_euler(ph_quat_identity(), (ph_euler_order)6), PH_ERROR_BAD_CHOICE);
}

Test(euler, is_the_same_turn_at_and_near_the_poles) {
  for (int i = 0; i < 12000; i++) {
    int order = i % 6;
    bool at_pole = i % 5 == 0;
    float pole = ph_radians(i % 7 % 2 ? 90 : -90), off = at_pole ? 0 : power_of_ten(-8, -2);
    float in_order[3] = {0, pole * (1 - off), 0};
    in_order[0] = uniform(-3, 3), in_order[2] = uniform(-3, 3);
    ph_quat q = VALUE(ph_quat_from_euler(by_axis(in_order, order), order));
    ph_vec3 back = VALUE(ph_quat_to_euler(q, order));
    CHECK_ALIKE(matrix_of(VALUE(ph_quat_from_euler(back, order))), matrix_of(q), 1e-6);
    const float found[] = {back.x, back.y, back.z};
    CHECK_NEAR(found[AXES[order][1]], in_order[1], 5e-7);
    if (at_pole) CHECK_NEAR(found[AXES[order][2]], 0, 1e-15);
  }
}
