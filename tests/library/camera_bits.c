/* Whatever goes into a camera, a status and finite values come out. */
#include "any_bits.h"

/* The count of inputs that must be finite, when the last is a far distance. */
static int with_far(const float *f, int count) {
  return f[count - 1] == INFINITY ? count - 1 : count;
}

static void check_lenses(const float *f, ph_gate_fit fit, ph_convention c) {
  ph_physical_camera camera = {f[0], {f[1], f[2]}, {f[3], f[4]}, fit};
  CHECK_SOUND(ph_fov_y_from_x(f[0], f[1]), 2);
  CHECK_SOUND(ph_fov_x_from_y(f[0], f[1]), 2);
  CHECK_SOUND(ph_fov_from_focal_length(f[0], f[1]), 2);
  CHECK_SOUND(ph_focal_length_from_fov(f[0], f[1]), 2);
  CHECK_SOUND(ph_perspective_fov_x(f[0], f[1], f[2], f[3], c), with_far(f, 4));
  CHECK_SOUND(ph_perspective_half_angles(f[0], f[1], f[2], f[3], f[4], f[5], c), with_far(f, 6));
  CHECK_SOUND(ph_physical_projection(camera, f[5], f[6], f[7], c), with_far(f, 8));
  CHECK_SOUND(ph_pinhole(f[0], c), 1);
  CHECK_SOUND(ph_perspective_warp(f[0], f[1], c), 2);
}

static void check_drawings(const float *f, ph_side side, ph_convention c) {
  CHECK_SOUND(ph_vanishing_point(AS(ph_mat4, 0), AS(ph_vec3, 16)), 19);
  CHECK_SOUND(ph_one_point_view(AS(ph_vec3, 0), side, c), 3);
  CHECK_SOUND(ph_two_point_view(AS(ph_vec3, 0), AS(ph_vec3, 3), c), 6);
  CHECK_SOUND(ph_three_point_view(AS(ph_vec3, 0), AS(ph_vec3, 3), c), 6);
  CHECK_SOUND(ph_axonometric_view(AS(ph_vec3, 0), c), 3);
  CHECK_SOUND(ph_turntable_view(f[0], f[1], c), 2);
  CHECK_SOUND(ph_oblique(AS(ph_vec3, 0), f[3]), 4);
  CHECK_SOUND(ph_oblique_shear(AS(ph_vec3, 0), f[3]), 4);
  CHECK_SOUND(ph_oblique_receding(f[0], f[1], f[2], c), 3);
  CHECK_SOUND(ph_cavalier(f[0], f[1], c), 2);
  CHECK_SOUND(ph_cabinet(f[0], f[1], c), 2);
}

static void check_screens(const float *f, ph_convention c) {
  ph_screen screen = AS(ph_screen, 0);
  ph_vec3 eye = AS(ph_vec3, 9);
  CHECK_SOUND(ph_off_axis_view(screen, eye, c), 12);
  CHECK_SOUND(ph_off_axis_projection(screen, eye, f[12], f[13], c), with_far(f, 14));
  CHECK_SOUND(ph_off_axis_near(screen, eye, f[12], f[13]), 14);
  CHECK_SOUND(ph_off_axis_enclosing_fov(screen, eye, f[12], c), 13);
  ph_stereo_result pair = ph_stereo_pair(screen, eye, AS(ph_vec3, 14), f[12], f[13], c);
  ph_camera both[] = {pair.left, pair.right};
  CHECK(largest_difference(both, both, sizeof both) == 0, "a stereo pair has NaN or infinity");
}

static void check_matrices(const float *f, ph_convention c) {
  CHECK_SOUND(ph_oblique_near(AS(ph_mat4, 0), AS(ph_plane, 16), c), 20);
  CHECK_SOUND(ph_perspective_inverse(AS(ph_mat4, 0)), 16);
  CHECK_SOUND(ph_ortho_inverse(AS(ph_mat4, 0)), 16);
}

Test(any_bits, give_cameras_a_status_and_finite_values) {
  for (int i = 0; i < 10000; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float f[20];
    for (size_t k = 0; k < COUNT(f); k++) f[k] = i % 3 ? awkward_float() : fabsf(awkward_float());
    check_lenses(f, (ph_gate_fit)(i % 7), c);
    check_drawings(f, (ph_side)(i % 7), c);
    check_screens(f, c);
    check_matrices(f, c);
    const float perspective[20] = {f[0],  0,     f[2], 0, f[4],  f[5], f[6],  0,     f[8],  f[9],
                                   f[10], f[11], 0,    0, f[14], 0,    f[16], f[17], f[18], f[19]};
    const float parallel[20] = {f[0],  0, 0,     0,     0,     f[5], 0,     0,     0,     0,
                                f[10], 0, f[12], f[13], f[14], 1,    f[16], f[17], f[18], f[19]};
    check_matrices(perspective, c);
    check_matrices(parallel, c);
  }
}
