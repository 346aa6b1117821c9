#include "helpers.h"

static const ph_convention REVERSED = {.zero_to_one = true, .reversed_z = true};

Test(depth, at_known_distances) {
  CHECK_NEAR(VALUE(ph_depth_from_distance(1, 1, INFINITY, PH_DIRECT3D)), 0, 0);
  CHECK_NEAR(VALUE(ph_depth_from_distance(2, 1, INFINITY, PH_DIRECT3D)), 0.5, 0);
  CHECK_NEAR(VALUE(ph_depth_from_distance(1, 1, 3, REVERSED)), 1, 0);
  CHECK_NEAR(VALUE(ph_depth_from_distance(1.5F, 1, 3, REVERSED)), 0.5, 0);
  CHECK_NEAR(VALUE(ph_depth_from_distance(3, 1, 3, REVERSED)), 0, 0);
  CHECK_NEAR(VALUE(ph_depth_to_distance(0.5F, 1, 3, PH_METAL)), 1.5, 0);
  CHECK_NEAR(VALUE(ph_log_depth_from_distance(10, 1, 1e4F, PH_METAL)), 0.25, 0);
  CHECK_NEAR(VALUE(ph_log_depth_to_distance(0.25F, 1, 1e4F, REVERSED)), 1000, 0);
}

Test(depth, is_what_the_perspective_gives_and_comes_back_at_any_scale) {
  for (int i = 0; i < 3200; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float n = power_of_ten(-35, 35), f = i % 3 ? 20 * n : INFINITY, distance = n * uniform(1, 20);
    ph_vec3 p = {0, 0, distance * ph_convention_forward_z(c)};
    ph_vec3 device = VALUE(ph_project(must(ph_perspective(1, 1, n, f, c)), p, (ph_rect){0, 0, 1, 1},
                                      PH_ORIGIN_LOWER_LEFT, c));
    float depth = VALUE(ph_depth_from_distance(distance, n, f, c));
    CHECK_NEAR(depth, device.z, 3e-7);
    CHECK_NEAR(VALUE(ph_depth_to_distance(depth, n, f, c)) / distance, 1, 1e-6);
    float logarithmic = VALUE(ph_log_depth_from_distance(distance, n, 20 * n, c));
    CHECK_NEAR(VALUE(ph_log_depth_to_distance(logarithmic, n, 20 * n, c)) / distance, 1, 3e-7);
  }
}

Test(depth, reversed_keeps_a_floats_precision_far_away) {
  for (int i = 0; i < 1000; i++) {
    float distance = power_of_ten(0, 30);
    float depth = VALUE(ph_depth_from_distance(distance, 0.05F, INFINITY, REVERSED));
    CHECK_NEAR(VALUE(ph_depth_to_distance(depth, 0.05F, INFINITY, REVERSED)) / distance, 1, 2e-7);
  }
}

Test(depth, resolution_is_one_step_of_the_buffer) {
  for (int i = 0; i < 1000; i++) {
    float distance = uniform(2, 100), step = 1.0F / 255;
    float nearer = distance - VALUE(ph_depth_resolution(distance, 1, 100, step));
    CHECK_NEAR(VALUE(ph_depth_from_distance(nearer, 1, 100, REVERSED)),
               VALUE(ph_depth_from_distance(distance, 1, 100, REVERSED)) + step, 2e-7);
  }
}

Test(depth, names_the_cause) {
  CHECK_STATUS(ph_depth_from_distance(0, 1, 3, PH_METAL), PH_ERROR_BEHIND_EYE);
  CHECK_STATUS(ph_depth_from_distance(1, 3, 3, PH_METAL), PH_ERROR_DEPTH_RANGE);
  CHECK_STATUS(ph_depth_to_distance(0, 1, INFINITY, REVERSED), PH_ERROR_AT_INFINITY);
  CHECK_STATUS(ph_depth_to_distance(2, 1, 3, PH_METAL), PH_ERROR_BEHIND_EYE);
  CHECK_STATUS(ph_depth_resolution(2, 1, 3, 0), PH_ERROR_NOT_POSITIVE);
  CHECK_STATUS(ph_log_depth_from_distance(2, 1, INFINITY, PH_METAL), PH_ERROR_NOT_FINITE);
  CHECK_STATUS(ph_log_depth_to_distance(1e9F, 1, 3, PH_METAL), PH_ERROR_OUT_OF_RANGE);
}
