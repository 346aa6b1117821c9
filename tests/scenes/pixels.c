/* From surfaces to a pixel's colour: samples, blending, exposure and edges. */
#include <png.h>
#include <stdlib.h>

#include "scenes/staging.h"
#include "viewer/dynamic_resolution.h"

/* One pixel to a unit, with the origin at the lower left corner. */
static const viewpoint GRID = {{8, 8, 20}, {8, 8, 0}, 0, 16};
#define GRID_SIZE "--size", "16x16"

Test(samples, give_each_pixel_the_share_that_is_covered) {
  const char *path = new_scene();
  add_glowing_blocks(&(block){{2.25, 3, 0}, {9.5, 11.75, 0}, WHITE}, 1);
  add_camera(GRID);
  FOR_BACKENDS(hsr) {
    picture seen = LINEAR(path, GRID_SIZE, "--samples", "4", "--hsr", hsr);
    cr_expect_float_eq(color_at(seen, 2, 8).x, 0.75, 1e-3, "%s", hsr);
    cr_expect_float_eq(color_at(seen, 9, 8).x, 0.5, 1e-3, "%s", hsr);
    cr_expect_float_eq(color_at(seen, 5, 4).x, 0.75, 1e-3, "%s", hsr);
    cr_expect_eq(count_color(seen, WHITE), 6 * 8, "%s", hsr);
    picture_free(&seen);
  }
}

static void expect_middle(picture seen, vec color) {
  ph_vec3 middle = color_at(seen, seen.width / 2, seen.height / 2);
  cr_expect(is_near(middle, color), "%g %g %g", middle.x, middle.y, middle.z);
  picture_free(&seen);
}

Test(hdr, keeps_light_above_white_until_it_is_mapped) {
  const char *path = new_scene();
  add_block((block){{0, 0, 0}, {16, 16, 0}, RED});
  add("glow = 6");
  add_camera(GRID);
  expect_middle(LINEAR(path, GRID_SIZE), (vec){6, 0, 0});
  expect_middle(LINEAR(path, GRID_SIZE, "--exposure", "-3"), (vec){0.75, 0, 0});
  expect_middle(LINEAR(path, GRID_SIZE, "--tone-map", "reinhard"), (vec){6.0 / 7, 0, 0});
  expect_middle(LINEAR(path, GRID_SIZE, "--tone-map", "aces", "--exposure", "-2.585"),
                (vec){0.804, 0, 0});
}

/* Two panes cross at x = 8, before a blue wall. Red is in front on the left, and green on the right. */
static const char *crossed_panes(void) {
  const char *path = new_scene();
  for (int i = 0; i < 2; i++)
    add("[object]|shape = plane|position = 8 8 0|rotation = 90 %d 0|scale = 30|glow = 1|"
        "opacity = 0.5|color = %s",
        i ? -20 : 20, i ? "#0f0" : "#f00");
  add_glowing_blocks(&(block){{0, 0, -9}, {16, 16, -9}, BLUE}, 1);
  add_camera(GRID);
  return path;
}

Test(forward_path, blends_crossing_panes_in_each_pixels_order) {
  FOR_BACKENDS(hsr) {
    picture seen = LINEAR(crossed_panes(), GRID_SIZE, "--hsr", hsr);
    cr_expect_eq(count_color(seen, (vec){0.5, 0.25, 0.25}), 128, "%s", hsr);
    cr_expect_eq(count_color(seen, (vec){0.25, 0.5, 0.25}), 128, "%s", hsr);
    cr_expect_float_eq(centre_of_color(seen, (vec){0.5, 0.25, 0.25}).x, -4, 1e-3);
    picture_free(&seen);
  }
}

Test(deferred_path, shades_only_the_nearest_surface) {
  picture seen = LINEAR(crossed_panes(), GRID_SIZE, "--path", "deferred");
  cr_expect_eq(count_color(seen, RED), 128);
  cr_expect_eq(count_color(seen, GREEN), 128);
  picture_free(&seen);
}

Test(edges, outline_what_is_seen_and_nothing_hidden) {
  static const block cards[] = {{{2, 2, 1}, {14, 14, 1}, {1, 1, 1}},
                                {{5, 5, 0}, {9, 9, 0}, {1, 0, 0}}};
  const char *path = new_scene();
  add_glowing_blocks(cards, COUNT(cards));
  add_camera(GRID);
  picture outline = LINEAR(path, GRID_SIZE, "--edges", "outline");
  picture mesh = LINEAR(path, GRID_SIZE, "--edges", "mesh");
  cr_expect_eq(count_color(outline, WHITE), 10 * 10);
  cr_expect_float_eq(count_color(mesh, WHITE), 10 * 10 - 10, 1, "the diagonal");
  picture_free(&outline);
  picture_free(&mesh);
}

Test(transparent, background_has_no_alpha_and_leaves_no_fringe) {
  const char *path = new_scene();
  add_glowing_blocks(&(block){{2, 2, 0}, {9.5, 14, 0}, RED}, 1);
  add_camera(GRID);
  static const char *const samples[] = {"1", "4"};
  for (size_t i = 0; i < COUNT(samples); i++) {
    process_result run = PINHOLE(path, GRID_SIZE, "--transparent", "--samples", samples[i],
                                 "--background", "#0f0", "-o", "-");
    png_image image = {.version = PNG_IMAGE_VERSION};
    cr_assert(png_image_begin_read_from_memory(&image, run.out, run.out_size), "%s", run.err);
    image.format = PNG_FORMAT_RGBA;
    unsigned char pixels[16][16][4];
    cr_assert(png_image_finish_read(&image, nullptr, pixels, 0, nullptr));
    cr_expect_eq(pixels[8][0][3], 0);
    cr_expect_arr_eq(pixels[8][5], "\xff\0\0\xff", 4);
    if (i == 1) cr_expect_arr_eq(pixels[8][9], "\xff\0\0\x80", 4);
    process_result_free(&run);
  }
}

/* A frame's time is taken to go with its area. */
Test(dynamic_resolution, settles_within_the_budget_and_recovers) {
  float resolution = 1;
  for (int frame = 0; frame < 5; frame++)
    resolution = next_resolution(resolution, 300 * resolution * resolution, 30);
  cr_expect_leq(300 * resolution * resolution, 1000.0 / 30);
  cr_expect_geq(300 * resolution * resolution, 0.7 * 1000 / 30);
  for (int frame = 0; frame < 10; frame++)
    resolution = next_resolution(resolution, 10 * resolution * resolution, 30);
  cr_expect_eq(resolution, 1);
  cr_expect_eq(next_resolution(1, 300, 0), 1, "frame-rate = 0 turns it off");
}
