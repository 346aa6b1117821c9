/* Screens, stereo and a tracked head. */
#include <stdio.h>
#include <string.h>

#include "scenes/staging.h"

enum { SIDE = 120 };
#define THREE_WALLS "--size", "360x120"

/* Left, front and right. Each wall's lower right corner is the next one's lower left. */
static const vec FEET[] = {{-1, 0, 1}, {-1, 0, -1}, {1, 0, -1}, {1, 0, 1}};
static const block OUTSIDE[] = {{{-6, 0.4, -3}, {6, 0.9, -2.5}, {1, 0, 0}},
                                {{-3, 1.5, -6}, {-2.6, 1.9, 3}, {0, 1, 0}},
                                {{2, -1, -7}, {2.5, 0.1, 2}, {0, 0, 1}}};

static const char *cave(void) {
  const char *path = new_scene();
  add_glowing_blocks(OUTSIDE, COUNT(OUTSIDE));
  for (int i = 0; i < 3; i++)
    add("[camera]|background = 0|eye = 0 1 0|viewport = %.9g 0 %.9g 1|screen-lower-left = %g 0 %g|"
        "screen-upper-left = %g 2 %g|screen-lower-right = %g 0 %g",
        i / 3.0, 1 / 3.0, FEET[i].x, FEET[i].z, FEET[i].x, FEET[i].z, FEET[i + 1].x, FEET[i + 1].z);
  return path;
}

/* Each pixel shows what the eye would see through a hole in the wall just there. */
static void expect_windows(picture seen, vec eye) {
  int wrong = 0;
  for (int y = 0; y < SIDE; y++)
    for (int x = 0; x < 3 * SIDE; x++) {
      const vec *foot = &FEET[x / SIDE];
      vec hole = plus(foot[0], plus(foot[1], foot[0], -1), (x % SIDE + 0.5) / SIDE);
      hole.y = 2 - 2 * (y + 0.5) / SIDE;
      wrong += !is_near(color_at(seen, x, y),
                        color_along((ray){eye, plus(hole, eye, -1)}, OUTSIDE, COUNT(OUTSIDE), 0));
    }
  cr_expect_lt(wrong, 30, "%d pixels", wrong);
  for (int seam = SIDE; seam < 3 * SIDE; seam += SIDE) {
    picture before = cropped(seen, seam - 1, 0, 1, SIDE);
    cr_expect_lt(count_color(before, BLACK), SIDE - 8, "nothing crosses the seam");
    cr_expect_geq(alike(before, cropped(seen, seam, 0, 1, SIDE)), 1 - 3.0 / SIDE);
  }
  picture_free(&seen);
}

Test(cave, walls_meet_at_their_seams_for_any_eye) {
  FOR_BACKENDS(hsr) {
    expect_windows(LINEAR(cave(), THREE_WALLS, "--hsr", hsr), (vec){0, 1, 0});
    expect_windows(LINEAR(cave(), THREE_WALLS, "--hsr", hsr, "--eye", "0.41,1.33,0.57"),
                   (vec){0.41, 1.33, 0.57});
  }
}

Test(head, moves_every_wall) {
  file_path positions = scratch_text("head.txt", "\xef\xbb\xbf# metres\r\n\r\n-0.31\t1.2  2e-1");
  expect_windows(LINEAR(cave(), THREE_WALLS, "--head", positions.text, "--frames", "1"),
                 (vec){-0.31, 1.2, 0.2});
}

Test(head, takes_any_line_ending_and_utf16) {
  static const char returns[] = "0 1 0\r1 1 0\r",
                    wide[] = "\xff\xfe"
                             "0\0 \0001\0 \0000\0\r\0\n\0001\0 \0001\0 \0000\0";
  file_path files[] = {scratch_text("returns", returns),
                       scratch_bytes("wide", wide, sizeof wide - 1)};
  for (size_t i = 0; i < COUNT(files); i++) {
    process_result run =
        PINHOLE(cave(), "--head", files[i].text, "--output", "null", THREE_WALLS, "--stats");
    cr_expect_eq(stat_of(run, "frames"), 2, "%s", run.err);
    process_result_free(&run);
  }
}

Test(head, gives_a_frame_for_each_line_and_names_a_bad_one) {
  file_path positions = scratch_text("head.txt", "0 1 0\n0 1 nan\n0.5 1 0\n0 1 -1\n");
  process_result run =
      run_pinhole(positions.text, (const char *const[]){cave(), "--head", "-", "--output", "null",
                                                        THREE_WALLS, "--stats", nullptr});
  cr_expect_eq(run.status, 0, "%s", run.err);
  cr_expect(strstr(run.err, "standard input:2: '0 1 nan'"), "%s", run.err);
  cr_expect_eq(stat_of(run, "frames"), 3);
  process_result_free(&run);
}

/* The target is in the screen's plane, z = 0. The focal length is 100 pixels. */
static const char *three_depths(void) {
  static const block cards[] = {{{-0.2, 0.8, 0}, {0.2, 1.2, 0}, {1, 0, 0}},
                                {{-0.1, -0.1, 2}, {0.1, 0.1, 2}, {0, 1, 0}},
                                {{-0.4, -2.4, -4}, {0.4, -1.6, -4}, {0, 0, 1}}};
  const char *path = new_scene();
  add_glowing_blocks(cards, COUNT(cards));
  add_camera((viewpoint){{0, 0, 4}, {0, 0, 0}, 90, 0});
  add("eye-separation = 0.8");
  return path;
}

Test(stereo, has_parallax_only_off_the_screen) {
  picture pair = LINEAR(three_depths(), "--stereo", "side-by-side", "--size", "400x200");
  for (int eye = 0; eye < 2; eye++) {
    picture half = cropped(pair, 200 * eye, 0, 200, 200);
    double side = eye ? 1 : -1;
    cr_expect_float_eq(centre_of_color(half, RED).x, 0, 0.1);
    cr_expect_float_eq(centre_of_color(half, GREEN).x, -10 * side, 0.1);
    cr_expect_float_eq(centre_of_color(half, BLUE).x, 5 * side, 0.1);
    cr_expect_float_eq(centre_of_color(half, BLUE).y, -25, 0.1);
    picture_free(&half);
  }
  picture_free(&pair);
}

Test(stereo, anaglyph_is_red_from_the_left_eye_and_cyan_from_the_right) {
  picture pair = LINEAR("--stereo", "side-by-side", "--size", "200x80");
  picture wanted = cropped(pair, 100, 0, 100, 80);
  cr_expect_lt(alike(cropped(pair, 0, 0, 100, 80), cropped(pair, 100, 0, 100, 80)), 0.95);
  for (int y = 0; y < 80; y++)
    for (int x = 0; x < 100; x++) wanted.values[3 * (100 * y + x)] = color_at(pair, x, y).x;
  cr_expect_eq(alike(LINEAR("--stereo", "anaglyph", "--size", "100x80"), wanted), 1);
  picture_free(&pair);
}
