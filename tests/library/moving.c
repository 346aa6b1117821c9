/* The cameras that move. */
#include "helpers.h"

static const ph_vec3 UP = {0, 1, 0};

static ph_orbit random_orbit(void) {
  ph_vec3 target = random_vec3(10);
  return (ph_orbit){target, uniform(0.5, 20), uniform(-3, 3), uniform(-1.5, 1.5)};
}

static point drawn(ph_orbit orbit, ph_vec3 p, float fov_y, float aspect, ph_convention c) {
  point seen = land(must(ph_orbit_view(orbit, c)), p.x, p.y, p.z);
  return land(must(ph_perspective(fov_y, aspect, 0.01F, 1000, c)), seen.x, seen.y, seen.z);
}

Test(orbit, is_the_look_at_from_its_eye_and_comes_back_from_it) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_orbit orbit = random_orbit();
    ph_vec3 eye = VALUE(ph_orbit_eye(orbit, c));
    CHECK_ALIKE(must(ph_orbit_view(orbit, c)), must(ph_look_at(eye, orbit.target, UP, c)), 5e-4);
    CHECK_ALIKE(VALUE(ph_orbit_from_eye(eye, orbit.target, c)), orbit, 5e-5);
  }
  CHECK_ALIKE(VALUE(ph_orbit_from_eye((ph_vec3){0, 2, 0}, (ph_vec3){0, 0, 0}, PH_OPENGL)),
              ((ph_orbit){{0, 0, 0}, 2, 0, ph_radians(90)}), 0);
  CHECK_STATUS(ph_orbit_from_eye(UP, UP, PH_OPENGL), PH_ERROR_EYE_AT_TARGET);
  CHECK_REFUSED(ph_orbit_view((ph_orbit){UP, 0, 0, 0}, PH_OPENGL), PH_ERROR_NOT_POSITIVE);
}

Test(orbit, the_eye_goes_to_its_right_and_up_in_every_convention) {
  for (int i = 0; i < 160; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_orbit orbit = random_orbit();
    ph_mat4 view = must(ph_orbit_view(orbit, c));
    ph_vec3 right = VALUE(ph_orbit_eye(ph_orbit_turn(orbit, 0.05F, 0), c));
    ph_vec3 up = VALUE(ph_orbit_eye(ph_orbit_turn(orbit, 0, 0.05F), c));
    CHECK(ph_mat4_apply_point(view, right).x > 0 && ph_mat4_apply_point(view, up).y > 0, "%d", i);
  }
}

Test(orbit, never_flips_or_drifts) {
  ph_orbit start = random_orbit(), orbit = start;
  for (int i = 0; i < 100000; i++) {
    orbit = ph_orbit_turn(orbit, uniform(-1, 3), uniform(-1, 1));
    ph_mat4 view = must(ph_orbit_view(orbit, PH_VULKAN));
    CHECK(view.y.y > 0 && view.y.x == 0 && fabsf(orbit.yaw) < 3.1416F, "turn %d", i);
    CHECK(orthonormal_error(view) < 2e-7, "turn %d", i);
    CHECK_ALIKE(ph_orbit_turn(orbit, 0, 0), orbit, fabsf(orbit.yaw) > 3.14159F ? 7 : 0);
  }
  CHECK_ALIKE(orbit.target, start.target, 0);
  cr_assert_eq(orbit.distance, start.distance);
}

Test(orbit, the_target_follows_a_pan_by_pixels) {
  for (int i = 0; i < 160; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_orbit orbit = random_orbit();
    float pixel = VALUE(ph_orbit_pixel_size(orbit, 1, 400));
    point q = drawn(ph_orbit_pan(orbit, -30 * pixel, -50 * pixel, c), orbit.target, 1, 2, c);
    CHECK_NEAR(q.x * 400, 30, 0.01);
    CHECK_NEAR(q.y * 200 * ph_convention_top_y(c), 50, 0.01);
  }
}

Test(orbit, the_point_of_a_zoom_keeps_its_place) {
  for (int i = 0; i < 160; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_orbit orbit = random_orbit();
    ph_vec3 p = ph_vec3_add(orbit.target, random_vec3(0.2));
    float factor = uniform(0.3, 3);
    point before = drawn(orbit, p, 1, 2, c);
    point after = drawn(ph_orbit_zoom(orbit, factor, p), p, 1, 2, c);
    CHECK_POINT(after, before.x, before.y, after.z, 1e-4);
    CHECK_NEAR(after.w, before.w * factor, 1e-4);
  }
}

