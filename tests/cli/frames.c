#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/files.h"
#include "support/picture.h"
#include "support/process.h"

#define FRONT "--eye", "0,0,5", "--target", "0,0,0"

/* The square from (x, y, z) to (x + side, y + side, z). */
static file_path square(double x, double y, double z, double side) {
  char text[512];
  snprintf(text, sizeof text,
           "v %.17g %.17g %.17g\nv %.17g %.17g %.17g\nv %.17g %.17g %.17g\nv %.17g %.17g %.17g\n"
           "f 1 2 3 4\n",
           x, y, z, x + side, y, z, x + side, y + side, z, x, y + side, z);
  return scratch_text("square.obj", text);
}

static file_path cube(void) {
  return scratch_text("cube.obj",
                      "v -1 -1 -1\nv 1 -1 -1\nv 1 1 -1\nv -1 1 -1\n"
                      "v -1 -1 1\nv 1 -1 1\nv 1 1 1\nv -1 1 1\n"
                      "f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 3 4 8 7\nf 2 3 7 6\nf 1 5 8 4\n");
}

static int covered(picture depths) {
  int count = 0;
  for (int i = 0; i < depths.width * depths.height; i++) count += isfinite(depths.values[i]) != 0;
  return count;
}

Test(camera, a_square_lands_where_the_field_of_view_says) {
  picture seen = DEPTHS(square(0, 0, 1, 2).text, FRONT, "--fov", "90", "--size", "80x40");
  for (int y = 0; y < 40; y++)
    for (int x = 0; x < 80; x++) {
      bool inside = x >= 40 && x < 50 && y >= 10 && y < 20;
      if (inside)
        cr_assert_float_eq(depth_at(seen, x, y), 4, 1e-4);
      else
        cr_assert_eq(depth_at(seen, x, y), INFINITY, "at %d, %d", x, y);
    }
  picture_free(&seen);
}

Test(camera, fits_any_model_into_any_shape_of_picture) {
  static const double places[][2] = {{0, 1}, {0, 1e-25}, {0, 1e25}, {4e6, 0.5}};
  static const char *const sizes[] = {"90x30", "30x90"};
  for (size_t i = 0; i < 8; i++) {
    double at = places[i / 2][0];
    picture seen = DEPTHS(square(at, at, at, places[i / 2][1]).text, "--size", sizes[i % 2]);
    cr_expect_gt(covered(seen), 250, "case %zu", i);
    for (int y = 0; y < seen.height; y++)
      for (int x = 0; x < seen.width; x++)
        if (x == 0 || y == 0 || x == seen.width - 1 || y == seen.height - 1)
          cr_assert(isinf(depth_at(seen, x, y)), "case %zu touches the border", i);
    picture_free(&seen);
  }
}

Test(camera, takes_map_coordinates) {
  picture seen = DEPTHS(square(500000.01, 4000000.01, 0, 0.02).text, "--size", "9x9", "--eye",
                        "500000.02,4000000.02,0.05", "--target", "500000.02,4000000.02,0");
  cr_expect_float_eq(depth_at(seen, 4, 4), 0.05, 1e-6);
  picture_free(&seen);
}

Test(camera, looks_straight_down) {
  picture seen = DEPTHS(cube().text, "--size", "9x9", "--eye", "0,5,0", "--target", "0,0,0");
  cr_expect_float_eq(depth_at(seen, 4, 4), 4, 1e-4);
  picture_free(&seen);
}

Test(camera, sees_a_room_from_its_centre) {
  picture seen = DEPTHS(cube().text, "--size", "9x9", "--eye", "0,0,0");
  cr_expect_eq(covered(seen), 81);
  cr_expect_float_eq(depth_at(seen, 4, 4), 1, 1e-4);
  picture_free(&seen);
}

Test(camera, near_and_far_cut) {
  picture past_front = DEPTHS(cube().text, FRONT, "--size", "9x9", "--near", "4.5");
  cr_expect_float_eq(depth_at(past_front, 4, 4), 6, 1e-4);
  picture too_short = DEPTHS(cube().text, FRONT, "--size", "9x9", "--far", "2");
  picture too_late = DEPTHS(cube().text, FRONT, "--size", "9x9", "--near", "20");
  cr_expect_eq(covered(too_short) + covered(too_late), 0);
  picture_free(&past_front);
  picture_free(&too_short);
  picture_free(&too_late);
}

Test(camera, spin_orbits_the_target) {
  process_result spun = PINHOLE(BUNNY, FRONT, "--frames", "2", "--spin", "90");
  process_result side = PINHOLE(BUNNY, "--eye", "5,0,0", "--target", "0,0,0");
  cr_assert_gt(spun.out_size, side.out_size);
  cr_expect_str_eq(spun.out + spun.out_size - side.out_size, side.out);
  process_result_free(&spun);
  process_result_free(&side);
}

