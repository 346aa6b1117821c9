#include "helpers.h"

Test(arithmetic, angles_and_the_ends_of_a_lerp_are_exact) {
  cr_assert_eq(ph_radians(180), (float)M_PI);
  cr_assert_eq(ph_degrees((float)M_PI / 2), 90);
  cr_assert_eq(ph_lerp(1e20F, 0.1F, 1), 0.1F);
  cr_assert_eq(ph_lerp(0.1F, 1e20F, 0), 0.1F);
  cr_assert_eq(ph_lerp(-FLT_MAX, FLT_MAX, 0.5F), 0);
}

Test(arithmetic, in_two_dimensions) {
  ph_vec2 a = {3, 4}, b = {-1, 2};
  CHECK_ALIKE(ph_vec2_sub(ph_vec2_add(a, b), ph_vec2_scale(b, 3)), ((ph_vec2){5, 0}), 0);
  cr_assert(ph_vec2_dot(a, b) == 5 && ph_vec2_cross(a, b) == 10 && ph_vec2_length(a) == 5);
  CHECK_ALIKE(VALUE(ph_vec2_normalize((ph_vec2){3e-23F, 4e-23F})), ((ph_vec2){0.6F, 0.8F}), 1e-7);
}

Test(arithmetic, in_three_and_four_dimensions) {
  ph_vec3 a = {1, 5, -3}, b = {4, 1, -3};
  CHECK_ALIKE(ph_vec3_mul(a, ph_vec3_negate(b)), ((ph_vec3){-4, -5, -9}), 0);
  CHECK_ALIKE(ph_vec3_min(a, (ph_vec3){4, 1, NAN}), ((ph_vec3){1, 1, -3}), 0);
  CHECK_ALIKE(ph_vec3_max(a, (ph_vec3){4, 1, NAN}), ((ph_vec3){4, 5, -3}), 0);
  cr_assert_eq(ph_vec3_distance(a, b), 5);
  ph_vec4 p = ph_vec4_from_vec3(a, 1), q = ph_vec4_from_vec3(b, 5);
  CHECK_ALIKE(ph_vec4_lerp(p, q, 0.25F), ((ph_vec4){1.75F, 4, -3, 2}), 0);
  CHECK_ALIKE(ph_vec4_xyz(ph_vec4_sub(q, p)), ((ph_vec3){3, -4, 0}), 0);
}
