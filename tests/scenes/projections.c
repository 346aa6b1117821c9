#include <stdlib.h>

#include "scenes/staging.h"

#define SIZE "--size", "300x200"
/* 50 pixels to a unit. */
#define PARALLEL(name) SIZE, "--ortho-height", "4", "--projection", name

/* A white ball at `origin`, and a red, a green and a blue one a step from it along each axis. */
static const char *markers(vec origin) {
  const char *path = new_scene();
  const vec steps[] = {BLACK, RED, GREEN, BLUE};
  for (int i = 0; i < 4; i++) {
    vec at = plus(origin, steps[i], 1), color = i ? steps[i] : WHITE;
    add("[object]|shape = sphere|segments = 24|scale = 0.3|glow = 1|position = %g %g %g", at.x,
        at.y, at.z);
    add("color = %g %g %g", color.x, color.y, color.z);
  }
  add("[camera]|background = 0|target = 0 0 0");
  return path;
}

static void expect_at(picture seen, vec color, double x, double y, const char *what) {
  ph_vec2 at = centre_of_color(seen, color);
  cr_expect(hypot(at.x - x, at.y - y) < 0.6, "%s: (%g, %g), not (%g, %g)", what, at.x, at.y, x, y);
}

static vec foreshortening(const char *projection) {
  picture seen = LINEAR(markers(BLACK), PARALLEL(projection));
  ph_vec2 x = centre_of_color(seen, RED), y = centre_of_color(seen, GREEN),
          z = centre_of_color(seen, BLUE);
  cr_expect_float_eq(y.x, 0, 0.3, "%s: the vertical leans", projection);
  picture_free(&seen);
  vec scales = {hypotf(x.x, x.y) / 50, y.y / 50, hypotf(z.x, z.y) / 50};
  cr_expect_float_eq(scales.x * scales.x + scales.y * scales.y + scales.z * scales.z, 2, 0.03);
  return scales;
}

static int pairs_alike(vec v) {
  return (fabs(v.x - v.y) < 0.015) + (fabs(v.y - v.z) < 0.015) + (fabs(v.z - v.x) < 0.015);
}

Test(axonometric, foreshortens_three_two_or_no_axes_alike) {
  cr_expect_eq(pairs_alike(foreshortening("isometric")), 3);
  cr_expect_eq(pairs_alike(foreshortening("dimetric")), 1);
  cr_expect_eq(pairs_alike(foreshortening("trimetric")), 0);
}

static void expect_oblique(picture seen, double receding, double degrees) {
  expect_at(seen, RED, 50, 0, "x");
  expect_at(seen, GREEN, 0, 50, "y");
  expect_at(seen, BLUE, -50 * receding * cos(degrees * M_PI / 180),
            -50 * receding * sin(degrees * M_PI / 180), "z");
  picture_free(&seen);
}

Test(oblique, keeps_the_front_and_draws_depth_in_full_or_by_half) {
  const char *path = markers(BLACK);
  expect_oblique(LINEAR(path, PARALLEL("cavalier")), 1, 45);
  expect_oblique(LINEAR(path, PARALLEL("cabinet")), 0.5, 45);
  expect_oblique(LINEAR(path, PARALLEL("cavalier"), "--receding-angle", "30"), 1, 30);
}

Test(multiview, each_principal_view_shows_two_coordinates) {
  static const struct {
    const char *name;
    double x, y;
  } views[] = {{"front", 1, 0.5},  {"back", -1, 0.5}, {"right", -0.3, 0.5},
               {"left", 0.3, 0.5}, {"top", 1, -0.3},  {"bottom", 1, 0.3}};
  const char *path = new_scene();
  add_glowing_blocks(&(block){{0.9, 0.4, 0.2}, {1.1, 0.6, 0.4}, RED}, 1);
  for (size_t i = 0; i < COUNT(views); i++) {
    picture seen = LINEAR(path, PARALLEL(views[i].name), "--target", "0,0,0");
    expect_at(seen, RED, 50 * views[i].x, 50 * views[i].y, views[i].name);
    picture_free(&seen);
  }
}

Test(multiview, four_views_are_laid_out_in_the_third_angle) {
  const char *path = markers((vec){-0.3, -0.4, -0.5});
  picture sheet =
      LINEAR(path, "--size", "200x160", "--ortho-height", "3", "--projection", "four-view");
  static const char *const names[] = {"top", "perspective", "front", "right"};
  for (int i = 0; i < 4; i++)
    cr_expect_eq(
        alike(cropped(sheet, i % 2 * 100, i / 2 * 80, 100, 80),
              LINEAR(path, "--size", "100x80", "--ortho-height", "3", "--projection", names[i])),
        1, "%s", names[i]);
  picture_free(&sheet);
}

