/* What the image and null outputs make of a frame. */
#include <criterion/criterion.h>
#include <math.h>
#include <png.h>
#include <string.h>

#include <jpeglib.h>

#include "driver.h"
#include "support/files.h"
#include "support/process.h"

enum { WIDTH = 5, HEIGHT = 3, PIXELS = WIDTH * HEIGHT };

static file_path draw_pattern(const char *name, ph_output_options options) {
  file_path path = scratch_path(name);
  options.path = path.text;
  options.width = WIDTH;
  options.height = HEIGHT;
  draw_with("image", options, paint_pattern);
  return path;
}

static ph_rgba8 pattern_at(int index) {
  int x = index % WIDTH, y = index / WIDTH;
  return paint_pattern((float)x, (float)y).color;
}

static void read_samples(file_path path, const char *header, void *samples, size_t samples_size) {
  size_t size;
  char *bytes = read_whole_file(path.text, &size);
  cr_assert_eq(size, strlen(header) + samples_size);
  cr_assert_arr_eq(bytes, header, strlen(header));
  memcpy(samples, bytes + strlen(header), samples_size);
  free(bytes);
}

Test(image, png_holds_the_pixels_and_alpha_only_when_asked) {
  for (int transparent = 0; transparent < 2; transparent++) {
    file_path path = draw_pattern("a.PNG", (ph_output_options){.transparent = transparent});
    png_image png = {.version = PNG_IMAGE_VERSION};
    cr_assert(png_image_begin_read_from_file(&png, path.text));
    cr_assert(png.width == WIDTH && png.height == HEIGHT);
    cr_assert_eq(png.format, transparent ? PNG_FORMAT_RGBA : PNG_FORMAT_RGB);
    ph_rgba8 pixels[PIXELS];
    png.format = PNG_FORMAT_RGBA;
    cr_assert(png_image_finish_read(&png, nullptr, pixels, 0, nullptr));
    for (int i = 0; i < PIXELS; i++) {
      ph_rgba8 expected = pattern_at(i);
      if (!transparent) expected.a = 255;
      cr_assert_arr_eq(&pixels[i], &expected, sizeof expected, "pixel %d", i);
    }
  }
}

static sample busy_pattern(float x, float y) {
  int i = (int)x, j = (int)y;
  return (sample){{i * j, i ^ j, 255 - j, i + 3 * j}, 1};
}

Test(image, a_png_of_several_bands_is_one_stream) {
  enum { SIDE = 401 };
  static ph_rgba8 pixels[SIDE][SIDE];
  file_path path = scratch_path("large.png");
  draw_with("image", (ph_output_options){path.text, SIDE, SIDE, .transparent = true}, busy_pattern);
  png_image png = {.version = PNG_IMAGE_VERSION};
  cr_assert(png_image_begin_read_from_file(&png, path.text));
  cr_assert(png_image_finish_read(&png, nullptr, pixels, 0, nullptr) && !png.warning_or_error, "%s",
            png.message);
  for (int y = 0; y < SIDE; y++) {
    for (int x = 0; x < SIDE; x++) {
      sample painted = busy_pattern((float)x, (float)y);
      if (memcmp(&pixels[y][x], &painted.color, 4) != 0) cr_assert_fail("at %d, %d", x, y);
    }
  }
}

/* The greatest error in any channel. What is clear is held against white. */
static int jpeg_error(const char *name, ph_output_options options) {
  FILE *file = fopen(draw_pattern(name, options).text, "rb");
  struct jpeg_decompress_struct jpeg = {.err = jpeg_std_error(&(struct jpeg_error_mgr){0})};
  jpeg_create_decompress(&jpeg);
  jpeg_stdio_src(&jpeg, file);
  jpeg_read_header(&jpeg, TRUE);
  jpeg_start_decompress(&jpeg);
  cr_assert(jpeg.output_width == WIDTH && jpeg.output_height == HEIGHT);
  int worst = 0;
  for (int y = 0; y < HEIGHT; y++) {
    uint8_t row[3 * WIDTH];
    jpeg_read_scanlines(&jpeg, &(JSAMPROW){row}, 1);
    for (int i = 0; i < 3 * WIDTH; i++) {
      ph_rgba8 c = pattern_at(y * WIDTH + i / 3);
      int wanted = options.transparent && !c.a ? 255 : (int[]){c.r, c.g, c.b}[i % 3];
      if (abs(row[i] - wanted) > worst) worst = abs(row[i] - wanted);
    }
  }
  jpeg_destroy_decompress(&jpeg);
  fclose(file);
  return worst;
}

