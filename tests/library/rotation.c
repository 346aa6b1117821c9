#include "helpers.h"

static void check_arrives(ph_vec3 from, ph_vec3 to) {
  ph_mat4 m = must(ph_rotation_between(from, to));
  double a = length(from.x, from.y, from.z);
  double b = length(to.x, to.y, to.z);
  CHECK_POINT(land(m, from.x / a, from.y / a, from.z / a), to.x / b, to.y / b, to.z / b, 2e-7);
  CHECK_NEAR(orthonormal_error(m), 0, 2e-7);
  CHECK_NEAR(handedness(m), 1, 1e-6);
}

Test(rotate, a_third_of_a_turn_about_the_diagonal_cycles_the_axes) {
  for (int i = 0; i < 100; i++) {
    float size = power_of_ten(-44, 38);
    ph_mat4 m = must(ph_mat4_rotate((ph_vec3){size, size, size}, 2.0943951F));
    CHECK_POINT(land(m, 1, 2, 3), 3, 1, 2, 1e-6);
    CHECK_NEAR(orthonormal_error(must(ph_mat4_rotate(random_vec3(1), size))), 0, 2e-7);
  }
  CHECK_REFUSED(ph_mat4_rotate((ph_vec3){0, 0, 0}, 1), PH_ERROR_ZERO_VECTOR);
}

Test(rotation_between, arrives_at_any_scale) {
  for (int i = 0; i < 3000; i++) {
    check_arrives(random_vec3(power_of_ten(-40, 38)), random_vec3(power_of_ten(-40, 38)));
  }
}

Test(rotation_between, arrives_when_nearly_parallel_or_opposite) {
  for (int i = 0; i < 6000; i++) {
    ph_vec3 from = random_vec3(1);
    ph_vec3 along = ph_vec3_scale(from, i % 3 == 0 ? -1 : uniform(-3, 3));
    check_arrives(from, ph_vec3_add(along, random_vec3(power_of_ten(-10, -2))));
  }
}

Test(rotation_between, makes_a_half_turn_between_opposites) {
  const ph_vec3 vectors[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {1e-40F, 0, 1e30F}};
  for (size_t i = 0; i < COUNT(vectors); i++) {
    check_arrives(vectors[i], ph_vec3_scale(vectors[i], -7));
  }
}

Test(rotation_between, turns_about_the_common_normal) {
  ph_mat4 m = must(ph_rotation_between((ph_vec3){2, 0, 0}, (ph_vec3){0, 3, 0}));
  CHECK_POINT(land(m, 0, 1, 5), -1, 0, 5, 1e-7);
  CHECK_REFUSED(ph_rotation_between((ph_vec3){1, 0, 0}, (ph_vec3){0, 0, 0}), PH_ERROR_ZERO_VECTOR);
}

Test(trackball, the_point_held_follows_the_pointer) {
  ph_mat4 m = must(ph_trackball((ph_vec2){0, 0}, (ph_vec2){0.8F, 0}));
  CHECK_POINT(land(m, 0, 0, 1), 0.8, 0, 0.6, 1e-7);
  CHECK_POINT(land(m, 0, 1, 0), 0, 1, 0, 1e-7);
  m = must(ph_trackball((ph_vec2){0, -1}, (ph_vec2){0, 1}));
  CHECK_POINT(land(m, 0, -1, 0), 0, 1, 0, 1e-7);
}

Test(trackball, a_drag_of_next_to_nothing_is_next_to_the_identity) {
  for (int i = 0; i < 1000; i++) {
    ph_vec2 p = {uniform(-2, 2), uniform(-2, 2)};
    CHECK_NEAR(distance_from_identity(must(ph_trackball(p, p))), 0, 1e-15);
  }
  ph_mat4 m = must(ph_trackball((ph_vec2){0, 0}, (ph_vec2){1e-8F, 0}));
  CHECK_POINT(land(m, 0, 0, 1), 1e-8, 0, 1, 1e-14);
}

Test(trackball, has_no_jump_at_the_rim_and_rolls_outside) {
  ph_mat4 m = must(ph_trackball((ph_vec2){1 - FLT_EPSILON, 0}, (ph_vec2){1 + FLT_EPSILON, 0}));
  CHECK_NEAR(distance_from_identity(m), 0, 1e-3);
  m = must(ph_trackball((ph_vec2){3, 0}, (ph_vec2){0, 1e30F}));
  CHECK_POINT(land(m, 1, 0, 2), 0, 1, 2, 1e-7);
}
