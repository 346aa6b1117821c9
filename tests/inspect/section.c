/* --section, as the depth channel shows it from 10 above, over a square from -4 to 4. */
#include <stdlib.h>

#include "support/picture.h"
#include "support/refusal.h"
#include "support/solids.h"

enum { SIDE = 80 };
#define FROM_ABOVE                                                                                 \
  "--size", "80x80", "--ortho-height", "8", "--eye", "0,0,10", "--target", "0,0,0", "--up", "y"

typedef double (*height_map)(double x, double y);

/* NaN where the answer is too near an edge to be sure. */
static void expect_heights(picture seen, height_map wanted, double tolerance, const char *what) {
  int wrong = 0;
  for (int row = 0; row < SIDE; row++)
    for (int column = 0; column < SIDE; column++) {
      double height = 10 - depth_at(seen, column, row);
      double known = wanted((column + 0.5) / 10 - 4, 4 - (row + 0.5) / 10);
      wrong += !isnan(known) && height != known && !(fabs(height - known) < tolerance);
    }
  cr_expect_eq(wrong, 0, "%s: %d pixels are wrong", what, wrong);
  picture_free(&seen);
}

static bool is_within(double x, double y, double half) { return fabs(x) < half && fabs(y) < half; }

static const test_box OUTER = {.low = {-3, -3, -1}, .high = {3, 3, 1}};
static const test_box CAVITY = {{-2, -2, -0.5}, {2, 2, 0.5}, .is_inside_out = true};
static const test_box ISLAND = {.low = {-1, -1, -0.25}, .high = {1, 1, 0.25}};

static double nested(double x, double y) {
  return is_within(x, y, 1)   ? 0.2
         : is_within(x, y, 2) ? -0.5
         : is_within(x, y, 3) ? 0.2
                              : -INFINITY;
}

Test(section, every_backend_shows_a_cap_with_a_hole_and_an_island) {
  static const char *const backends[] = {"zbuffer", "bsp", "raycast", "painter", "proven"};
  file_path model = BOXES(OUTER, CAVITY, ISLAND);
  for (size_t i = 0; i < sizeof backends / sizeof *backends; i++)
    expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z=0.2", "--hsr", backends[i]),
                   nested, 1e-4, backends[i]);
}

Test(section, lies_where_it_is_asked_for_far_from_the_origin) {
  file_path model = BOXES_AT(((test_place){{5e6, -7e8, 1e7}, 1}), OUTER, CAVITY, ISLAND);
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--eye", "5e6,-7e8,10000010", "--target",
                        "5e6,-7e8,1e7", "--section", "z=10000000.2"),
                 nested, 1e-4, "far away");
}

static double cross(double x, double y) {
  return (fabs(x) < 3 && fabs(y) < 1) || (fabs(x) < 1 && fabs(y) < 3) ? 0.2 : -INFINITY;
}

Test(section, caps_solids_that_overlap_however_they_are_wound) {
  file_path model = BOXES({{-3, -1, -1}, {3, 1, 1}, .flipped_faces = 2},
                          {{-1, -3, -1}, {1, 3, 1}, .is_inside_out = true});
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z=0.2"), cross, 1e-4, "overlap");
}

static double ring(double x, double y) {
  double from_middle = fabs(hypot(x, y) - 2.5);
  return fabs(from_middle - 1) < 0.03 ? NAN : from_middle < 1 ? 0 : -INFINITY;
}

Test(section, goes_through_vertices_and_along_a_seam) {
  file_path model = torus_file("torus.obj", 2.5, 1, 48);
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z=0"), ring, 1e-4, "at zero");
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z"), ring, 1e-4, "in the middle");
}

static double bottom(double x, double y) { return is_within(x, y, 3) ? -1 : -INFINITY; }
static double cap(double x, double y) { return is_within(x, y, 3) ? 0.2 : -INFINITY; }

Test(section, leaves_an_open_box_open_and_closes_one_with_a_small_hole) {
  file_path model = BOXES({OUTER.low, OUTER.high, .missing_faces = 0x20});
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z=0.2"), bottom, 1e-4, "no lid");
  model = BOXES({{-3, -3, -0.1}, {3, 3, 0.3}, .missing_faces = 1});
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z=0.2"), cap, 1e-4, "a slot");
}

static double left_part(double x, double y) { return is_within(x, y, 3) && x < 1 ? 1 : -INFINITY; }
static double upper_part(double x, double y) {
  return is_within(x, y, 3) && y > -1 ? 1 : -INFINITY;
}

Test(section, cuts_along_each_axis_either_way) {
  file_path model = BOXES(OUTER);
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "x=1"), left_part, 1e-4, "x");
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "-y=1"), upper_part, 1e-4, "-y");
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "z=0.2", "--cull", "back"), cap, 1e-4,
                 "front");
  expect_heights(DEPTHS(model.text, FROM_ABOVE, "--section", "-z=-0.2", "--cull", "front"), cap,
                 1e-4, "the back of a cap that faces down");
}

static double disc(double x, double y) {
  double from_rim = hypot(x, y) - sqrt(8);
  return from_rim > 0.02 ? (from_rim > 0.2 ? -INFINITY : NAN) : from_rim < -0.02 ? 1 : NAN;
}

Test(section, cuts_a_sphere_that_the_backend_would_draw_exactly) {
  file_path scene = scratch_text("ball.ini", "[object]\nshape = sphere\nscale = 6\n");
  expect_heights(DEPTHS(scene.text, FROM_ABOVE, "--section", "z=1", "--hsr", "raycast"), disc, 1e-4,
                 "ball");
}

Test(section, keeps_the_colours_of_what_is_left) {
  file_path model =
      scratch_text("sheet.obj", "v -3 -3 0 1 0 0\nv 3 -3 0 0 1 0\nv 0 3 0 0 0 1\nf 1 2 3\n");
  picture whole = LINEAR(model.text, FROM_ABOVE),
          cut = LINEAR(model.text, FROM_ABOVE, "--section", "x=1");
  for (int x = 30; x < 48; x++)
    cr_expect_lt(ph_vec3_distance(color_at(whole, x, 50), color_at(cut, x, 50)), 0.08);
  cr_expect_gt(ph_vec3_distance(color_at(whole, 55, 65), color_at(cut, 55, 65)), 0.2);
  picture_free(&whole);
  picture_free(&cut);
}

Test(section, one_that_misses_the_model_is_told_of) {
  file_path model = BOXES(OUTER);
  expect_refusal(PINHOLE(model.text, "--output", "null", "--section", "z=5"), 0,
                 "cuts nothing away: z runs from -1 to 1");
  static const char *const backends[] = {"zbuffer", "bsp", "raycast", "painter", "proven"};
  for (size_t i = 0; i < sizeof backends / sizeof *backends; i++)
    expect_refusal(
        PINHOLE(model.text, "--output", "null", "--section", "-x=-1e300", "--hsr", backends[i]), 0,
        "cuts everything away");
}
