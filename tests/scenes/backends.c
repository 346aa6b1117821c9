/* What the backends share, and what some of them add. */
#include <glob.h>
#include <string.h>

#include "scenes/staging.h"

#define ON_TRIANGLES "--size", "150x100", "--samples", "1", "--no-exact-shapes"

static void expect_one_picture(const char *scene) {
  picture first = LEVELS(ON_TRIANGLES, "--depth-format", "reversed", scene);
  FOR_BACKENDS(hsr) {
    if (strcmp(hsr, "zbuffer") == 0) continue;
    picture other = LEVELS(ON_TRIANGLES, "--hsr", hsr, scene);
    double same = fraction_alike(first, other, 2);
    cr_expect_geq(same, 0.995, "%s on %s: %g", hsr, scene ? scene : "the built-in scene", same);
    picture_free(&other);
  }
  picture_free(&first);
}

Test(all_backends, draw_each_shipped_scene_alike) {
  glob_t found;
  cr_assert_eq(glob(GALLERY "/*.ini", 0, nullptr, &found), 0);
  for (size_t i = 0; i < found.gl_pathc; i++) expect_one_picture(found.gl_pathv[i]);
  globfree(&found);
  expect_one_picture(nullptr);
}

Test(built_in_scene, has_a_shadow_and_a_reflection) {
  process_result run = PINHOLE("--output", "null", "--size", "90x60", "--stats");
  cr_expect_eq(stat_of(run, "hsr_calls"), 3, "the view, the shadow and the reflection");
  process_result_free(&run);
  cr_expect_lt(alike(LINEAR("--size", "90x60"), LINEAR("--size", "90x60", "--mirror-depth", "0")),
               0.9);
}

/* The worst error in depth across the middle row, for a round shape of radius 1 at the origin. */
static double roundness_error(const char *shape, const char *hsr) {
  const char *path = new_scene();
  add("[object]|shape = %s|segments = 6|scale = 2", shape);
  add_camera((viewpoint){{0, 0, 5}, {0, 0, 0}, 0, 1.5});
  picture seen = DEPTHS(path, "--size", "31x31", "--hsr", hsr);
  double worst = 0;
  for (int column = 0; column < 31; column++) {
    double x = (column - 15) * 1.5 / 31;
    worst = fmax(worst, fabs(depth_at(seen, column, 15) - (5 - sqrt(1 - x * x))));
  }
  picture_free(&seen);
  return worst;
}

Test(exact_shapes, are_round_on_raycast_and_faceted_elsewhere) {
  cr_expect_lt(roundness_error("sphere", "raycast"), 1e-4);
  cr_expect_lt(roundness_error("cylinder", "raycast"), 1e-4);
  cr_expect_gt(roundness_error("sphere", "bsp"), 0.1);
  cr_expect_gt(roundness_error("cylinder", "zbuffer"), 0.1);
}

Test(depth_format, fights_or_not_as_its_precision_says) {
  /* At distance d, b bits tell apart d * d / (near * 2^b): 6 cm for 24 bits. The gap is 2 cm. */
  static const struct {
    const char *format;
    bool fights;
  } cases[] = {{"16", true}, {"24", true}, {"float", true}, {"log", false}, {"reversed", false}};
  static const char scene[] = GALLERY "/depth.ini";
  for (size_t i = 0; i < COUNT(cases); i++) {
    double same = alike(LINEAR(scene, "--size", "240x80", "--depth-format", cases[i].format),
                        LINEAR(scene, "--size", "240x80", "--hsr", "raycast"));
    cr_expect(cases[i].fights ? same < 0.97 : same > 0.999, "%s: %g", cases[i].format, same);
  }
}

Test(compare, shows_two_backends_and_counts_the_pixels_that_differ) {
  const char *path = new_scene();
  add("[object]|shape = sphere|segments = 5|glow = 1|color = 1|[camera]|background = 0");
  picture facets = LINEAR(path, "--size", "60x50", "--hsr", "bsp");
  picture round = LINEAR(path, "--size", "60x50", "--hsr", "raycast");
  picture both = LINEAR(path, "--size", "120x50", "--compare", "bsp,raycast");
  process_result run =
      PINHOLE(path, "--size", "120x50", "--compare", "bsp,raycast", "--output", "null", "--stats");
  int gained = count_color(round, WHITE) - count_color(facets, WHITE);
  cr_expect_gt(gained, 50);
  cr_expect_eq(stat_of(run, "differing_pixels"), gained);
  cr_expect_eq(alike(cropped(both, 0, 0, 60, 50), facets), 1);
  cr_expect_eq(alike(cropped(both, 60, 0, 60, 50), round), 1);
  picture_free(&both);
  process_result_free(&run);
}
