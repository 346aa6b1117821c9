/* What the chafa output prints, read back. */
#include <criterion/criterion.h>
#include <glib.h>
#include <zlib.h>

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
  return read_whole_file(path.text, NULL);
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
  char *text = print(NULL, 4, 1, white_strip);
  cr_assert_str_eq(text, " \u28B8\u28FF\n");
  free(text);
}

static sample noise(float x, float y) {
  uint32_t hash = ((uint32_t)x * 2654435761u ^ (uint32_t)y * 40503u) * 2246822519u;
  return (sample){{hash >> 8, hash >> 16, hash >> 24, hash & 1 ? 255 : 0}, 1};
}

Test(chafa, a_kitty_picture_holds_the_very_pixels) {
  enum { WIDTH = 80, HEIGHT = 60 };
  static uint8_t packed[4 * WIDTH * HEIGHT], rgb[HEIGHT][WIDTH][3];
  char *text = print(SETTINGS("graphics=kitty"), 8, 3, noise);
  cr_assert(g_str_has_prefix(text, "\033_Ga=T,f=24,o=z,s=80,v=60,c=8,r=3,"));
  size_t size = 0, chunks = 0;
  for (char *at = text; (at = strchr(at, ';')); chunks++) {
    size_t length = strcspn(++at, "\033");
    cr_assert(length <= 4096 && length % 4 == 0);
    cr_assert_eq(at[-2], strchr(at, ';') ? '1' : '0');
    size += g_base64_decode_step(at, length, packed + size, &(gint){0}, &(guint){0});
  }
  free(text);
  cr_assert_gt(chunks, 1);
  cr_assert_eq(uncompress(rgb[0][0], &(uLong){sizeof rgb}, packed, size), Z_OK);
  for (int y = 0; y < HEIGHT; y++) {
    for (int x = 0; x < WIDTH; x++) {
      sample painted = noise((float)x, (float)y);
      cr_assert_arr_eq(rgb[y][x], &painted.color, 3);
    }
  }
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
