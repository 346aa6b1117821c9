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
  camera c = from_the_front();
  for (int step = 0; step < 1000; step++) camera_zoom(&c, 0.5F);
  cr_expect_lt(in_view(&c, c.target).z, 0);
  for (int step = 0; step < 1000; step++) camera_zoom(&c, 2);
  cr_expect(isfinite(in_view(&c, c.target).z));
}
