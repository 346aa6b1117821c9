/* What a bare model looks like with no options, and its lines. */
#include <stdio.h>

#include "shading/images.h"

static double share_that_differs(picture a, picture b) { return 1 - alike(a, b); }

Test(still, has_smooth_edges_in_colour_alone_and_not_in_version_1) {
#define SMALL BUNNY, "--size", "48"
  cr_expect_eq(share_that_differs(LINEAR(SMALL), LINEAR(SMALL, "--samples", "4")), 0);
  cr_expect_gt(share_that_differs(LINEAR(SMALL), LINEAR(SMALL, "--samples", "1")), 0.05);
  cr_expect_eq(share_that_differs(LEVELS(SMALL, "--channel", "id"),
                                  LEVELS(SMALL, "--channel", "id", "--samples", "1")),
               0);
  cr_expect_eq(share_that_differs(DEPTHS(SMALL), DEPTHS(SMALL, "--samples", "1")), 0);
  const char *path = new_scene();
  add("[object]|shape = knot");
  cr_expect_eq(share_that_differs(LINEAR(path, "--size", "48"),
                                  LINEAR(path, "--size", "48", "--samples", "1")),
               0);
}

Test(black_model, stands_out_from_the_background_and_shows_its_shape) {
  picture seen = LEVELS(BUNNY, "--size", "64", "--color", "black");
  float least = 255, most = 0;
  for (int y = 32; y < 50; y++)
    for (int x = 24; x < 44; x++)
      least = fminf(least, color_at(seen, x, y).y), most = fmaxf(most, color_at(seen, x, y).y);
  cr_expect(most - least > 30 && color_at(seen, 0, 0).y > most + 20, "%g to %g", least, most);
  picture_free(&seen);
}

static float corner_with(int black_squares, const char *option, const char *value) {
  char obj[1024];
  size_t used = 0;
  for (int i = 0; i < 6; i++)
    for (int k = 0; k < 4; k++) {
      const int level = i >= black_squares;
      used += snprintf(obj + used, sizeof obj - used, "v %d %d 0 %d %d %d\n%s", i + k % 2, k / 2,
                       level, level, level, k == 3 ? "f -4 -3 -1 -2\n" : "");
    }
  picture seen = LEVELS(scratch_text("strip.obj", obj).text, "--size", "16", option, value);
  const float corner = color_at(seen, 0, 0).y;
  picture_free(&seen);
  return corner;
}

Test(black_model, one_that_is_a_third_black_gets_the_light_background_unless_another_is_given) {
  cr_expect_lt(corner_with(1, nullptr, nullptr), 40);
  cr_expect_gt(corner_with(2, nullptr, nullptr), 120);
  cr_expect_eq(corner_with(6, "--background", "black"), 0);
}

static double light_in(picture seen) {
  double sum = 0;
  for (int i = 0; i < seen.width * seen.height; i++) sum += color_at(seen, i, 0).y;
  picture_free(&seen);
  return sum;
}

Test(mesh_lines, fade_where_triangles_are_smaller_than_pixels) {
#define ON_BLACK BUNNY, "--background", "black", "--size"
  const double small =
      light_in(LINEAR(ON_BLACK, "100", "--edges", "mesh")) / light_in(LINEAR(ON_BLACK, "100"));
  const double large =
      light_in(LINEAR(ON_BLACK, "900", "--edges", "mesh")) / light_in(LINEAR(ON_BLACK, "900"));
  cr_expect(small > 0.95 && large > 0.6 && large < 0.9, "%g and %g", small, large);
}

Test(wireframe, shows_the_lines_that_a_face_would_hide) {
  const char *path = new_scene();
  add_block((block){{1.5, 1.5, 1}, {14.5, 14.5, 1}, WHITE});
  add_block((block){{3.5, 3.5, 0}, {12.5, 12.5, 0}, WHITE});
  add_camera((viewpoint){{8, 8, 20}, {8, 8, 0}, 0, 16});
  picture seen = LINEAR(path, "--size", "16", "--edges", "wireframe");
  cr_expect(color_at(seen, 1, 8).y > 0.1 && color_at(seen, 3, 8).y > 0.1);
  cr_expect(color_at(seen, 2, 8).y < 0.01 && color_at(seen, 5, 8).y < 0.01);
  picture_free(&seen);
}

Test(sky, is_blue_above_and_pale_at_the_horizon_from_the_default_camera) {
  picture seen = LEVELS(BUNNY, "--size", "96x48", "--clear", "skybox");
  const ph_vec3 top = color_at(seen, 0, 0), lower = color_at(seen, 0, 32);
  cr_expect(top.z > top.x + 30 && lower.x > top.x + 15, "%g %g %g", top.x, top.z, lower.x);
  picture_free(&seen);
}