Test(shading, keeps_creases_sharp) {
  /* Seen along parallel rays, a flat face has one colour from edge to edge. */
  picture seen =
      LEVELS(cube().text, "--eye", "5,0,5", "--projection", "ortho", "--size", "100x100");
  cr_expect_float_eq(color_at(seen, 22, 50).x, color_at(seen, 48, 50).x, 1);
  cr_expect_float_eq(color_at(seen, 52, 50).x, color_at(seen, 78, 50).x, 1);
  cr_expect_gt(color_at(seen, 48, 50).x, color_at(seen, 52, 50).x + 20);
  picture_free(&seen);
}

Test(shading, is_smooth_across_facets) {
  char text[4096] = "";
  for (int i = 0; i < 24; i++) {
    double x = sin(i * M_PI / 12), z = cos(i * M_PI / 12);
    int next = (i + 1) % 24;
    snprintf(text + strlen(text), 160, "v %f -1 %f\nv %f 1 %f\nf %d %d %d %d\n", x, z, x, z,
             2 * i + 1, 2 * next + 1, 2 * next + 2, 2 * i + 2);
  }
  picture seen = LEVELS(scratch_text("prism.obj", text).text, FRONT, "--size", "400x400");
  for (int x = 110; x < 290; x++)
    cr_assert_float_eq(color_at(seen, x, 200).x, color_at(seen, x + 1, 200).x, 2, "at %d", x);
  cr_expect_gt(color_at(seen, 150, 200).x, color_at(seen, 290, 200).x + 30);
  picture_free(&seen);
}

Test(shading, lights_both_sides_alike) {
  file_path model = square(-1, -1, 0, 2);
  picture front = LEVELS(model.text, FRONT, "--size", "20x20");
  picture back = LEVELS(model.text, "--eye", "0,0,-5", "--size", "20x20");
  cr_expect_gt(color_at(front, 10, 10).x, 128);
  cr_expect_eq(fraction_alike(front, back, 1), 1);
  picture_free(&front);
  picture_free(&back);
}

Test(shading, levels_are_the_linear_picture_in_srgb) {
  picture linear = LINEAR(BUNNY, "--size", "101x77"), levels = LEVELS(BUNNY, "--size", "101x77");
  for (int i = 0; i < 101 * 77 * 3; i++) {
    double light = fmin(linear.values[i], 1);
    double level = light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055;
    cr_assert_float_eq(levels.values[i], 255 * level, 0.8);
  }
  picture_free(&linear);
  picture_free(&levels);
}

Test(shading, is_the_same_for_every_thread_count_and_cpu_level) {
  picture first = LEVELS(BUNNY, "--size", "203x151", "--threads", "1", "--cpu", "baseline");
  static const char *const levels[] = {"avx2", "avx512"};
  for (size_t i = 0; i < 2; i++) {
    picture other = LEVELS(BUNNY, "--size", "203x151", "--threads", "5", "--cpu", levels[i]);
    cr_expect_eq(fraction_alike(first, other, 0), 1, "%s", levels[i]);
    picture_free(&other);
  }
  picture_free(&first);
}

Test(program, prints_plain_text_without_a_terminal) {
  process_result run =
      run_pinhole(cube().text, (const char *const[]){"-", "--size", "40x12", nullptr});
  cr_expect_eq(run.status, 0);
  int lines = 0, marks = 0;
  for (const char *c = run.out; *c; c++) {
    cr_assert(*c == '\n' || (*c >= ' ' && *c <= '~'));
    lines += *c == '\n';
    marks += *c > ' ';
  }
  cr_expect_eq(lines, 12);
  cr_expect_gt(marks, 60);
  process_result_free(&run);
}

Test(program, ends_stderr_with_stats) {
  process_result run = PINHOLE(BUNNY, "--output=null", "--frames=3", "--stats");
  cr_expect_eq(run.status, 0);
  cr_expect_str_empty(run.out);
  static const char *const fields[] = {"{\"hsr\": \"zbuffer\"", "\"triangles\": 69666,",
                                       "\"load_ms\": ",         "\"prepare_ms\": ",
                                       "\"frame_ms\": ",        "\"frames\": 3,"};
  for (size_t i = 0; i < 6; i++) cr_expect(strstr(run.err, fields[i]), "%s", fields[i]);
  cr_expect_str_eq(run.err + strlen(run.err) - 2, "}\n");
  process_result_free(&run);
}

Test(program, counts_the_triangles_of_the_model_without_its_floor) {
  process_result run = PINHOLE(cube().text, "--shadow", "--size", "8x4", "--stats");
  cr_expect(strstr(run.err, "\"triangles\": 12,"), "%s", run.err);
  process_result_free(&run);
}
