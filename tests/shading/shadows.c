/* Shadows on any surface, soft edges, a clear ground, and ambient occlusion. */
#include <png.h>

#include "shading/images.h"

/* From above, at ten pixels to a unit, with x to the right. The light falls at 45 degrees to +x. */
static const char *floor_in_sunlight(int version, const char *floor_keys) {
  const char *path = new_scene();
  add("[scene]|version = %d|ambient = 0|[light]|direction = 1 -1 0", version);
  add("[camera]|projection = top|target = 0 0 0|ortho-height = 12|samples = 1");
  add_block((block){{-6, -1, -6}, {6, 0, 6}, WHITE});
  add("shine = 0|%s", floor_keys);
  return path;
}

static float light_at(picture seen, double x, double z) {
  return color_at(seen, (int)(60 + 10 * x), (int)(60 + 10 * z)).x / (float)M_SQRT1_2;
}

Test(self_shadow, falls_on_what_is_not_flat_and_leaves_lit_faces_clean) {
  const char *path = floor_in_sunlight(2, "");
  add_block((block){{-3, 3, -1}, {-1, 3.01, 1}, WHITE});
  FOR_BACKENDS(hsr) {
    picture seen = LINEAR(path, "--size", "120", "--self-shadow", "--hsr", hsr);
    cr_expect(light_at(seen, 0.2, 0) < 0.01 && light_at(seen, 1.7, 0.7) < 0.01, "%s", hsr);
    cr_expect(light_at(seen, -0.3, 0) > 0.99 && light_at(seen, 2.3, 0) > 0.99, "%s", hsr);
    for (int x = -55; x < 55; x++) cr_assert_float_eq(light_at(seen, x / 10.0, 3), 1, 0.01);
    picture_free(&seen);
  }
  picture without = LINEAR(path, "--size", "120");
  cr_expect_float_eq(light_at(without, 1, 0), 1, 0.01);
  picture_free(&without);
}

/* Across the edge of the shadow of a wall that rises along z = 0, from x = -5. */
static int blurred_pixels(picture seen, double x) {
  int count = 0;
  for (int z = -20; z < 20; z++) count += fabsf(light_at(seen, x, z / 10.0) - 0.5F) < 0.48F;
  return count;
}

static picture shadow_of_a_wall(int version, const char *softness) {
  const char *path = new_scene();
  add("[scene]|version = %d|ambient = 0|%s|[light]|direction = 1 -1 0", version, softness);
  add("[camera]|projection = top|target = 0 0 0|ortho-height = 12|samples = 1");
  add_block((block){{-6, 0, -6}, {6, 0, 6}, WHITE});
  add("shine = 0|receives-shadows = yes");
  add_block((block){{-5, 0, 0}, {-5, 20, 6}, WHITE});
  return LINEAR(path, "--size", "120");
}

Test(planar_shadow, softens_with_the_casters_height_about_its_exact_edge) {
  picture soft = shadow_of_a_wall(2, "shadow-softness = 3"), old = shadow_of_a_wall(1, "");
  cr_expect_leq(blurred_pixels(soft, -4.5), 3);
  cr_expect_geq(blurred_pixels(soft, 4), 8);
  cr_expect_float_eq(light_at(soft, 4, -0.05) + light_at(soft, 4, 0.05), 1, 0.1);
  cr_expect(light_at(soft, 4, -2) > 0.99 && light_at(soft, 4, 2.5) < 0.01);
  cr_expect_eq(blurred_pixels(old, 4), 0, "version 1 keeps its hard edge");
  picture_free(&soft);
  picture_free(&old);
}

Test(planar_shadow, leaves_no_dark_line_at_the_lit_foot_of_a_wall) {
  const char *path = new_scene();
  add("[scene]|ambient = 0|[light]|direction = 1 -1 0");
  add_block((block){{-6, 0, -6}, {6, 0, 6}, WHITE});
  add("shine = 0|receives-shadows = yes");
  add_block((block){{0, 0, -6}, {0, 6, 6}, WHITE});
  add("shine = 0");
  add_camera((viewpoint){{-4, 3, 2}, {0, 0, 0}, 20, 0});
  /* The light meets both at 45 degrees, so the corner must not show. */
  picture seen = LINEAR(path, "--size", "32", "--samples", "4");
  cr_expect_eq(count_color(seen, (vec){M_SQRT1_2, M_SQRT1_2, M_SQRT1_2}), 32 * 32);
  picture_free(&seen);
}

Test(clear_ground, has_the_shadow_and_nothing_of_the_floor) {
  process_result run = PINHOLE(BUNNY, "--size", "64", "--shadow", "--transparent", "-o", "-");
  png_image image = {.version = PNG_IMAGE_VERSION};
  cr_assert(png_image_begin_read_from_memory(&image, run.out, run.out_size), "%s", run.err);
  image.format = PNG_FORMAT_RGBA;
  ph_rgba8 pixels[64 * 64];
  cr_assert(png_image_finish_read(&image, nullptr, pixels, 0, nullptr));
  picture model = DEPTHS(BUNNY, "--size", "64", "--shadow");
  int shadowed = 0, clear_floor = 0;
  for (int i = 0; i < 64 * 64; i++) {
    shadowed += pixels[i].a > 50 && pixels[i].a < 128 && pixels[i].r + pixels[i].g == 0;
    clear_floor += pixels[i].a == 0 && isfinite(depth_at(model, i, 0));
  }
  cr_expect(shadowed > 40 && clear_floor > 400, "%d and %d", shadowed, clear_floor);
  cr_expect(pixels[63 * 64].a == 0 && pixels[64 * 64 - 1].a == 0);
  picture_free(&model);
  process_result_free(&run);
}

Test(ambient_occlusion, darkens_the_foot_of_a_wall_and_not_the_open_floor) {
  const char *path = floor_in_sunlight(2, "");
  add_block((block){{2, 0, -6}, {4, 0.4, 6}, WHITE});
  picture seen = LINEAR(path, "--size", "120", "--ambient-occlusion");
  cr_expect_lt(light_at(seen, 1.85, 0), 0.9);
  cr_expect_float_eq(light_at(seen, -3, 0), 1, 0.01);
  cr_expect_float_eq(light_at(seen, 3, 0), 1, 0.01);
  picture_free(&seen);
}
