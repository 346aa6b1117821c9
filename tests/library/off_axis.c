#include "cameras.h"

/* A screen whose corners are not square, and two eyes, all turned at random and scaled. */
typedef struct {
  ph_screen screen;
  ph_vec3 eye, other_eye;
  float distance; /* of the first eye from the screen's plane */
} stage;

static stage random_stage(bool from_behind, float size, ph_convention c) {
  ph_mat4 place = must(ph_mat4_rotate(random_direction(), uniform(0, 6)));
  place.w = random_vec4(2);
  place.w.w = 1;
  place = ph_mat4_mul(ph_mat4_scale((ph_vec3){size, size, size}), place);
  float distance = uniform(1, 3);
  ph_vec3 eye = random_vec3(3);
  eye.z = (from_behind ? 1.0F : -1.0F) * ahead_z(c) * distance;
  ph_vec3 other_eye = ph_vec3_add(eye, random_vec3(0.3));
  ph_screen screen = {ph_mat4_apply_point(place, (ph_vec3){0, 0, 0}),
                      ph_mat4_apply_point(place, (ph_vec3){2, 0, 0}),
                      ph_mat4_apply_point(place, (ph_vec3){uniform(-1, 1), 1.5F, 0})};
  return (stage){screen, ph_mat4_apply_point(place, eye), ph_mat4_apply_point(place, other_eye),
                 distance * size};
}

static point seen_by(ph_camera camera, point p) {
  return moved_by(camera.clip_from_view, moved_by(camera.view_from_world, p));
}

Test(off_axis, corners_go_to_corners_from_either_side_and_at_any_scale) {
  for (int i = 0; i < 40 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    bool behind = i / CONVENTIONS % 2;
    stage s = random_stage(behind, power_of_ten(-30, 30), c);
    float z_near = VALUE(ph_off_axis_near(s.screen, s.eye, 0, FLT_MIN));
    CHECK_NEAR(z_near / s.distance, 1, 1e-5);
    ph_camera camera = {must(ph_off_axis_view(s.screen, s.eye, c)),
                        must(ph_off_axis_projection(s.screen, s.eye, z_near, 9 * z_near, c))};
    CHECK_NEAR(orthonormal_error(camera.view_from_world), 0, 5e-7);
    CHECK_NEAR(handedness(camera.view_from_world), 1, 1e-6);
    for (int corner = 0; corner < 4; corner++) {
      double u = corner & 1 ? 1 : -1;
      double v = corner & 2 ? 1 : -1;
      point p = screen_point(s.screen, u, v);
      point beyond = {9 * p.x - 8.0 * s.eye.x, 9 * p.y - 8.0 * s.eye.y, 9 * p.z - 8.0 * s.eye.z, 1};
      double x = behind ? -u : u;
      CHECK_POINT(seen_by(camera, p), x, v * picture_top(c), depth_of_near(c), 1e-5);
      CHECK_POINT(seen_by(camera, beyond), x, v * picture_top(c), depth_of_far(c), 1e-5);
      CHECK(seen_by(camera, p).w > 0, "the screen is behind the eye");
    }
  }
}

static const ph_screen WALL = {{-1, -1, 0}, {1, -1, 0}, {-1, 1, 0}};

Test(off_axis, a_tiny_screen_far_to_one_side_is_not_refused) {
  ph_screen speck = {{0, 0, 0}, {1e-25F, 0, 0}, {0, 1e-25F, 0}};
  ph_mat4 m = must(ph_off_axis_projection(speck, (ph_vec3){1, 1, 1}, 1, 2, PH_OPENGL));
  CHECK_NEAR(m.x.x / 2e25, 1, 1e-6);
  CHECK_NEAR(m.z.y / 2e25, -1, 1e-6);
}

Test(off_axis, near_plane_has_an_offset_and_a_minimum) {
  CHECK_NEAR(VALUE(ph_off_axis_near(WALL, (ph_vec3){5, 6, 2}, 0.5F, 0.25F)), 2.5, 0);
  CHECK_NEAR(VALUE(ph_off_axis_near(WALL, (ph_vec3){5, 6, -2}, -0.5F, 0.25F)), 1.5, 0);
  CHECK_NEAR(VALUE(ph_off_axis_near(WALL, (ph_vec3){5, 6, 2}, -3, 0.25F)), 0.25, 0);
}

