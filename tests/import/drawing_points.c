/* From points and lines to pixels. */
#include <stdlib.h>
#include <string.h>

#include "import/loading.h"
#include "support/picture.h"
#include "support/process.h"

enum { SIDE = 64, MIDDLE = SIDE / 2 };
#define FACING "--size", "64x64", "--eye", "0,0,2", "--target", "0,0,0", "--fov", "90"

/* A blue wall at z = 0 over the left half, red points and green lines. */
static file_path beside_a_wall(const char *more) {
  char text[1024];
  scratch_text("m.mtl", "newmtl b\nKd 0 0 1\nnewmtl r\nKd 1 0 0\nnewmtl g\nKd 0 1 0\n");
  snprintf(text, sizeof text, "usemtl b\nv -3 -3 0\nv 0 -3 0\nv 0 3 0\nv -3 3 0\nf 1 2 3 4\n%s",
           more);
  return scratch_text("m.obj", text);
}

static int strongest(picture drawn, int x, int y) {
  ph_vec3 c = color_at(drawn, x, y);
  return c.x > 2 * (c.y + c.z)   ? 'r'
         : c.y > 2 * (c.x + c.z) ? 'g'
         : c.z > 2 * (c.x + c.y) ? 'b'
                                 : '-';
}

/* Each lands on the centre of a pixel of row 31, in columns 15, 23 and 47. */
#define POINTS                                                                                     \
  "usemtl r\nv -0.515625 0.015625 1\nv -1.0625 0.0625 -2\nv 1.9375 0.0625 -2\np -3 -2 -1\n"
/* Along row 47, behind the wall; and along row 15, on it. */
#define LINES                                                                                      \
  "usemtl g\nv -9 -1.9375 -2\nv 9 -1.9375 -2\nl -2 -1\nv -9 1.03125 0\nv 9 1.03125 0\nl -2 -1\n"

Test(drawing_points, a_surface_hides_what_is_behind_it_on_every_backend) {
  file_path path = beside_a_wall(POINTS LINES);
  const char *backends[] = {"zbuffer", "raycast", "bsp", "painter", "proven"};
  for (size_t i = 0; i < COUNT(backends); i++) {
    picture drawn = LINEAR(path.text, FACING, "--hsr", backends[i], "--samples", i % 2 ? "1" : "4");
    const int probes[][3] = {{15, 31, 'r'}, {23, 31, 'b'}, {47, 31, 'r'},
                             {47, 27, '-'}, {8, 47, 'b'},  {50, 47, 'g'},
                             {50, 46, '-'}, {8, 15, 'g'},  {8, 16, 'b'}};
    for (size_t k = 0; k < COUNT(probes); k++)
      cr_expect_eq(strongest(drawn, probes[k][0], probes[k][1]), probes[k][2], "%s, probe %zu",
                   backends[i], k);
    picture_free(&drawn);
  }
}

Test(drawing_points, they_have_depths_and_ids_and_the_nearer_is_brighter) {
  file_path path = beside_a_wall(POINTS LINES);
  picture depths = DEPTHS(path.text, FACING), colors = LINEAR(path.text, FACING);
  picture ids = LEVELS(path.text, FACING, "--channel", "id");
  cr_expect_float_eq(depth_at(depths, 15, 31), 1, 1e-4);
  cr_expect_float_eq(depth_at(depths, 47, 31), 4, 1e-3);
  cr_expect_float_eq(depth_at(depths, 50, 47), 4, 1e-3);
  cr_expect_gt(color_at(colors, 15, 31).x, 1.05f * color_at(colors, 47, 31).x);
  cr_expect(is_near(color_at(ids, 40, 47), color_at(ids, 60, 47), 0));
  cr_expect_not(is_near(color_at(ids, 15, 31), color_at(ids, 47, 31), 0));
  picture_free(&depths);
  picture_free(&colors);
  picture_free(&ids);
}

Test(drawing_points, a_line_may_pass_the_eye_and_blends_its_colours_in_space) {
  file_path path = scratch_text("m.obj", "v 0.01 -1 -4 1 0 0\nv 0.01 -1 4 0 1 0\nl 1 2\n");
  picture depths = DEPTHS(path.text, FACING),
          colors = LINEAR(path.text, FACING, "--samples", "1", "--tone-map", "none");
  for (int y = MIDDLE + 6; y < SIDE; y++) {
    float distance = MIDDLE / ((float)y + 0.5f - MIDDLE);
    ph_vec3 color = color_at(colors, MIDDLE, y);
    cr_expect_float_eq(depth_at(depths, MIDDLE, y), distance, 1e-3 * distance);
    cr_expect_float_eq(color.y / (color.x + color.y), (6 - distance) / 8, 0.01);
  }
  picture_free(&depths);
  picture_free(&colors);
}

/* A square from -1 to 1 with a step in it, of seeded random points. Each is there twice. */
static file_path stepped_cloud(int count) {
  file_path path = scratch_path("cloud.xyz");
  FILE *file = fopen(path.text, "w");
  if (!file) abort();
  for (int i = 0; i < 2 * count; i++) {
    static unsigned short seed[3];
    if (i % count == 0) memset(seed, 7, sizeof seed);
    double x = 2 * erand48(seed) - 1, y = 2 * erand48(seed) - 1;
    fprintf(file, "%.4f %.4f %g %s\n", x, y, x < 0 ? 0.2 : 0, i < count ? "200 0 0" : "0 200 0");
  }
  cr_assert_eq(fclose(file), 0);
  return path;
}

Test(drawing_points, a_cloud_closes_up_and_is_the_same_for_any_threads) {
  file_path path = stepped_cloud(12000);
#define CLOUD                                                                                      \
  path.text, "--size", "256x256", "--up", "y", "--eye", "0,0,2", "--target", "0,0,0", "--fov", "60"
  picture one = LINEAR(CLOUD, "--threads", "1"), many = LINEAR(CLOUD, "--threads", "5");
  cr_expect_eq(fraction_alike(one, many, 0), 1);
  int red = 0;
  double at_step = 0, beyond = 0;
  for (int y = 32; y < 224; y++) {
    for (int x = 32; x < 224; x++) red += strongest(one, x, y) == 'r';
    at_step += color_at(one, 129, y).x;
    beyond += color_at(one, 140, y).x;
  }
  cr_expect_gt(red, 0.8 * 192 * 192, "only %d pixels show the first of two points in one place",
               red);
  cr_expect_lt(at_step, 0.8 * beyond, "the step casts no shade");
  picture_free(&one);
  picture_free(&many);
}

Test(drawing_points, a_stray_does_not_shrink_a_cloud_to_a_speck) {
  file_path path = stepped_cloud(1000), drawn = scratch_path("cloud.ppm");
  FILE *file = fopen(path.text, "a");
  if (!file) abort();
  fputs("500 0 0 9 9 9\n", file);
  fclose(file);
  process_result run = PINHOLE(path.text, "--size", "8x8", "-o", drawn.text);
  cr_expect(strstr(run.err, "a few points lie far from the rest"), "%s", run.err);
  picture depths = DEPTHS(path.text, "--size", "64x64");
  int covered = 0;
  for (int i = 0; i < SIDE * SIDE; i++)
    covered += isfinite(depths.values[i]) && depths.values[i] > 0;
  cr_expect_gt(covered, 200);
  picture_free(&depths);
  process_result_free(&run);
}
