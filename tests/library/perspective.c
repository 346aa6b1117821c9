#include "cameras.h"

Test(perspective, horizontal_angle_reaches_the_side_edges) {
  for (int i = 0; i < 10 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float fov_x = uniform(0.1, 3);
    float aspect = uniform(0.3, 3);
    float z_near = power_of_ten(-30, 30);
    ph_mat4 m = must(ph_perspective_fov_x(fov_x, aspect, z_near, 8 * z_near, c));
    double r = z_near * tan(fov_x / 2.0);
    CHECK_POINT(drawn(m, r, r / aspect, z_near, c), 1, 1, depth_of_near(c), 1e-6);
    CHECK_POINT(drawn(m, -8 * r, 0, 8.0 * z_near, c), -1, 0, depth_of_far(c), 1e-6);
  }
}

Test(perspective, the_two_fields_of_view_describe_one_picture) {
  CHECK_NEAR(VALUE(ph_fov_y_from_x(1.5707964F, 16.0F / 9)), 1.0247790, 1e-6);
  CHECK_NEAR(VALUE(ph_fov_x_from_y(1e-30F, 2)), 2e-30, 1e-36);
  for (int i = 0; i < 200; i++) {
    float fov_y = uniform(0.1, 3);
    float aspect = uniform(0.3, 3);
    float fov_x = VALUE(ph_fov_x_from_y(fov_y, aspect));
    CHECK_NEAR(tan(fov_x / 2.0) / tan(fov_y / 2.0), aspect, 2e-5);
    CHECK_NEAR(VALUE(ph_fov_y_from_x(fov_x, aspect)), fov_y, 1e-6);
  }
}

Test(perspective, each_half_angle_reaches_its_own_edge) {
  for (int i = 0; i < 10 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float left = i % 3 ? uniform(-1.3, 0.3) : 0;
    float right = uniform(0.6, 1.3);
    float down = uniform(-1.3, -0.6);
    float up = uniform(-0.3, 1.3);
    ph_mat4 m = must(ph_perspective_half_angles(left, right, down, up, 2, 4, c));
    CHECK_POINT(drawn(m, 2 * tanf(left), 2 * tanf(down), 2, c), -1, -1, depth_of_near(c), 2e-6);
    CHECK_POINT(drawn(m, 4 * tanf(right), 4 * tanf(up), 4, c), 1, 1, depth_of_far(c), 2e-6);
  }
}

Test(perspective, every_kind_takes_an_infinite_far) {
  ph_physical_camera camera = {50, {36, 24}, {0, 0}, PH_GATE_FILL};
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_screen screen = {{-1, -1, 3 * ahead_z(c)}, {1, -1, 3 * ahead_z(c)}, {-1, 1, 3 * ahead_z(c)}};
    ph_mat4 kinds[] = {must(ph_perspective_fov_x(1, 2, 1, INFINITY, c)),
                       must(ph_perspective_half_angles(-1, 1, -1, 1, 1, INFINITY, c)),
                       must(ph_physical_projection(camera, 2, 1, INFINITY, c)),
                       must(ph_off_axis_projection(screen, (ph_vec3){0, 0, 0}, 1, INFINITY, c))};
    for (size_t k = 0; k < COUNT(kinds); k++) {
      CHECK_POINT(drawn(kinds[k], 0, 0, 1, c), 0, 0, depth_of_near(c), 0);
      CHECK_POINT(drawn(kinds[k], 0, 0, 2, c), 0, 0, (depth_of_near(c) + depth_of_far(c)) / 2, 0);
      CHECK_POINT(transform(kinds[k], 0, 0, ahead_z(c), 0), 0, 0, depth_of_far(c), 0);
    }
  }
}

Test(perspective, pinhole_flattens_along_rays_through_the_eye) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    double z = ahead_z(c);
    CHECK_POINT(land(must(ph_pinhole(2, c)), 4, -12, 8 * z), 1, -3, 2 * z, 0);
    CHECK_POINT(land(must(ph_pinhole(1e-30F, c)), 3, 1, z), 3e-30, 1e-30, 1e-30 * z, 1e-36);
  }
}

Test(perspective, frustum_is_normalisation_times_warp) {
  for (int i = 0; i < 10 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_mat4 warp = must(ph_perspective_warp(2, 10, c));
    ph_mat4 box = must(ph_ortho(-1, 3, -2, 1, 2, 10, c));
    ph_mat4 frustum = must(ph_frustum(-1, 3, -2, 1, 2, 10, c));
    ph_vec3 v = random_vec3(3);
    point p = {v.x, v.y, ahead_z(c) * (5 + v.z), 1};
    point direct = moved_by(frustum, p);
    CHECK_POINT(moved_by(box, moved_by(warp, p)), direct.x, direct.y, direct.z, 1e-6);
    CHECK_POINT(land(warp, 15, 5, 10 * ahead_z(c)), 3, 1, 10 * ahead_z(c), 1e-6);
  }
}

