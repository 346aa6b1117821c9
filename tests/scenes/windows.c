/* Mirrors and portals. */
#include "scenes/staging.h"

#define SIZE "--size", "161x121"

static const block HALL[] = {
    {{-2, -1, -2}, {2, 2, -2}, {1, 1, 1}, true},
    {{-2.5, -1, 6}, {2.5, 2.5, 6}, {0, 1, 1}, true},
    {{-2.2, -0.8, -1.5}, {-2.2, 1.7, 3}, {1, 1, 0}, true},
    {{-0.4, -0.5, 0}, {0.3, 0.4, 0.8}, {1, 0, 0}},
    {{1, 0.8, -3}, {1.4, 1.1, -1}, {0, 1, 0}}, /* Through the first mirror. */
    {{-1, 0, -4}, {3, 0.5, -3}, {0, 0, 1}},    /* Behind it. */
};

static void expect_traced_reflections(viewpoint from, const char *hsr, int depth) {
  const char *path = new_scene();
  add("[scene]|mirror-depth = %d", depth);
  add_glowing_blocks(HALL, COUNT(HALL));
  add_camera(from);
  picture seen = LINEAR(path, SIZE, "--hsr", hsr);
  double same = fraction_as_traced(seen, from, HALL, COUNT(HALL), depth);
  cr_expect_gt(same, 0.999, "%s, depth %d: %g", hsr, depth, same);
  cr_expect_lt(fraction_as_traced(seen, from, HALL, COUNT(HALL), depth + 1), 0.998,
               "one more bounce than %d should look different", depth);
  picture_free(&seen);
}

Test(mirror, recurses_to_the_stated_depth) {
  FOR_BACKENDS(hsr) {
    for (int depth = 0; depth <= 3; depth++)
      expect_traced_reflections((viewpoint){{1, 0.8, 5}, {-0.5, 0.4, -2}, 45, 0}, hsr, depth);
  }
}

Test(mirror, works_in_a_parallel_view) {
  FOR_BACKENDS(hsr) {
    expect_traced_reflections((viewpoint){{9, 2, 9}, {-1, 0.4, -1}, 0, 5}, hsr, 1);
  }
}

static void add_knot(double x, double z, const char *keys) {
  add("[object]|shape = knot|segments = 16|position = %g 0.2 %g|%s", x, z, keys);
}

/* The light lies in the mirror's plane, so it is its own reflection. */
Test(mirror, shows_a_mirrored_copy_of_the_scene) {
  static const char stage[] = "[light]|direction = -1 -2 0|[camera]|eye = 1 1 0.9|target = 0 0 -2";
  FOR_BACKENDS(hsr) {
    const char *path = new_scene();
    add("%s|[object]|shape = plane|rotation = 90 0 0|scale = 20|mirror = 1", stage);
    add_knot(0.3, 2, "rotation = 50 0 0|scale = 1.5");
    picture reflected = LINEAR(path, SIZE, "--hsr", hsr);
    new_scene();
    add("%s", stage);
    add_knot(0.3, -2, "rotation = -50 0 0|scale = 1.5 1.5 -1.5");
    picture copied = LINEAR(path, SIZE, "--hsr", hsr);
    ph_vec3 corner = color_at(copied, 0, 0);
    cr_expect_lt(count_color(copied, (vec){corner.x, corner.y, corner.z}), 161 * 121 - 2000);
    cr_expect_gt(alike(reflected, copied), 0.998, "%s", hsr);
  }
}

Test(mirror, mixes_with_its_own_colour) {
  const char *path = new_scene();
  add("[object]|shape = plane|scale = 9|mirror = 0.25|color = 0 0 1|glow = 1");
  add_glowing_blocks(&(block){{-1, 1, -3}, {1, 3, -1}, RED}, 1);
  add_camera((viewpoint){{0, 2, 2}, {0, 0, 0}, 20, 0});
  picture seen = LINEAR(path, "--size", "9x9");
  cr_expect(is_near(color_at(seen, 4, 4), (vec){0.25, 0, 0.75}));
  picture_free(&seen);
}

Test(mirror, option_reflects_a_bare_model) {
  file_path model =
      scratch_text("sail.obj", "v -1 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 2 0 1 0 0\nf 1 2 3");
  picture seen = LINEAR(model.text, "--mirror", "--eye", "0,2,5", "--target", "0,0,0", SIZE);
  ph_vec3 below = color_at(seen, 80, 80), aside = color_at(seen, 20, 80);
  cr_expect_gt(below.x, aside.x + 0.1);
  cr_expect_float_eq(below.y, aside.y, 0.03);
  picture_free(&seen);
}

/* The way out is at x = 20 and faces +x. So the point (20 + a, y, b) seems to be at (b, y, -a). */
Test(portal, shows_what_is_in_front_of_the_other_one) {
  static const block real[] = {{{21, -0.5, -0.9}, {22, 0.5, 0.1}, {1, 0, 0}},
                               {{23, 0, 0}, {24, 3, 4}, {0, 1, 0}},
                               {{18, -2, -2}, {19, 2, 2}, {0, 0, 1}},     /* Behind the way out. */
                               {{-3, -1, -3}, {0, -0.5, -2}, {1, 1, 0}}}; /* Behind the way in. */
  static const block seeming[] = {{{-0.9, -0.5, -2}, {0.1, 0.5, -1}, {1, 0, 0}},
                                  {{0, 0, -4}, {4, 3, -3}, {0, 1, 0}}};
  const block way_in = {{-1, -1, 0}, {1, 1, 0}};
  const viewpoint from = {{0.5, 0.3, 4}, {0, 0, 0}, 45, 0};
  const char *path = new_scene();
  add("[object]|shape = plane|rotation = 90 0 0|scale = 2|portal = out");
  add("[object out]|shape = plane|position = 20 0 0|rotation = 90 90 0|scale = 2");
  add_glowing_blocks(real, COUNT(real));
  add_camera(from);
  FOR_BACKENDS(hsr) {
    picture seen = LINEAR(path, SIZE, "--hsr", hsr);
    int wrong = 0;
    for (int y = 0; y < seen.height; y++)
      for (int x = 0; x < seen.width; x++) {
        ray r = ray_through(from, seen.width, seen.height, x + 0.5, y + 0.5);
        vec wanted = isfinite(steps_to(r, way_in)) ? color_along(r, seeming, COUNT(seeming), 0)
                                                   : color_along(r, real, COUNT(real), 0);
        wrong += !is_near(color_at(seen, x, y), wanted);
      }
    cr_expect_lt(wrong, 20, "%s: %d", hsr, wrong);
    cr_expect_gt(count_color(seen, RED), 500);
    cr_expect_gt(count_color(seen, GREEN), 300);
    picture_free(&seen);
  }
}

Test(mirror_option, leaves_room_in_the_picture_for_the_reflection) {
  const char *path = new_scene();
  add("[object]|shape = box|scale = 0.2 1 0.2|color = red|glow = 1");
  picture seen = LINEAR(path, "--size", "41x100", "--mirror", "--azimuth", "0");
  int itself = 0, reflected = 0;
  for (int y = 0; y < seen.height; y++) {
    ph_vec3 color = color_at(seen, 20, y);
    itself += is_near(color, RED);
    reflected += !is_near(color, RED) && color.x > color.y + 0.3F;
  }
  cr_expect(itself > 45 && 3 * reflected > itself, "%d rows, and %d reflected", itself, reflected);
  picture_free(&seen);
}
