#include "cameras.h"

static void check_inverse(ph_mat4 m, ph_mat4 inverse) {
  CHECK_NEAR(residual(m, inverse), 0, 2e-6);
  CHECK_NEAR(residual(inverse, m), 0, 2e-6);
}

Test(projection_inverse, undoes_every_kind_of_projection) {
  ph_screen leaning = {{0, 0, 0}, {2, 0.5F, 0}, {1, 2, 0.5F}};
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 off_axis = must(ph_off_axis_projection(leaning, (ph_vec3){1, 0, 3}, 1, 10, c));
    ph_plane mirror = {{0.3F, -0.2F, ahead_z(c)}, -3};
    ph_mat4 kinds[] = {must(ph_frustum(-1, 2, -3, 1, 1, 10, c)),
                       must(ph_perspective(1, 1.5F, 1, INFINITY, c)), off_axis,
                       must(ph_oblique_near(off_axis, mirror, c))};
    for (size_t k = 0; k < COUNT(kinds); k++) {
      check_inverse(kinds[k], must(ph_perspective_inverse(kinds[k])));
    }
    ph_mat4 box = must(ph_ortho(-1, 2, 3, -1, -2, 10, c));
    check_inverse(box, must(ph_ortho_inverse(box)));
  }
}

Test(projection_inverse, takes_corners_back_at_any_scale) {
  for (int i = 0; i < 10 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float s = power_of_ten(-30, 30);
    ph_mat4 frustum = must(ph_perspective_inverse(must(ph_frustum(-s, s, 0, s, s, 3 * s, c))));
    ph_mat4 box = must(ph_ortho_inverse(must(ph_ortho(-s, s, 0, s, s, 3 * s, c))));
    double z = 3 * s * ahead_z(c);
    CHECK_POINT(land(frustum, -1, picture_top(c), depth_of_far(c)), -3 * s, 3 * s, z, 3e-6 * s);
    CHECK_POINT(land(box, -1, picture_top(c), depth_of_far(c)), -s, s, z, 3e-6 * s);
  }
}

Test(projection_inverse, half_depth_between_1_and_3_is_at_distance_one_and_a_half) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 inverse = must(ph_perspective_inverse(must(ph_perspective(1, 1, 1, 3, c))));
    CHECK_POINT(land(inverse, 0, 0, (lowest_depth(c) + 1) / 2), 0, 0, 1.5 * ahead_z(c), 1e-6);
  }
}

Test(projection_inverse, names_the_cause) {
  ph_mat4 frustum = must(ph_perspective(1, 1, 1, 3, PH_OPENGL));
  ph_mat4 moved = ph_mat4_mul(frustum, ph_mat4_translate((ph_vec3){1, 0, 0}));
  CHECK_REFUSED(ph_perspective_inverse(moved), PH_ERROR_WRONG_FORM);
  CHECK_REFUSED(ph_perspective_inverse(ph_mat4_identity()), PH_ERROR_WRONG_FORM);
  CHECK_REFUSED(ph_perspective_inverse(must(ph_pinhole(1, PH_OPENGL))), PH_ERROR_SINGULAR);
  CHECK_REFUSED(ph_ortho_inverse(frustum), PH_ERROR_WRONG_FORM);
  CHECK_REFUSED(ph_ortho_inverse(ph_mat4_scale((ph_vec3){1, 1, 0})), PH_ERROR_SINGULAR);
  CHECK_REFUSED(ph_ortho_inverse(ph_mat4_scale((ph_vec3){1e-40F, 1, 1})), PH_ERROR_OUT_OF_RANGE);
}