Test(image, jpeg_is_as_near_as_its_quality_and_white_where_clear) {
  cr_assert_leq(jpeg_error("a.jpg", (ph_output_options){0}), 8);
  cr_assert_gt(jpeg_error("a.JPEG", (ph_output_options){.settings = SETTINGS("quality=10")}), 8);
  ph_output_options clear = {.transparent = true, .settings = SETTINGS("quality=100")};
  cr_assert_leq(jpeg_error("a.jpg", clear), 4);
  driver output;
  cr_assert_not(
      driver_open(&output, "image", (ph_output_options){"-", .settings = SETTINGS("quality=0")}));
  cr_assert(strstr(output.why.text, "from 1 to 100"));
}

Test(image, standard_output_takes_depth_at_full_precision) {
  file_path path = scratch_path("depth.pfm");
#define DEPTH BUNNY, "--size", "16", "--channel", "depth"
  process_result piped = PINHOLE(DEPTH, "--set", "format=pfm", "-o", "-");
  process_result filed = PINHOLE(DEPTH, "-o", path.text);
  size_t size;
  char *file = read_whole_file(path.text, &size);
  cr_assert(piped.out_size == size && memcmp(piped.out, file, size) == 0);
  cr_assert_arr_eq(file, "Pf\n16 16\n", 9);
  free(file);
  process_result_free(&piped);
  process_result_free(&filed);
}

Test(image, ppm_runs_from_the_top) {
  uint8_t samples[PIXELS][3];
  read_samples(draw_pattern("a.Ppm", (ph_output_options){0}), "P6\n5 3\n255\n", samples,
               sizeof samples);
  for (int i = 0; i < PIXELS; i++) {
    ph_rgba8 expected = pattern_at(i);
    cr_assert_arr_eq(samples[i], &expected, 3, "pixel %d", i);
  }
}

Test(image, depth_pfm_runs_from_the_bottom_with_infinity_for_no_hit) {
  float rows[HEIGHT][WIDTH];
  read_samples(draw_pattern("a.pfm", (ph_output_options){.channel = PH_CHANNEL_DEPTH}),
               "Pf\n5 3\n-1.0\n", rows, sizeof rows);
  cr_assert_eq(rows[0][0], 20);
  cr_assert_eq(rows[1][3], 13);
  cr_assert_eq(rows[2][4], 4);
  cr_assert_eq(rows[2][0], INFINITY);
}

Test(image, color_pfm_holds_linear_light) {
  float rows[HEIGHT][WIDTH][3];
  read_samples(draw_pattern("a.pfm", (ph_output_options){0}), "PF\n5 3\n-1.0\n", rows, sizeof rows);
  cr_assert(rows[0][1][0] == 0.1f && rows[0][1][1] == 0.4f && rows[0][1][2] == 1.98f);
}

Test(image, needs_a_name_that_gives_the_format) {
  driver output;
  cr_assert_not(driver_open(&output, "image", (ph_output_options){0}));
  cr_assert(strstr(output.why.text, "-o FILE"));
  file_path path = scratch_path("a.tif");
  cr_assert_not(driver_open(&output, "image", (ph_output_options){.path = path.text}));
  cr_assert(strstr(output.why.text, "a.tif: unknown image format"));
}

static void expect_default_size(const char *name, const char *path, uint32_t width,
                                uint32_t height) {
  driver output;
  cr_assert(driver_open(&output, name, (ph_output_options){.path = path}));
  ph_surface surface = driver_surface(&output);
  cr_assert(surface.width == width && surface.height == height && surface.pixel_aspect == 1);
  cr_assert(!surface.interactive && !surface.busy);
  cr_assert(driver_present(&output, paint_pattern));
  cr_assert(driver_close(&output));
}

Test(image, defaults_to_800_by_600) {
  expect_default_size("image", scratch_path("a.png").text, 800, 600);
}

Test(null, defaults_to_640_by_480) { expect_default_size("null", nullptr, 640, 480); }
