#include "helpers.h"

static ph_mat4 stretched(float x, float y, float z) {
  return ph_mat4_mul(random_rigid(),
                     ph_mat4_mul(ph_mat4_scale((ph_vec3){x, y, z}), random_rigid()));
}

Test(affine_inverse, has_no_threshold_on_the_determinant) {
  const float scales[] = {0.1F, 1e-16F, 1e-37F, -1e37F};
  for (size_t i = 0; i < COUNT(scales); i++) {
    ph_mat4 m =
        ph_mat4_mul(random_rigid(), ph_mat4_scale((ph_vec3){scales[i], scales[i], scales[i]}));
    CHECK_NEAR(residual(m, must(ph_mat4_inverse_affine(m))), 0, 5e-7);
    CHECK_NEAR(ph_mat4_determinant(m) / pow(scales[i], 3), 1, 1e-6);
  }
  ph_mat4 far_away = ph_mat4_translate((ph_vec3){1e9F, -1e9F, 1e9F});
  cr_assert_eq(residual(far_away, must(ph_mat4_inverse_affine(far_away))), 0);
  cr_assert_eq(residual(far_away, must(ph_mat4_inverse_rigid(far_away))), 0);
}

Test(affine_inverse, refuses_what_is_flat_but_for_rounding) {
  for (int i = 0; i < 3000; i++) {
    ph_mat4 sun =
        must(ph_shadow((ph_plane){random_vec3(1), 1}, ph_vec4_from_vec3(random_vec3(1), 0)));
    CHECK_STATUS(ph_mat4_inverse_affine(sun), PH_ERROR_SINGULAR);
    CHECK_STATUS(ph_mat4_inverse_affine(stretched(1, 0, 2)), PH_ERROR_SINGULAR);
    CHECK_STATUS(ph_mat4_inverse_affine(stretched(1, 0, 0)), PH_ERROR_SINGULAR);
    CHECK_STATUS(ph_normal_matrix(stretched(0, 1, 0)), PH_ERROR_SINGULAR);
  }
  CHECK_REFUSED(ph_mat4_inverse_affine(must(ph_perspective(1, 1, 1, 3, PH_OPENGL))),
                PH_ERROR_WRONG_FORM);
}

Test(affine_inverse, accepts_a_sheet_and_a_needle_that_lie_askew) {
  for (int i = 0; i < 2000; i++) {
    ph_mat4 m = stretched(1, i % 2 ? 1 : 1e-4F, 1e-4F);
    CHECK_NEAR(residual(m, must(ph_mat4_inverse_affine(m))), 0, 4e-3);
  }
}

Test(rigid_inverse, undoes_a_view_and_refuses_a_scaling) {
  for (int i = 0; i < 2000; i++) {
    ph_vec3 eye = random_vec3(1);
    ph_mat4 view =
        must(ph_look_at(eye, random_vec3(1), random_vec3(1), convention(i % CONVENTIONS)));
    ph_mat4 camera = must(ph_mat4_inverse_rigid(view));
    CHECK_POINT(land(camera, 0, 0, 0), eye.x, eye.y, eye.z, 5e-7);
    CHECK_NEAR(residual(camera, view), 0, 5e-7);
  }
  CHECK_REFUSED(ph_mat4_inverse_rigid(stretched(1, 1, 1.01F)), PH_ERROR_WRONG_FORM);
}

Test(normal_matrix, keeps_normals_perpendicular_and_outward_even_in_a_mirror) {
  for (int i = 0; i < 2000; i++) {
    ph_mat4 m = stretched(i % 2 ? 3 : -3, 1, 0.5F);
    ph_vec3 outward = random_direction(), tangent = ph_vec3_cross(outward, random_direction());
    ph_vec3 normal = ph_mat4_apply_point(must(ph_normal_matrix(m)), outward);
    CHECK_NEAR(ph_vec3_dot(normal, ph_mat4_apply_direction(m, tangent)), 0, 2e-6);
    CHECK_NEAR(ph_vec3_dot(normal, ph_mat4_apply_direction(m, outward)), 1, 2e-6);
  }
}

Test(apply_plane, points_keep_their_height) {
  for (int i = 0; i < 2000; i++) {
    ph_mat4 m = stretched(i % 2 ? 3 : -3, 1, 0.5F);
    ph_plane plane = {random_vec3(1), uniform(-1, 1)};
    ph_plane moved = VALUE(ph_mat4_apply_plane(m, plane));
    ph_vec3 p = random_vec3(1);
    CHECK_NEAR(ph_vec3_dot(moved.normal, ph_mat4_apply_point(m, p)) + moved.d,
               ph_vec3_dot(plane.normal, p) + plane.d, 5e-6);
  }
}