/* Of three edges in line with the axes, those that recede from the picture plane. */
static int vanishing_points(const char *projection) {
  int count = 0;
  const vec axes[] = {RED, GREEN, BLUE};
  for (int axis = 0; axis < 3; axis++) {
    const char *path = new_scene();
    vec half = plus((vec){0.01, 0.01, 0.01}, axes[axis], 1), low = plus(BLACK, half, -1);
    add_block((block){low, half, WHITE});
    picture seen = DEPTHS(path, SIZE, "--eye", "1.5,1,4", "--projection", projection);
    float nearest = INFINITY, farthest = 0;
    for (int i = 0; i < seen.width * seen.height; i++)
      if (isfinite(seen.values[i])) {
        nearest = fminf(nearest, seen.values[i]);
        farthest = fmaxf(farthest, seen.values[i]);
      }
    cr_expect_gt(farthest, 0);
    count += farthest - nearest > 0.1;
    picture_free(&seen);
  }
  return count;
}

Test(perspective, has_one_two_or_three_vanishing_points) {
  cr_expect_eq(vanishing_points("one-point"), 1);
  cr_expect_eq(vanishing_points("two-point"), 2);
  cr_expect_eq(vanishing_points("three-point"), 3);
}

/* From 10 units away, a step is a tenth of the focal length on the sensor. */
static void expect_steps(picture seen, double right, double up) {
  expect_at(seen, RED, right, 0, "x");
  expect_at(seen, GREEN, 0, up, "y");
  picture_free(&seen);
}

#define FROM_AFAR markers(BLACK), "--eye", "0,0,10", SIZE

Test(perspective, takes_a_horizontal_field_of_view) {
  double step = 150 / tan(M_PI / 12) / 10;
  expect_steps(LINEAR(FROM_AFAR, "--horizontal-fov", "30"), step, step);
}

Test(physical, fits_the_gate_to_the_picture) {
#define SQUARE_SENSOR FROM_AFAR, "--focal-length", "60", "--sensor", "30x30", "--gate-fit"
  expect_steps(LINEAR(SQUARE_SENSOR, "vertical"), 40, 40);
  expect_steps(LINEAR(SQUARE_SENSOR, "overscan"), 40, 40);
  expect_steps(LINEAR(SQUARE_SENSOR, "horizontal"), 60, 60);
  expect_steps(LINEAR(SQUARE_SENSOR, "fill"), 60, 60);
  expect_steps(LINEAR(SQUARE_SENSOR, "none"), 60, 40);
}

Test(physical, lens_shift_slides_the_picture) {
  picture seen = LINEAR(FROM_AFAR, "--focal-length", "60", "--lens-shift", "0.1,0.25");
  expect_at(seen, RED, 50 - 30, -50, "x");
  expect_at(seen, GREEN, -30, 0, "y");
  picture_free(&seen);
}

Test(turntable, azimuth_and_elevation_place_the_eye) {
  picture seen = LINEAR(markers(BLACK), PARALLEL("ortho"), "--azimuth", "90", "--elevation", "30");
  expect_at(seen, RED, 0, -25, "x");
  expect_at(seen, GREEN, 0, 50 * cos(M_PI / 6), "y");
  expect_at(seen, BLUE, -50, 0, "z");
  picture_free(&seen);
}

Test(axonometric, looks_from_the_corner_nearest_the_eye) {
  picture seen = LINEAR(markers(BLACK), PARALLEL("isometric"), "--eye", "-3,-1,5");
  double across = 50 / sqrt(2), rise = 50 / sqrt(6);
  expect_at(seen, RED, across, -rise, "x");
  expect_at(seen, GREEN, 0, 2 * rise, "y");
  expect_at(seen, BLUE, across, rise, "z");
  picture_free(&seen);
}

Test(oblique, follows_an_eye_that_is_given) {
  picture seen = LINEAR(markers(BLACK), PARALLEL("cabinet"), "--eye", "3,0,4");
  double receding = 25 / sqrt(2);
  expect_at(seen, RED, 40 - 0.6 * receding, -0.6 * receding, "x");
  expect_at(seen, BLUE, -30 - 0.8 * receding, -0.8 * receding, "z");
  picture_free(&seen);
}

Test(oblique, spins_by_as_much_as_is_asked) {
  const char *path = markers(BLACK);
  process_result run = PINHOLE(path, PARALLEL("cabinet"), "--frames", "2", "--spin", "10", "-o",
                               scratch_path("turn%d.ppm").text);
  cr_assert_eq(run.status, 0, "%s", run.err);
  process_result_free(&run);
  size_t size;
  char *first = read_whole_file(scratch_path("turn1.ppm").text, &size);
  char *second = read_whole_file(scratch_path("turn2.ppm").text, &size);
  cr_expect_arr_neq(first, second, size);
  free(first);
  free(second);
}

Test(projection, is_ortho_where_only_its_height_is_given) {
  const char *path = markers(BLACK);
  cr_expect_eq(alike(LINEAR(path, SIZE, "--ortho-height", "4"), LINEAR(path, PARALLEL("ortho"))),
               1);
}
