#include "helpers.h"

static const float NORMAL_LENGTHS[] = {1, -1, 7, 1e-35F, -1e35F};

Test(shadow, falls_away_from_the_light_whatever_the_normal) {
  for (size_t i = 0; i < COUNT(NORMAL_LENGTHS); i++) {
    ph_plane floor_at_1 = {{0, NORMAL_LENGTHS[i], 0}, -NORMAL_LENGTHS[i]};
    ph_mat4 lamp = must(ph_shadow(floor_at_1, (ph_vec4){1, 5, 0, 1}));
    CHECK_POINT(land(lamp, 2, 3, 3), 3, 1, 6, 1e-6);
    CHECK_POINT(land(lamp, 4, 1, -2), 4, 1, -2, 1e-6);
    cr_assert(land(lamp, 2, 4.9, 3).w > 0 && land(lamp, 2, 5.1, 3).w < 0);
    ph_mat4 sun = must(ph_shadow(floor_at_1, (ph_vec4){1, 2, 0, 0}));
    CHECK_POINT(land(sun, 0, 5, 3), -2, 1, 3, 1e-6);
  }
}

Test(shadow, names_the_cause) {
  ph_plane ground = {{0, 1, 0}, 0};
  CHECK_REFUSED(ph_shadow(ground, (ph_vec4){3, 0, 1, 1}), PH_ERROR_LIGHT_ON_PLANE);
  CHECK_REFUSED(ph_shadow(ground, (ph_vec4){1, 0, 0, 0}), PH_ERROR_LIGHT_ON_PLANE);
  CHECK_REFUSED(ph_shadow((ph_plane){{0, 0, 0}, 1}, (ph_vec4){0, 1, 0, 1}), PH_ERROR_ZERO_NORMAL);
}

Test(reflection, mirrors_whatever_the_normal) {
  for (size_t i = 0; i < COUNT(NORMAL_LENGTHS); i++) {
    float s = NORMAL_LENGTHS[i];
    ph_mat4 m = must(ph_reflection((ph_plane){{s, s, 0}, -2 * s}));
    CHECK_POINT(land(m, 0, 0, 5), 2, 2, 5, 1e-6);
    CHECK_POINT(land(m, 3, -1, 4), 3, -1, 4, 1e-6);
  }
}

Test(reflection, is_its_own_inverse_and_swaps_hands) {
  for (int i = 0; i < 2000; i++) {
    ph_vec3 normal = random_vec3(power_of_ten(-30, 30));
    ph_mat4 m = must(ph_reflection((ph_plane){normal, normal.x * uniform(-1, 1)}));
    CHECK_NEAR(residual(m, m), 0, 5e-7);
    CHECK_NEAR(orthonormal_error(m), 0, 2e-7);
    CHECK_NEAR(handedness(m), -1, 1e-6);
  }
}

Test(reflection, names_the_cause) {
  CHECK_REFUSED(ph_reflection((ph_plane){{0, 0, 0}, 1}), PH_ERROR_ZERO_NORMAL);
  CHECK_REFUSED(ph_reflection((ph_plane){{1e-30F, 0, 0}, 1e30F}), PH_ERROR_OUT_OF_RANGE);
}

Test(shadow, on_the_ground) {
  CHECK_POINT(land(must(ph_shadow_on_ground((ph_vec4){1, 4, 0, 1})), 2, 2, 3), 3, 0, 6, 1e-6);
  CHECK_POINT(land(must(ph_shadow_on_ground((ph_vec4){1, 2, 0, 0})), 0, 4, 3), -2, 0, 3, 1e-6);
  CHECK_REFUSED(ph_shadow_on_ground((ph_vec4){1, 0, 0, 0}), PH_ERROR_LIGHT_ON_PLANE);
}

Test(reflection, in_the_planes_of_the_axes) {
  CHECK_POINT(land(ph_reflection_yz(), 1, 2, 3), -1, 2, 3, 0);
  CHECK_POINT(land(ph_reflection_xz(), 1, 2, 3), 1, -2, 3, 0);
  CHECK_POINT(land(ph_reflection_xy(), 1, 2, 3), 1, 2, -3, 0);
}
