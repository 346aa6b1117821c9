#include <criterion/criterion.h>

#include "engine/camera/motion.h"

static scene blank;
static const world BALL = {
    .description = &blank, .scale = 1, .up = {0, 1, 0}, .everything.radius = 1, .framed.radius = 1};

static camera from_the_front(void) {
  camera_settings settings = camera_defaults();
  settings.eye = (triple){0, 0, 5};
  camera placed;
  failure why;
  cr_assert(camera_place(&placed, &settings, &BALL, &why));
  return placed;
}

static ph_vec3 in_view(const camera *c, ph_vec3 point) {
  camera_view_list taken;
  failure why;
  ph_surface square = {.width = 8, .height = 8, .pixel_aspect = 1};
  cr_assert(camera_views(c, &BALL, square, &taken, &why), "%s", why.text);
  return ph_mat4_apply_point(taken.views[0].view_from_world, point);
}

Test(trackball, the_gripped_point_follows_the_pointer) {
  camera c = from_the_front();
  camera_roll_ball(&c, (ph_vec2){0, 0}, (ph_vec2){0.3F, 0.4F});
  ph_vec3 gripped = in_view(&c, (ph_vec3){0, 0, 1});
  cr_expect_float_eq(gripped.x, 0.3, 1e-5);
  cr_expect_float_eq(gripped.y, 0.4, 1e-5);
}

Test(orbit, goes_over_the_pole_and_back_without_drift) {
  camera c = from_the_front();
  for (int step = 0; step < 4800; step++) camera_orbit(&c, 0, (float)M_PI / 24);
  ph_vec3 corner = in_view(&c, (ph_vec3){1, 1, 1});
  cr_expect_float_eq(corner.x, 1, 1e-2);
  cr_expect_float_eq(corner.y, 1, 1e-2);
  cr_expect_float_eq(corner.z, -4, 1e-2);
}

Test(zoom, stays_usable_at_both_ends) {
  static const ph_surface square = {.width = 8, .height = 8, .pixel_aspect = 1};
  for (projection_kind kind = PROJECTION_PERSPECTIVE; kind <= PROJECTION_FOUR_VIEW; kind++) {
    camera c = from_the_front();
    camera_set_projection(&c, kind);
    for (int step = 0; step < 1000; step++) camera_zoom_to(&c, &BALL, square, c.target, 0.5F);
    cr_expect_lt(in_view(&c, c.target).z, 0);
    for (int step = 0; step < 1000; step++) camera_zoom_to(&c, &BALL, square, c.target, 2);
    cr_expect(isfinite(in_view(&c, c.target).z));
  }
}

Test(pan, follows_the_pointer_after_any_roll) {
  static const ph_surface square = {.width = 100, .height = 100, .pixel_aspect = 1};
  camera c = from_the_front();
  for (int turn = 0; turn < 50; turn++) {
    camera_roll_ball(&c, (ph_vec2){0.9F, 0}, (ph_vec2){0.2F, 0.8F});
    ph_vec3 before = c.target;
    camera_pan(&c, &BALL, square, (ph_vec2){10, -20});
    double a_pixel = 2 * 5 * tan(17.5 * M_PI / 180) / 100;
    cr_assert_float_eq(in_view(&c, before).x, 10 * a_pixel, 1e-4);
    cr_assert_float_eq(in_view(&c, before).y, 20 * a_pixel, 1e-4);
  }
}
