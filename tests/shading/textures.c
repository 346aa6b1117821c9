/* Filtering, cut-outs, and the maps of a physical material. */
#include <stdio.h>

#include "shading/images.h"

static ph_rgba8 grey(uint8_t level) { return (ph_rgba8){level, level, level, 255}; }
static ph_rgba8 fine_checker(int x, int y) { return grey((x + y) % 2 * 255); }
static ph_rgba8 columns(int x, int) { return grey(x / 4 % 2 * 255); }

Test(mipmaps, a_far_checker_is_half_the_light_with_no_moire) {
  write_image("checker.png", 256, fine_checker);
  const char *path = new_card();
  add("shading = unlit|texture = checker.png");
  static const char *const sizes[] = {"7", "23", "61", "100"};
  for (size_t i = 0; i < COUNT(sizes); i++) {
    picture seen = LINEAR(path, "--size", sizes[i], "--samples", "1");
    for (int k = 0; k < seen.width * seen.height; k++)
      cr_assert_float_eq(color_at(seen, k, 0).x, 0.5, 0.02, "at size %s", sizes[i]);
    picture_free(&seen);
  }
}

Test(mipmaps, leave_a_texture_sharp_at_its_own_size) {
  write_image("checker.png", 32, fine_checker);
  const char *path = new_card();
  add("shading = unlit|texture = checker.png");
  picture seen = LEVELS(path, "--size", "32", "--samples", "1");
  for (int y = 0; y < 32; y++)
    for (int x = 0; x < 32; x++)
      cr_assert_float_eq(color_at(seen, x, y).x, fine_checker(x, y).r, 1);
  picture_free(&seen);
}

/* Trilinear filtering alone would take a level in which the stripes are one texel wide or gone. */
Test(anisotropy, stripes_that_run_into_the_distance_stay_sharp) {
  write_image("columns.png", 64, columns);
  const char *path = new_scene();
  add("[object]|shape = plane|scale = 2|color = white|shading = unlit|texture = columns.png");
  add_camera((viewpoint){{0, 1, sqrt(15)}, {0, 0, 0}, 0, 2});
  picture seen = LINEAR(path, "--size", "64");
  for (int x = 0; x < 64; x++)
    cr_expect_float_eq(color_at(seen, x, 32).x, columns(x, 0).r / 255.0, 0.03, "column %d", x);
  picture_free(&seen);
}

static ph_rgba8 left_half(int x, int) { return (ph_rgba8){255, 0, 0, x < 32 ? 255 : 0}; }

Test(cut_out, shows_what_is_behind_it_in_colour_and_in_depth) {
  write_image("half.png", 64, left_half);
  const char *path = new_card();
  add("shading = unlit|texture = half.png|alpha-cutoff = 0.5");
  add_glowing_blocks(&(block){{-1, -1, -2}, {1, 1, -2}, BLUE}, 1);
  FOR_BACKENDS(hsr) {
    picture seen = LINEAR(path, "--size", "16", "--hsr", hsr);
    picture depths = DEPTHS(path, "--size", "16", "--hsr", hsr);
    cr_expect(count_color(seen, RED) == 128 && count_color(seen, BLUE) == 128, "%s", hsr);
    cr_expect_float_eq(depth_at(depths, 7, 8), 5, 1e-4, "%s", hsr);
    cr_expect_float_eq(depth_at(depths, 8, 8), 7, 1e-4, "%s", hsr);
    picture_free(&seen);
    picture_free(&depths);
  }
}

/* Towards (0.48, 0.64, 0.6). */
static ph_rgba8 leaning(int, int) { return (ph_rgba8){189, 209, 204, 255}; }

static void expect_normal(const char *path, ph_vec3 wanted) {
  const ph_vec3 seen = middle_of(LINEAR(path, "--size", "9", "--channel", "normal"));
  cr_expect(fabsf(seen.x - wanted.x) + fabsf(seen.y - wanted.y) + fabsf(seen.z - wanted.z) < 0.02,
            "%g %g %g", seen.x, seen.y, seen.z);
}