Test(perspective, names_the_cause) {
  ph_convention c = PH_OPENGL;
  CHECK_STATUS(ph_fov_y_from_x(90, 1), PH_ERROR_FOV);
  CHECK_STATUS(ph_fov_y_from_x(1, 0), PH_ERROR_ASPECT);
  CHECK_STATUS(ph_fov_x_from_y(0, 1), PH_ERROR_FOV);
  CHECK_STATUS(ph_fov_x_from_y(1, -1), PH_ERROR_ASPECT);
  CHECK_STATUS(ph_fov_x_from_y(1, 1e30F), PH_ERROR_OUT_OF_RANGE);
  CHECK_REFUSED(ph_perspective_fov_x(90, 1, 1, 2, c), PH_ERROR_FOV);
  CHECK_REFUSED(ph_perspective_fov_x(1, 0, 1, 2, c), PH_ERROR_ASPECT);
  CHECK_REFUSED(ph_perspective_fov_x(1, 1, 0, 2, c), PH_ERROR_DEPTH_RANGE);
  CHECK_REFUSED(ph_perspective_half_angles(-1, 1.6F, -1, 1, 1, 2, c), PH_ERROR_FOV);
  CHECK_REFUSED(ph_perspective_half_angles(1, 1, -1, 1, 1, 2, c), PH_ERROR_ZERO_EXTENT);
  CHECK_REFUSED(ph_pinhole(0, c), PH_ERROR_NOT_POSITIVE);
  CHECK_REFUSED(ph_pinhole(1e-40F, c), PH_ERROR_OUT_OF_RANGE);
  CHECK_REFUSED(ph_perspective_warp(1, 1, c), PH_ERROR_DEPTH_RANGE);
  CHECK_REFUSED(ph_perspective_warp(1, INFINITY, c), PH_ERROR_NOT_FINITE);
}

Test(physical, a_50_mm_lens_sees_27_degrees_of_a_24_mm_sensor_in_any_unit) {
  for (int i = 0; i < 100; i++) {
    float unit = power_of_ten(-36, 36);
    CHECK_NEAR(VALUE(ph_fov_from_focal_length(50 * unit, 24 * unit)), 0.47108996, 1e-7);
    CHECK_NEAR(VALUE(ph_focal_length_from_fov(0.47108996F, 24 * unit)) / unit, 50, 2e-5);
  }
}

Test(physical, the_sensor_lands_where_the_fit_says) {
  /* Where the top right corner of a 3 : 2 sensor lands. */
  static const struct {
    ph_gate_fit fit;
    float aspect;
    double x, y;
  } cases[] = {{PH_GATE_FILL, 3, 1, 2},       {PH_GATE_FILL, 0.75F, 2, 1},
               {PH_GATE_OVERSCAN, 3, 0.5, 1}, {PH_GATE_OVERSCAN, 0.75F, 1, 0.5},
               {PH_GATE_VERTICAL, 3, 0.5, 1}, {PH_GATE_VERTICAL, 0.75F, 2, 1},
               {PH_GATE_HORIZONTAL, 3, 1, 2}, {PH_GATE_HORIZONTAL, 0.75F, 1, 0.5},
               {PH_GATE_NONE, 3, 1, 1},       {PH_GATE_NONE, 0.75F, 1, 1}};
  for (int i = 0; i < (int)COUNT(cases) * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    int k = i / CONVENTIONS;
    float unit = power_of_ten(-30, 30);
    ph_physical_camera camera = {50 * unit, {36 * unit, 24 * unit}, {0.25F, -1}, cases[k].fit};
    ph_mat4 m = must(ph_physical_projection(camera, cases[k].aspect, 50, 100, c));
    CHECK_POINT(drawn(m, 18, -48, 100, c), 0, 0, depth_of_far(c), 1e-6);
    CHECK_POINT(drawn(m, 9 + 18, -24 + 12, 50, c), cases[k].x, cases[k].y, depth_of_near(c), 1e-6);
  }
}

Test(physical, a_sliver_of_a_shifted_sensor_is_not_refused) {
  ph_physical_camera camera = {1, {2, 2}, {0.5F, 0}, PH_GATE_VERTICAL};
  ph_mat4 m = must(ph_physical_projection(camera, 1e-25F, 1, 2, PH_OPENGL));
  CHECK_POINT(land(m, 1, 1, -1), 0, 1, -1, 0);
}

Test(physical, names_the_cause) {
  ph_convention c = PH_OPENGL;
  ph_physical_camera good = {50, {36, 24}, {0, 0}, PH_GATE_FILL};
  ph_physical_camera flat = {50, {36, 0}, {0, 0}, PH_GATE_FILL};
  ph_physical_camera unfit = {50, {36, 24}, {0, 0}, (ph_gate_fit)5};
  CHECK_REFUSED(ph_physical_projection(flat, 1, 1, 2, c), PH_ERROR_NOT_POSITIVE);
  CHECK_REFUSED(ph_physical_projection(unfit, 1, 1, 2, c), PH_ERROR_BAD_CHOICE);
  CHECK_REFUSED(ph_physical_projection(good, 0, 1, 2, c), PH_ERROR_ASPECT);
  CHECK_REFUSED(ph_physical_projection(good, 1, 0, 2, c), PH_ERROR_DEPTH_RANGE);
  CHECK_STATUS(ph_fov_from_focal_length(0, 24), PH_ERROR_NOT_POSITIVE);
  CHECK_STATUS(ph_focal_length_from_fov(4, 24), PH_ERROR_FOV);
  CHECK_STATUS(ph_focal_length_from_fov(1e-30F, 1e30F), PH_ERROR_OUT_OF_RANGE);
}
