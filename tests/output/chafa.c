/* What the chafa output prints, read back. */
#include <criterion/criterion.h>
#include <glib.h>
#include <png.h>

#include "check/cases.h"
#include "driver.h"
#include "support/files.h"

/* For free. */
static char *print(const char *const *settings, uint32_t columns, uint32_t rows, painter paint) {
  file_path path = scratch_path("printed");
  draw_with("chafa",
            (ph_output_options){
                .path = path.text, .width = columns, .height = rows, .settings = settings},
            paint);
  return read_whole_file(path.text, nullptr);
}

static sample red_over_blue(float x, float y) {
  (void)x;
  return (sample){{y < 12 ? 255 : 0, 0, y < 12 ? 0 : 255, 255}, 1};
}

Test(chafa, an_edge_within_a_cell_is_a_half_block_of_both_colours) {
  char *text = print(SETTINGS("colors=true"), 1, 3, red_over_blue);
  cr_assert(g_str_has_prefix(text, "\033[48;2;255;0;0m \033[m\n"), "%s", text);
  cr_assert(g_str_has_suffix(text, "\n\033[48;2;0;0;255m \033[m\n"), "%s", text);
  cr_assert(strstr(text, "\033[38;2;255;0;0m\033[48;2;0;0;255m\u2580") ||
                strstr(text, "\033[38;2;0;0;255m\033[48;2;255;0;0m\u2584"),
            "%s", text);
  free(text);
}

static sample white_strip(float x, float y) {
  (void)y;
  return (sample){{255, 255, 255, x > 12 && x < 24 ? 255 : 0}, 1};
}

Test(chafa, braille_has_dots_where_the_model_is) {
  char *text = print(nullptr, 4, 1, white_strip);
  cr_assert_str_eq(text, " \u28B8\u28FF\n");
  free(text);
}

static sample noise(float x, float y) {
  uint32_t hash = ((uint32_t)x * 2654435761u ^ (uint32_t)y * 40503u) * 2246822519u;
  return (sample){{hash >> 8, hash >> 16, hash >> 24, hash & 1 ? 255 : 0}, 1};
}

enum { WIDTH = 80, HEIGHT = 60 };
static uint8_t packed[4 * WIDTH * HEIGHT], rgb[HEIGHT][WIDTH][3];

static void expect_painted(painter paint, int tolerance) {
  for (int y = 0; y < HEIGHT; y++) {
    for (int x = 0; x < WIDTH; x++) {
      ph_rgba8 c = paint((float)x, (float)y).color;
      const uint8_t *seen = rgb[y][x];
      if (abs(seen[0] - c.r) > tolerance || abs(seen[1] - c.g) > tolerance ||
          abs(seen[2] - c.b) > tolerance)
        cr_assert_fail("at %d, %d", x, y);
    }
  }
}

static void expect_noise_in_png(size_t size) {
  png_image png = {.version = PNG_IMAGE_VERSION};
  cr_assert(png_image_begin_read_from_memory(&png, packed, size));
  cr_assert(png.width == WIDTH && png.height == HEIGHT && png.format == PNG_FORMAT_RGB);
  cr_assert(png_image_finish_read(&png, nullptr, rgb, 0, nullptr));
  expect_painted(noise, 0);
}

Test(chafa, a_kitty_picture_holds_the_very_pixels) {
  char *text = print(SETTINGS("graphics=kitty"), 8, 3, noise);
  cr_assert(g_str_has_prefix(text, "\033_Ga=T,f=100,s=80,v=60,c=8,r=3,"));
  size_t size = 0, chunks = 0;
  for (char *at = text; (at = strchr(at, ';')); chunks++) {
    size_t length = strcspn(++at, "\033");
    cr_assert(length <= 4096 && length % 4 == 0);
    cr_assert_eq(at[-2], strchr(at, ';') ? '1' : '0');
    size += g_base64_decode_step(at, length, packed + size, &(gint){0}, &(guint){0});
  }
  free(text);
  cr_assert_gt(chunks, 1);
  expect_noise_in_png(size);
}

Test(chafa, an_iterm_picture_holds_the_very_pixels) {
  char *text = print(SETTINGS("graphics=iterm"), 8, 3, noise), *data = strchr(text, ':') + 1;
  size_t size = g_base64_decode_step(data, strcspn(data, "\a"), packed, &(gint){0}, &(guint){0});
  char start[80];
  snprintf(start, sizeof start, "\033]1337;File=inline=1;size=%zu;width=8;height=3;", size);
  cr_assert(g_str_has_prefix(text, start) && g_str_has_suffix(text, "\a\n"));
  free(text);
  expect_noise_in_png(size);
}

static void decode_sixels(char *at) {
  uint8_t colors[256][3] = {{0}};
  for (long x = 0, top = 0, color = 0; *at != '\033';) {
    char command = *at++;
    long count = command == '!' ? strtol(at, &at, 10) : 1;
    if (command == '!') command = *at++;
    if (command == '#') color = strtol(at, &at, 10);
    if (command == '#' && g_str_has_prefix(at, ";2")) {
      at += 2;
      for (int i = 0; i < 3; i++) colors[color][i] = (strtol(at + 1, &at, 10) * 255 + 50) / 100;
    }
    if (command == '$' || command == '-') x = 0;
    if (command == '-') top += 6;
    for (; command >= '?' && count > 0; count--, x++) {
      if (x >= WIDTH || top >= HEIGHT) cr_assert_fail("outside the picture");
      for (int bit = 0; bit < 6; bit++)
        if ((command - '?') >> bit & 1) memcpy(rgb[top + bit][x], colors[color], 3);
    }
  }
}

static sample runs_and_specks(float x, float y) {
  int n = ((int)x / (1 + (int)y % 17) * 31 + (int)y * 7) % 200;
  return (sample){{n, n * 7, n * 13, 255}, 1};
}

Test(chafa, sixels_hold_each_colour_to_a_percent) {
  static const char start[] = "\033P0;1;0q\"1;1;80;60";
  char *text = print(SETTINGS("graphics=sixel"), 8, 3, runs_and_specks);
  cr_assert(g_str_has_prefix(text, start) && g_str_has_suffix(text, "\033\\\n"));
  decode_sixels(text + strlen(start));
  free(text);
  expect_painted(runs_and_specks, 1);
}

Test(chafa, reopening_leaves_no_thread_or_descriptor) {
  static const char *const kinds[] = {"graphics=blocks", "graphics=braille", "graphics=sixel",
                                      "graphics=kitty"};
  size_t descriptors = count_entries("/proc/self/fd"), threads = count_entries("/proc/self/task");
  for (int i = 0; i < 12; i++) free(print(SETTINGS(kinds[i % 4], "colors=256"), 8, 8, noise));
  cr_assert_eq(count_entries("/proc/self/fd"), descriptors);
  /* A thread that has been joined may be listed a moment longer. */
  for (int tries = 0; count_entries("/proc/self/task") > threads; tries++) {
    cr_assert_lt(tries, 1000);
    g_usleep(10000);
  }
}

Test(chafa, an_unknown_kind_of_graphics_lists_the_known) {
  driver output;
  cr_assert_not(
      driver_open(&output, "chafa", (ph_output_options){.settings = SETTINGS("graphics=ansi")}));
  cr_assert(strstr(output.why.text, "'ansi' is not one of auto, blocks, braille, sixel, kitty"));
}