Test(normal_map, leans_along_the_texture_however_that_is_laid_on) {
  write_image("leaning.png", 4, leaning);
  static const struct {
    const char *texcoords;
    ph_vec3 normal;
  } layouts[] = {
      {"vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n", {0.48F, 0.64F, 0.6F}},
      {"vt 1 0\nvt 0 0\nvt 0 1\nvt 1 1\n", {-0.48F, 0.64F, 0.6F}}, /* Mirrored. */
      {"vt 0 1\nvt 0 0\nvt 1 0\nvt 1 1\n", {-0.64F, 0.48F, 0.6F}}, /* A quarter turn. */
  };
  for (size_t i = 0; i < COUNT(layouts); i++) {
    char obj[256];
    snprintf(obj, sizeof obj, "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n%sf 1/1 2/2 3/3 4/4\n",
             layouts[i].texcoords);
    scratch_text("square.obj", obj);
    const char *path = new_scene();
    add("[object]|model = square.obj|normal-map = leaning.png");
    add_camera((viewpoint){{0, 0, 5}, {0, 0, 0}, 0, 2});
    expect_normal(path, layouts[i].normal);
  }
}

static ph_rgba8 channels(int, int) { return (ph_rgba8){51, 102, 204, 255}; }

static ph_vec3 card_with(const char *keys) {
  const char *path = new_card();
  add("%s", keys);
  return middle_of(LINEAR(path, "--size", "9"));
}

Test(maps, each_is_read_from_its_own_channel) {
  write_image("map.png", 4, channels);
  const ph_vec3 by_numbers = card_with("roughness = 0.4|metallic = 0.8");
  cr_expect(is_near(card_with("metallic-roughness-map = map.png"),
                    (vec){by_numbers.x, by_numbers.y, by_numbers.z}));
  cr_expect(is_near(card_with("roughness = 0.4|metallic = 0.8|emissive-map = map.png"),
                    (vec){by_numbers.x + 0.0331, by_numbers.y + 0.1329, by_numbers.z + 0.6038}));

  /* A light from behind leaves only that from all around, which is what occlusion takes. */
#define BACKLIT "|[light]|direction = 0 0 1"
  const ph_vec3 open = card_with("shading = pbr" BACKLIT);
  cr_expect_gt(open.x, 0.01);
  cr_expect_float_eq(card_with("occlusion-map = map.png" BACKLIT).x, 0.2 * open.x, 1e-4);
}

static ph_rgba8 noise(int x, int y) {
  const uint32_t hash = (x / 2 * 73856093U ^ y / 2 * 19349663U) * 2654435761U;
  return (ph_rgba8){hash >> 24, hash >> 16, hash >> 8 | 128, hash >> 28 ? 255 : 0};
}

static const char *scene_of_everything(void) {
  write_image("noise.png", 64, noise);
  const char *path = new_scene();
  add("[scene]|version = 2|shadow = yes|mirror = yes|self-shadow = yes|ambient-occlusion = yes|"
      "exact-shapes = no");
  add("[object]|shape = knot|texture = noise.png|alpha-cutoff = 0.5|normal-map = noise.png|"
      "metallic-roughness-map = noise.png|occlusion-map = noise.png|emissive-map = noise.png");
  add("[object]|shape = torus|position = 0.8 0 0|texture = noise.png|alpha-cutoff = 0");
  add("[object]|shape = sphere|position = 0.3 0 0.6|scale = 0.5|opacity = 0.5|roughness = 0.2");
  return path;
}

#define ODD_SIZE "--size", "131x83"

Test(everything, is_one_picture_for_any_threads_and_instruction_set) {
  const char *path = scene_of_everything();
  picture first = LEVELS(path, ODD_SIZE, "--threads", "1", "--cpu", "baseline");
  static const char *const setups[][2] = {{"3", "avx2"}, {"2", "avx512"}};
  for (size_t i = 0; i < COUNT(setups); i++) {
    picture other = LEVELS(path, ODD_SIZE, "--threads", setups[i][0], "--cpu", setups[i][1]);
    cr_expect_eq(fraction_alike(first, other, 0), 1, "%s", setups[i][1]);
    picture_free(&other);
  }
  picture_free(&first);
}

Test(everything, is_one_picture_on_every_backend) {
  const char *path = scene_of_everything();
  picture first = LEVELS(path, ODD_SIZE);
  FOR_BACKENDS(hsr) {
    picture other = LEVELS(path, ODD_SIZE, "--hsr", hsr);
    const double same = fraction_alike(first, other, 3);
    cr_expect_geq(same, 0.99, "%s: %g", hsr, same);
    picture_free(&other);
  }
  picture_free(&first);
}
