#include "helpers.h"

static ph_intrinsics random_intrinsics(void) {
  ph_intrinsics k = {.width = 640, .height = 480};
  k.fx = uniform(300, 900), k.fy = uniform(300, 900), k.skew = uniform(-5, 5);
  k.cx = uniform(200, 400), k.cy = uniform(200, 300);
  return k;
}

Test(opencv, each_point_lands_on_the_pixel_of_the_pinhole_model) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_intrinsics k = random_intrinsics();
    ph_mat4 pose = random_rigid();
    pose.w.z += 5;
    ph_vec3 p = random_vec3(1);
    point v = land(pose, p.x, p.y, p.z);
    ph_mat4 m = ph_mat4_mul(must(ph_perspective_from_intrinsics(k, 0.1F, i % 3 ? 99 : INFINITY, c)),
                            ph_view_from_opencv(pose, c));
    ph_vec3 pixel = VALUE(ph_project(m, p, (ph_rect){0, 0, 640, 480}, PH_ORIGIN_UPPER_LEFT, c));
    CHECK_NEAR(pixel.x - 0.5, (k.fx * v.x + k.skew * v.y) / v.z + k.cx, 1e-3);
    CHECK_NEAR(pixel.y - 0.5, k.fy * v.y / v.z + k.cy, 1e-3);
    CHECK(pixel.z > 0 && pixel.z < 1, "case %d", i);
  }
}

Test(opencv, intrinsics_and_poses_come_back) {
  for (int i = 0; i < 160; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_intrinsics k = random_intrinsics();
    ph_mat4 m = must(ph_perspective_from_intrinsics(k, 0.1F, 99, c)), pose = random_rigid();
    CHECK_ALIKE(VALUE(ph_intrinsics_from_perspective(m, 640, 480, c)), k, 2e-4);
    CHECK_ALIKE(ph_view_to_opencv(ph_view_from_opencv(pose, c), c), pose, 0);
  }
}

Test(opencv, a_centred_camera_has_its_principal_point_between_the_middle_pixels) {
  ph_mat4 m = must(ph_perspective(ph_radians(90), 2, 1, 9, PH_VULKAN));
  CHECK_ALIKE(VALUE(ph_intrinsics_from_perspective(m, 200, 100, PH_VULKAN)),
              ((ph_intrinsics){50, 50, 99.5F, 49.5F, 0, 200, 100}), 1e-5);
}

Test(opencv, names_the_cause) {
  ph_intrinsics k = random_intrinsics();
  CHECK_REFUSED(ph_perspective_from_intrinsics(k, 0, 9, PH_OPENGL), PH_ERROR_DEPTH_RANGE);
  k.height = 0;
  CHECK_REFUSED(ph_perspective_from_intrinsics(k, 1, 9, PH_OPENGL), PH_ERROR_NOT_POSITIVE);
  ph_mat4 parallel = must(ph_ortho(-1, 1, -1, 1, 1, 9, PH_OPENGL));
  CHECK_STATUS(ph_intrinsics_from_perspective(parallel, 9, 9, PH_OPENGL), PH_ERROR_WRONG_FORM);
  ph_mat4 left_handed = must(ph_perspective(1, 1, 1, 9, PH_DIRECT3D));
  CHECK_STATUS(ph_intrinsics_from_perspective(left_handed, 9, 9, PH_OPENGL), PH_ERROR_WRONG_FORM);
}
