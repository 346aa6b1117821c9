/* The views of technical drawing: multiview, axonometric, oblique, and vanishing points. */
#include "cameras.h"

static void check_rotation(ph_mat4 m) {
  CHECK_NEAR(orthonormal_error(m), 0, 5e-7);
  CHECK_NEAR(handedness(m), 1, 1e-6);
}

static double drawn_length(ph_vec4 axis) { return length(axis.x, axis.y, 0); }

Test(multiview, each_side_is_square_on_and_the_right_way_up) {
  /* Where the point 1 to the right, 2 up and 3 to the front is: right, up, towards the camera. */
  static const double seen[][3] = {[PH_SIDE_FRONT] = {1, 2, 3}, [PH_SIDE_BACK] = {-1, 2, -3},
                                   [PH_SIDE_LEFT] = {3, 2, -1}, [PH_SIDE_RIGHT] = {-3, 2, 1},
                                   [PH_SIDE_TOP] = {1, -3, 2},  [PH_SIDE_BOTTOM] = {1, 3, -2}};
  for (int i = 0; i < (int)COUNT(seen) * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    int side = i / CONVENTIONS;
    double front = -ahead_z(c);
    ph_mat4 m = must(ph_principal_view((ph_side)side, c));
    check_rotation(m);
    CHECK_POINT(land(m, 1, 2, 3 * front), seen[side][0], seen[side][1], seen[side][2] * front, 0);
  }
  CHECK_REFUSED(ph_principal_view((ph_side)6, PH_OPENGL), PH_ERROR_BAD_CHOICE);
}

static void check_axonometric(ph_mat4 m, double x, double y, double z, ph_convention c) {
  check_rotation(m);
  double unit = sqrt(2) / length(x, y, z);
  CHECK_NEAR(drawn_length(m.x), x * unit, 2e-7);
  CHECK_NEAR(drawn_length(m.y), y * unit, 2e-7);
  CHECK_NEAR(drawn_length(m.z), z * unit, 2e-7);
  CHECK(m.y.x == 0 && m.y.y > 0, "y is not drawn straight up");
  CHECK(m.x.z * ahead_z(c) < 0 && m.y.z * ahead_z(c) < 0 && m.z.z > 0,
        "the right, top and front do not all show");
}

Test(axonometric, three_two_or_no_axes_are_foreshortened_alike) {
  for (int i = 0; i < 10 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    check_axonometric(ph_isometric_view(c), 1, 1, 1, c);
    check_axonometric(ph_dimetric_view(c), 2, 2, 1, c);
    check_axonometric(ph_trimetric_view(c), 7, 8, 6, c);
    ph_vec3 ratio = ph_vec3_add(random_vec3(1), (ph_vec3){7, 7, 7});
    ratio = ph_vec3_scale(ratio, power_of_ten(-36, 36));
    check_axonometric(must(ph_axonometric_view(ratio, c)), ratio.x, ratio.y, ratio.z, c);
  }
}

Test(axonometric, one_axis_may_be_drawn_as_short_as_a_float_allows) {
  for (int i = 0; i < 300; i++) {
    ph_vec3 ratio = {0.7F, 0.7F, 0.7F};
    *(i % 3 == 0 ? &ratio.x : i % 3 == 1 ? &ratio.y : &ratio.z) = power_of_ten(-30, 0) / 2;
    check_axonometric(must(ph_axonometric_view(ratio, PH_OPENGL)), ratio.x, ratio.y, ratio.z,
                      PH_OPENGL);
  }
}

Test(axonometric, axes_slope_as_drawing_standards_and_pixel_art_have_them) {
  float degrees = (float)(180 / PH_IMPL_PI);
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    ph_mat4 isometric = ph_isometric_view(c);
    ph_mat4 dimetric = ph_dimetric_view(c);
    ph_mat4 tiles = must(ph_turntable_view(45 / degrees, 30 / degrees, c));
    CHECK_NEAR(atanf(isometric.x.y / isometric.x.x) * degrees, -30, 1e-4);
    CHECK_NEAR(atanf(dimetric.x.y / dimetric.x.x) * degrees, -7.18, 0.01);
    CHECK_NEAR(atanf(dimetric.z.y / dimetric.z.x) * degrees, 41.41, 0.01);
    CHECK_NEAR(tiles.x.y / tiles.x.x, -0.5, 1e-6);
    check_rotation(must(ph_turntable_view(1e30F, uniform(-7, 7), c)));
  }
}

Test(axonometric, names_the_cause) {
  CHECK_REFUSED(ph_axonometric_view((ph_vec3){1, 0, 1}, PH_OPENGL), PH_ERROR_NOT_POSITIVE);
  CHECK_REFUSED(ph_axonometric_view((ph_vec3){3, 4, 5}, PH_OPENGL), PH_ERROR_DOMAIN);
}

