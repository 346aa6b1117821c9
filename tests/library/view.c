#include "helpers.h"

static const ph_vec3 ORIGIN = {0, 0, 0};
static const ph_vec3 Y = {0, 1, 0};

Test(look_at, places_eye_target_and_up_at_any_scale) {
  for (int i = 0; i < 4000; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    double size = power_of_ten(-30, 37);
    ph_vec3 eye = random_vec3(size);
    ph_vec3 target = random_vec3(size);
    ph_vec3 up = random_vec3(power_of_ten(-35, 38));
    ph_mat4 m = must(ph_look_at(eye, target, up, c));

    double distance = length(eye.x - target.x, eye.y - target.y, eye.z - target.z);
    CHECK_POINT(land(m, eye.x, eye.y, eye.z), 0, 0, 0, 1e-6 * size);
    CHECK_POINT(land(m, target.x, target.y, target.z), 0, 0, c.left_handed ? distance : -distance,
                1e-6 * size);
    point seen_up = transform(m, up.x, up.y, up.z, 0);
    CHECK_NEAR(seen_up.x, 0, 2e-7 * length(up.x, up.y, up.z));
    CHECK(seen_up.y > 0, "up points down");
    CHECK_NEAR(handedness(m), 1, 1e-6);
  }
}

Test(look_at, stays_orthonormal_until_up_is_parallel_within_rounding) {
  for (int i = 0; i < 5000; i++) {
    ph_vec3 sight = ph_vec3_normalize(random_vec3(1)).value;
    ph_vec3 side = ph_vec3_normalize(ph_vec3_cross(sight, random_vec3(1))).value;
    ph_vec3 up = ph_vec3_add(sight, ph_vec3_scale(side, power_of_ten(-6.4, -2)));
    CHECK_NEAR(orthonormal_error(must(ph_look_at(ORIGIN, sight, up, PH_OPENGL))), 0, 2e-7);
    ph_vec3 rounded = ph_vec3_scale(sight, uniform(-9, 9));
    CHECK(ph_look_at(ORIGIN, sight, rounded, PH_OPENGL).status == PH_ERROR_UP_PARALLEL, "%d", i);
  }
}

Test(look_at, names_the_cause) {
  ph_vec3 x = {1, 0, 0};
  CHECK_REFUSED(ph_look_at((ph_vec3){0, 5, 0}, ORIGIN, Y, PH_OPENGL), PH_ERROR_UP_PARALLEL);
  CHECK_REFUSED(ph_look_at(x, x, Y, PH_OPENGL), PH_ERROR_EYE_AT_TARGET);
  CHECK_REFUSED(ph_look_at(x, ORIGIN, ORIGIN, PH_OPENGL), PH_ERROR_ZERO_UP);
  CHECK_REFUSED(ph_look_at((ph_vec3){FLT_MAX, 0, FLT_MAX}, ORIGIN, Y, PH_OPENGL),
                PH_ERROR_OUT_OF_RANGE);
}
