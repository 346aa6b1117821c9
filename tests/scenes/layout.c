/* Several cameras in one scene. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "scenes/staging.h"

#define SIZE "--size", "120x90"

/* Near, far and between: the red one is on layer 0, and the others on layer 1. */
static const block THINGS[] = {{{-1, -1, -0.5}, {0.6, 0.7, 0.5}, {1, 0, 0}},
                               {{0, -0.3, -3}, {2.5, 1.5, -2}, {0, 1, 0}},
                               {{-0.7, -0.6, 1}, {-0.2, 0, 1.5}, {0, 0, 1}}};
static const viewpoint FRONT = {{0.3, 0.4, 6}, {0, 0, 0}, 40, 0},
                       SIDE = {{7, 2, 1}, {0, 0, 0}, 0, 5};

static const char *things(void) {
  const char *path = new_scene();
  for (size_t i = 0; i < COUNT(THINGS); i++) {
    add_glowing_blocks(&THINGS[i], 1);
    add("layer = %d", i > 0);
  }
  return path;
}

static void expect_view(picture seen, viewpoint from, const block *blocks, size_t count) {
  cr_expect_gt(fraction_as_traced(seen, from, blocks, count, 0), 0.998);
  picture_free(&seen);
}

Test(viewport, splits_the_screen_from_the_lower_left) {
  const char *path = things();
  add_camera(FRONT);
  add("viewport = 0 0 0.6 1");
  add_camera(SIDE);
  add("viewport = 0.6 0.5 0.4 0.5");
  picture seen = LINEAR(path, "--size", "200x100");
  expect_view(cropped(seen, 0, 0, 120, 100), FRONT, THINGS, 3);
  expect_view(cropped(seen, 120, 0, 80, 50), SIDE, THINGS, 3);
  expect_view(cropped(seen, 120, 50, 80, 50), SIDE, THINGS, 0);
  picture_free(&seen);
}

Test(order, the_highest_is_drawn_last) {
  const char *path = things();
  add_camera(FRONT);
  add("order = 2");
  add_camera(SIDE);
  expect_view(LINEAR(path, SIZE), FRONT, THINGS, 3);
}

static picture overlaid(const char *clear) {
  const char *path = things();
  add_camera(FRONT);
  add("layers = 0");
  add_camera(FRONT);
  add("layers = 1|clear = %s", clear);
  return LINEAR(path, SIZE);
}

Test(clear, color_hides_the_camera_below) { expect_view(overlaid("color"), FRONT, THINGS + 1, 2); }

Test(clear, nothing_shares_its_depths) { expect_view(overlaid("nothing"), FRONT, THINGS, 3); }

Test(clear, depth_puts_the_overlay_in_front) {
  picture seen = overlaid("depth");
  int wrong = 0;
  for (int y = 0; y < 90; y++)
    for (int x = 0; x < 120; x++) {
      ray r = ray_through(FRONT, 120, 90, x + 0.5, y + 0.5);
      const block *above = first_met(r, THINGS + 1, 2, nullptr);
      wrong += !is_near(color_at(seen, x, y), above ? above->color : color_along(r, THINGS, 1, 0));
    }
  cr_expect_lt(wrong, 20);
  picture_free(&seen);
}

static void expect_sky(const char *path, const char *target, vec color) {
  picture seen = LINEAR(path, "--clear", "skybox", "--layers", "none", "--eye", "0,0,0", "--target",
                        target, "--size", "5x5");
  cr_expect(is_near(color_at(seen, 2, 2), color), "towards %s", target);
  picture_free(&seen);
}

Test(clear, skybox_is_a_gradient) {
  const char *path = things();
  add("[scene]|sky-top = #00f|sky-horizon = #fff|sky-ground = #0f0");
  expect_sky(path, "0,1,0", BLUE);
  expect_sky(path, "1,0,0", WHITE);
  expect_sky(path, "0,-1,0", GREEN);
}

Test(clear, skybox_is_a_cube_unfolded) {
  static const struct {
    double column, row;
    const char *towards;
    vec color;
  } faces[] = {{0, 1, "-1,0,0", {1, 0, 0}}, {1, 1, "0,0,-1", {0, 1, 0}},
               {2, 1, "1,0,0", {0, 0, 1}},  {3, 1, "0,0,1", {1, 1, 0}},
               {1, 2, "0,1,0", {0, 1, 1}},  {1, 0, "0,-1,0", {1, 0, 1}}};
  const char *path = new_scene();
  for (size_t i = 0; i < COUNT(faces); i++) {
    vec low = {faces[i].column, faces[i].row, 0};
    add_glowing_blocks(&(block){low, plus(low, YELLOW, 1), faces[i].color}, 1);
  }
  add_camera((viewpoint){{2, 1.5, 5}, {2, 1.5, 0}, 0, 3});
  process_result run = PINHOLE(path, "--size", "32x24", "-o", scratch_path("sky.png").text);
  process_result_free(&run);
  things();
  add("[scene]|skybox = sky.png");
  for (size_t i = 0; i < COUNT(faces); i++) expect_sky(path, faces[i].towards, faces[i].color);
}

Test(display, sends_a_camera_to_another_output) {
  const char *path = things();
  add_camera(FRONT);
  add("[camera side]|display = 2|background = 0|eye = 7 2 1");
  file_path second = scratch_path("second.ppm"), alone = scratch_path("alone.ppm");
  char connection[PATH_MAX + 2];
  snprintf(connection, sizeof connection, "2=%s", second.text);
  expect_view(LINEAR(path, SIZE, "--connect", connection), FRONT, THINGS, 3);
  process_result run = PINHOLE(path, SIZE, "--camera", "side", "-o", alone.text);
  size_t size;
  char *sent = read_whole_file(second.text, nullptr), *wanted = read_whole_file(alone.text, &size);
  cr_assert(sent && wanted, "%s", run.err);
  cr_expect_arr_eq(sent, wanted, size);
  cr_expect(memmem(sent, size, "\0\xff\0", 3), "the green block is missing");
  process_result_free(&run);
  free(sent);
  free(wanted);
}

/* The main camera sees the screen texel for pixel. */
Test(texture, shows_what_another_camera_sees) {
  const char *path = things();
  add("[object]|shape = plane|position = 0 50 0|rotation = 90 0 0|scale = 4 1 3|shows = spy");
  add("[camera spy]|texture-size = 120x90|background = 0|eye = 0.3 0.4 6|target = 0 0 0|fov = 40");
  add_camera((viewpoint){{0, 50, 9}, {0, 50, 0}, 0, 3});
  FOR_BACKENDS(hsr) { expect_view(LINEAR(path, SIZE, "--hsr", hsr), FRONT, THINGS, 3); }
}