Test(oblique, points_move_along_the_direction_whatever_its_length) {
  for (int i = 0; i < 200; i++) {
    ph_vec3 v = random_vec3(1);
    v.z = i % 2 ? 1 : -0.5F;
    ph_vec3 along = ph_vec3_scale(v, power_of_ten(-30, 30));
    ph_vec3 p = random_vec3(2);
    float z0 = uniform(-2, 2);
    double x = p.x + (z0 - p.z) * v.x / v.z;
    double y = p.y + (z0 - p.z) * v.y / v.z;
    CHECK_POINT(land(must(ph_oblique(along, z0)), p.x, p.y, p.z), x, y, z0, 3e-6);
    CHECK_POINT(land(must(ph_oblique_shear(along, z0)), p.x, p.y, p.z), x, y, p.z, 3e-6);
  }
  CHECK_REFUSED(ph_oblique((ph_vec3){0, 0, 0}, 1), PH_ERROR_ZERO_VECTOR);
  CHECK_REFUSED(ph_oblique_shear((ph_vec3){1, 0, 0}, 1), PH_ERROR_PARALLEL);
  CHECK_REFUSED(ph_oblique((ph_vec3){1e30F, 0, 1e-30F}, 1), PH_ERROR_OUT_OF_RANGE);
}

Test(oblique, receding_lines_have_their_angle_and_length) {
  for (int i = 0; i < 4 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    float angle = uniform(-4, 4);
    double z = ahead_z(c);
    double scales[] = {1, 0.5, 0.75};
    ph_mat4 shears[] = {must(ph_cavalier(angle, 5, c)), must(ph_cabinet(angle, 5, c)),
                        must(ph_oblique_receding(angle, 0.75F, 5, c))};
    for (size_t k = 0; k < COUNT(shears); k++) {
      CHECK_POINT(land(shears[k], 1, 2, 5 * z), 1, 2, 5 * z, 1e-6);
      CHECK_POINT(land(shears[k], 1, 2, 6 * z), 1 + scales[k] * cosf(angle),
                  2 + scales[k] * sinf(angle), 6 * z, 1e-6);
    }
  }
}

static int vanishing_points(ph_mat4 view, ph_convention c) {
  ph_mat4 m = ph_mat4_mul(must(ph_perspective(1, 1.5F, 1, 100, c)), view);
  return (ph_vanishing_point(m, (ph_vec3){1, 0, 0}).status == PH_OK) +
         (ph_vanishing_point(m, (ph_vec3){0, 1, 0}).status == PH_OK) +
         (ph_vanishing_point(m, (ph_vec3){0, 0, 1}).status == PH_OK);
}

Test(vanishing, exactly_one_two_or_three_axes_have_a_vanishing_point) {
  for (int i = 0; i < 6 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 eye = random_vec3(2);
    ph_vec3 target = random_vec3(2);
    ph_mat4 views[] = {must(ph_one_point_view(eye, (ph_side)(i / CONVENTIONS), c)),
                       must(ph_two_point_view(eye, target, c)),
                       must(ph_three_point_view(eye, target, c))};
    for (int k = 0; k < 3; k++) {
      CHECK_NEAR(vanishing_points(views[k], c), k + 1, 0);
      check_rotation(views[k]);
      CHECK_POINT(land(views[k], eye.x, eye.y, eye.z), 0, 0, 0, 1e-6);
    }
    ph_vec3 sight = ph_vec3_sub(target, eye);
    CHECK_POINT(land(views[1], target.x, target.y, target.z), 0, sight.y,
                ahead_z(c) * length(sight.x, 0, sight.z), 2e-6);
  }
}

Test(vanishing, parallel_lines_meet_there) {
  for (int i = 0; i < 10 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_mat4 view = must(ph_three_point_view((ph_vec3){3, 4, 5}, (ph_vec3){0, 0, 0}, c));
    ph_mat4 m = ph_mat4_mul(must(ph_perspective(1, 1.5F, 1, 100, c)), view);
    ph_vec3 v = ph_vec3_sub(random_vec3(1), (ph_vec3){2, 2, 2});
    ph_vec3 p = random_vec3(5);
    ph_vec3 meet = VALUE(ph_vanishing_point(m, ph_vec3_scale(v, power_of_ten(-36, 36))));
    CHECK_POINT(land(m, p.x + 1e9 * v.x, p.y + 1e9 * v.y, p.z + 1e9 * v.z), meet.x, meet.y, meet.z,
                1e-6);
  }
}

Test(vanishing, names_the_cause) {
  ph_convention c = PH_OPENGL;
  ph_vec3 origin = {0, 0, 0};
  CHECK_STATUS(ph_vanishing_point(ph_mat4_identity(), origin), PH_ERROR_ZERO_VECTOR);
  CHECK_STATUS(ph_vanishing_point(ph_mat4_identity(), (ph_vec3){1, 2, 3}), PH_ERROR_AT_INFINITY);
  CHECK_REFUSED(ph_one_point_view(origin, (ph_side)6, c), PH_ERROR_BAD_CHOICE);
  CHECK_REFUSED(ph_two_point_view(origin, origin, c), PH_ERROR_EYE_AT_TARGET);
  CHECK_REFUSED(ph_two_point_view(origin, (ph_vec3){0, 1, 1}, c), PH_ERROR_PARALLEL);
  CHECK_REFUSED(ph_three_point_view(origin, (ph_vec3){1, 0, 1}, c), PH_ERROR_PARALLEL);
  CHECK_REFUSED(ph_three_point_view(origin, (ph_vec3){1, 1e9F, 1}, c), PH_ERROR_UP_PARALLEL);
}