Test(off_axis, enclosing_fov_sees_every_corner_and_touches_one) {
  for (int i = 0; i < 20 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    stage s = random_stage(i / CONVENTIONS % 2, power_of_ten(-30, 30), c);
    float aspect = uniform(0.5, 2);
    float fov_y = VALUE(ph_off_axis_enclosing_fov(s.screen, s.eye, aspect, c));
    ph_camera centred = {must(ph_off_axis_view(s.screen, s.eye, c)),
                         must(ph_perspective(fov_y, aspect, s.distance, INFINITY, c))};
    double furthest = 0;
    for (int corner = 0; corner < 4; corner++) {
      point p = seen_by(centred, screen_point(s.screen, corner & 1 ? 1 : -1, corner & 2 ? 1 : -1));
      furthest = fmax(furthest, fmax(fabs(p.x), fabs(p.y)));
    }
    CHECK_NEAR(furthest, 1, 1e-5);
  }
}

Test(off_axis, names_the_cause) {
  ph_convention c = PH_OPENGL;
  ph_screen line = {{0, 0, 0}, {1, 2, 3}, {2, 4, 6}};
  ph_vec3 eye = {0, 0, 1};
  ph_vec3 in_the_wall = {3, 4, 0};
  CHECK_REFUSED(ph_off_axis_view(line, eye, c), PH_ERROR_COLLINEAR);
  CHECK_REFUSED(ph_off_axis_view(WALL, in_the_wall, c), PH_ERROR_EYE_ON_PLANE);
  CHECK_REFUSED(ph_off_axis_projection(line, eye, 1, 2, c), PH_ERROR_COLLINEAR);
  CHECK_REFUSED(ph_off_axis_projection(WALL, in_the_wall, 1, 2, c), PH_ERROR_EYE_ON_PLANE);
  CHECK_REFUSED(ph_off_axis_projection(WALL, eye, 0, 2, c), PH_ERROR_DEPTH_RANGE);
  CHECK_STATUS(ph_off_axis_near(WALL, eye, 0, 0), PH_ERROR_NOT_POSITIVE);
  CHECK_STATUS(ph_off_axis_enclosing_fov(WALL, eye, 0, c), PH_ERROR_ASPECT);
  CHECK_STATUS(ph_stereo_pair(WALL, eye, in_the_wall, 1, 2, c), PH_ERROR_EYE_ON_PLANE);
  CHECK_STATUS(ph_stereo_pair(WALL, eye, (ph_vec3){0, 0, -1}, 1, 2, c), PH_ERROR_WRONG_SIDE);
}

Test(stereo, points_of_the_screen_have_no_parallax) {
  for (int i = 0; i < 20 * CONVENTIONS; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    stage s = random_stage(i / CONVENTIONS % 2, 1, c);
    ph_stereo_result pair = ph_stereo_pair(s.screen, s.eye, s.other_eye, 0.1F, INFINITY, c);
    CHECK_STATUS(pair, PH_OK);
    ph_vec3 at = random_vec3(1);
    point left = seen_by(pair.left, screen_point(s.screen, at.x, at.y));
    point right = seen_by(pair.right, screen_point(s.screen, at.x, at.y));
    CHECK_NEAR(left.x, right.x, 1e-5);
    CHECK_NEAR(left.y, right.y, 1e-5);
  }
}

Test(stereo, points_at_infinity_are_as_far_apart_as_the_eyes) {
  for (int i = 0; i < CONVENTIONS; i++) {
    ph_convention c = convention(i);
    float z = -2 * ahead_z(c);
    ph_stereo_result pair =
        ph_stereo_pair(WALL, (ph_vec3){-0.03F, 0, z}, (ph_vec3){0.03F, 0, z}, 1, INFINITY, c);
    point star = {0, 0, -1e9 * z, 1};
    CHECK_POINT(seen_by(pair.left, star), -0.03, 0, depth_of_far(c), 1e-6);
    CHECK_POINT(seen_by(pair.right, star), 0.03, 0, depth_of_far(c), 1e-6);
  }
}