Test(orbit, a_move_that_floats_cannot_hold_is_not_made) {
  ph_orbit orbit = random_orbit();
  CHECK_ALIKE(ph_orbit_turn(orbit, NAN, 1), orbit, 0);
  CHECK_ALIKE(ph_orbit_pan(orbit, 1, INFINITY, PH_OPENGL), orbit, 0);
  CHECK_ALIKE(ph_orbit_zoom(orbit, -1, UP), orbit, 0);
  for (int i = 0; i < 400; i++) orbit = ph_orbit_zoom(orbit, 0.5F, orbit.target);
  cr_assert_geq(orbit.distance, FLT_MIN);
  for (int i = 0; i < 400; i++) orbit = ph_orbit_zoom(orbit, 2, orbit.target);
  cr_assert(isfinite(orbit.distance) && orbit.distance > 1e38F);
}

Test(orbit, a_fitted_box_is_all_in_the_picture_and_touches_its_border) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 a = random_vec3(5), b = random_vec3(5);
    float fov_y = uniform(0.3, 1.5), aspect = uniform(0.4, 2.5);
    ph_box box = {ph_vec3_min(a, b), ph_vec3_max(a, b)};
    ph_orbit orbit = VALUE(ph_orbit_fit_box(random_orbit(), box, fov_y, aspect, c));
    double outermost = 0;
    for (int k = 0; k < 8; k++) {
      ph_vec3 corner = {k & 1 ? a.x : b.x, k & 2 ? a.y : b.y, k & 4 ? a.z : b.z};
      point q = drawn(orbit, corner, fov_y, aspect, c);
      CHECK(q.w > 0, "case %d", i);
      outermost = fmax(outermost, fmax(fabs(q.x), fabs(q.y)));
    }
    CHECK_NEAR(outermost, 1, 1e-4);
  }
  CHECK_STATUS(ph_orbit_fit_box(random_orbit(), (ph_box){UP, {0, 0, 0}}, 1, 1, PH_OPENGL),
               PH_ERROR_DOMAIN);
}

Test(orbit, a_fitted_sphere_touches_the_nearer_sides) {
  ph_sphere ball = {{1, 2, 3}, 2};
  ph_orbit wide = VALUE(ph_orbit_fit_sphere(random_orbit(), ball, ph_radians(60), 2));
  CHECK_ALIKE(wide.target, ball.center, 0);
  CHECK_NEAR(wide.distance, 4, 1e-6);
  CHECK_NEAR(VALUE(ph_orbit_fit_sphere(wide, ball, ph_radians(90), 0.75F)).distance, 2 / 0.6, 1e-6);
  CHECK_STATUS(ph_orbit_fit_sphere(wide, ball, 4, 1), PH_ERROR_FOV);
}

Test(first_person, looks_walks_and_flies_as_a_player_expects) {
  for (int i = 0; i < 1600; i++) {
    ph_convention c = convention(i % CONVENTIONS);
    ph_vec3 eye = random_vec3(10), step = random_vec3(1);
    ph_first_person k = {eye, uniform(-3, 3), uniform(-1.4, 1.4)};
    ph_mat4 view = must(ph_first_person_view(k, c));
    ph_vec3 forward = VALUE(ph_first_person_forward(k, c));
    CHECK_ALIKE(view, must(ph_look_along(eye, forward, UP, c)), 1e-5);

    ph_vec3 turned = VALUE(ph_first_person_forward(ph_first_person_look(k, 0.01F, 0.01F), c));
    ph_vec3 seen = ph_mat4_apply_direction(view, turned);
    CHECK(seen.x > 0 && seen.y > 0, "case %d", i);

    ph_vec3 flown = ph_first_person_fly(k, step, c).eye,
            walked = ph_first_person_walk(k, step, c).eye;
    ph_mat4 level = must(ph_first_person_view((ph_first_person){eye, k.yaw, 0}, c));
    float ahead = step.z * ph_convention_forward_z(c);
    CHECK_POINT(land(view, flown.x, flown.y, flown.z), step.x, step.y, ahead, 1e-5);
    CHECK_POINT(land(level, walked.x, walked.y, walked.z), step.x, step.y, ahead, 1e-5);

    ph_vec3 target = ph_vec3_add(eye, ph_vec3_scale(forward, 9));
    CHECK_ALIKE(ph_first_person_face((ph_first_person){eye, 0, 0}, target, c), k, 1e-5);
  }
}

Test(first_person, stops_at_straight_up_and_still_walks_forward) {
  ph_first_person k = ph_first_person_look((ph_first_person){{0, 0, 0}, 0, 0}, 0, 9);
  cr_assert_gt(must(ph_first_person_view(k, PH_OPENGL)).y.y, 0);
  CHECK_ALIKE(VALUE(ph_first_person_forward(k, PH_OPENGL)), UP, 1e-7);
  CHECK_ALIKE(ph_first_person_walk(k, (ph_vec3){0, 0, 1}, PH_OPENGL).eye, ((ph_vec3){0, 0, -1}), 0);
  CHECK_ALIKE(ph_first_person_walk(k, (ph_vec3){NAN, 0, 1}, PH_OPENGL), k, 0);
  CHECK_ALIKE(ph_first_person_face(k, k.eye, PH_OPENGL), k, 0);
}
