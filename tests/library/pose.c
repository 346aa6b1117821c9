#include "helpers.h"

static const ph_vec3 ORIGIN = {0, 0, 0};
static const ph_vec3 Y = {0, 1, 0};

Test(look_along, keeps_its_direction_far_from_the_origin) {
  for (int i = 0; i < 2000; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 eye = random_vec3(1e9), unit = random_direction(), up = random_vec3(1);
    ph_mat4 m = must(ph_look_along(eye, ph_vec3_scale(unit, power_of_ten(-35, 38)), up, c));
    CHECK_POINT(transform(m, unit.x, unit.y, unit.z, 0), 0, 0, c.left_handed ? 1 : -1, 3e-7);
    CHECK_POINT(land(m, eye.x, eye.y, eye.z), 0, 0, 0, 200);
    CHECK(transform(m, up.x, up.y, up.z, 0).y > 0, "up points down");
    CHECK_NEAR(orthonormal_error(m), 0, 5e-7);
  }
  CHECK_REFUSED(ph_look_along(Y, ORIGIN, Y, PH_OPENGL), PH_ERROR_ZERO_VECTOR);
  CHECK_REFUSED(ph_look_along(Y, (ph_vec3){0, -1, 0}, Y, PH_OPENGL), PH_ERROR_UP_PARALLEL);
  CHECK_REFUSED(ph_look_along(Y, Y, ORIGIN, PH_OPENGL), PH_ERROR_ZERO_UP);
}

Test(look_at_tilted, leans_up_to_the_left_and_keeps_the_target) {
  for (int i = 0; i < 2000; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 eye = {uniform(-3, 3), 0, uniform(1, 3)};
    float tilt = uniform(-7, 7);
    ph_mat4 m = must(ph_look_at_tilted(eye, ORIGIN, Y, tilt, c));
    CHECK_POINT(transform(m, 0, 1, 0, 0), -sinf(tilt), cosf(tilt), 0, 3e-7);
    CHECK_POINT(land(m, 0, 0, 0), 0, 0, length(eye.x, 0, eye.z) * (c.left_handed ? 1 : -1), 2e-6);
    CHECK_NEAR(orthonormal_error(must(ph_look_at_tilted(eye, ORIGIN, random_vec3(1), tilt, c))), 0,
               5e-7);
  }
  CHECK_REFUSED(ph_look_at_tilted(Y, Y, Y, 1, PH_OPENGL), PH_ERROR_EYE_AT_TARGET);
  CHECK_REFUSED(ph_look_at_tilted(Y, ORIGIN, Y, 1, PH_OPENGL), PH_ERROR_UP_PARALLEL);
}

Test(pose, turns_then_moves_and_its_view_undoes_that) {
  ph_quat quarter_about_z = {0, 0, 5, 5};
  CHECK_POINT(land(must(ph_mat4_from_pose((ph_vec3){7, 0, 0}, quarter_about_z)), 1, 0, 2), 7, 1, 2,
              1e-6);
  for (int i = 0; i < 2000; i++) {
    ph_vec3 position = random_vec3(1);
    ph_quat orientation = random_turn();
    ph_mat4 view = must(ph_view_from_pose(position, orientation));
    CHECK_NEAR(residual(view, must(ph_mat4_from_pose(position, orientation))), 0, 3e-7);
    CHECK_NEAR(orthonormal_error(view), 0, 2e-7);
  }
  CHECK_REFUSED(ph_view_from_pose(Y, (ph_quat){0, 0, 0, 0}), PH_ERROR_ZERO_VECTOR);
}
