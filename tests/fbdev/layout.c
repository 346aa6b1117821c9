/* The bytes that each kind of framebuffer is given. */
#include <criterion/criterion.h>
#include <string.h>

#include "output/fbdev/layout.h"

enum { UNTOUCHED = 0xAA };

static struct fb_fix_screeninfo fixed;
static struct fb_var_screeninfo mode;
static uint8_t memory[256];

static void use_rgb565(void) {
  fixed = (struct fb_fix_screeninfo){
      .smem_len = sizeof memory, .visual = FB_VISUAL_TRUECOLOR, .line_length = 32};
  mode = (struct fb_var_screeninfo){.xres = 3,
                                    .yres = 2,
                                    .xres_virtual = 8,
                                    .bits_per_pixel = 16,
                                    .red = {11, 5, 0},
                                    .green = {5, 6, 0},
                                    .blue = {0, 5, 0}};
}

TestSuite(layout, .init = use_rgb565);

static void store(ph_rgba8 color, pixel_box box) {
  pixel_layout layout = {0};
  cr_assert_null(layout_from_mode(&layout, &fixed, &mode));
  ph_rgba8 pixels[] = {color, color, color, color, color, color};
  memset(memory, UNTOUCHED, sizeof memory);
  layout_store(&layout, memory, &(bitmap){3, 2, pixels}, box);
}

Test(layout, channels_go_where_the_driver_says) {
  static const struct {
    const char *name;
    uint32_t bits;
    struct fb_bitfield red, green, blue, alpha;
    const char *bytes; /* On a little-endian machine. */
  } cases[] = {
      {"RGB555", 15, {10, 5, 0}, {5, 5, 0}, {0, 5, 0}, {0}, "\x02\x7E"},
      {"ABGR1555", 16, {0, 5, 0}, {5, 5, 0}, {10, 5, 0}, {15, 1, 0}, "\x1F\x8A"},
      {"RGB565", 16, {11, 5, 0}, {5, 6, 0}, {0, 5, 0}, {0}, "\x02\xFC"},
      {"BGR565", 16, {0, 5, 0}, {5, 6, 0}, {11, 5, 0}, {0}, "\x1F\x14"},
      {"RGB888", 24, {16, 8, 0}, {8, 8, 0}, {0, 8, 0}, {0}, "\x10\x80\xFF"},
      {"BGR888", 24, {0, 8, 0}, {8, 8, 0}, {16, 8, 0}, {0}, "\xFF\x80\x10"},
      {"XRGB8888", 32, {16, 8, 0}, {8, 8, 0}, {0, 8, 0}, {0}, "\x10\x80\xFF\x00"},
      {"ABGR8888", 32, {0, 8, 0}, {8, 8, 0}, {16, 8, 0}, {24, 8, 0}, "\xFF\x80\x10\xFF"},
      {"BGRX8888", 32, {8, 8, 0}, {16, 8, 0}, {24, 8, 0}, {0}, "\x00\xFF\x80\x10"},
      {"XRGB2101010", 32, {20, 10, 0}, {10, 10, 0}, {0, 10, 0}, {0}, "\x40\x08\xF8\x3F"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    mode.bits_per_pixel = cases[i].bits;
    mode.red = cases[i].red;
    mode.green = cases[i].green;
    mode.blue = cases[i].blue;
    mode.transp = cases[i].alpha;
    store((ph_rgba8){255, 128, 16, 0}, (pixel_box){1, 0, 1, 1});
    size_t size = (cases[i].bits + 7) / 8;
    cr_expect_arr_eq(memory + size, cases[i].bytes, size, "%s", cases[i].name);
    cr_expect(memory[size - 1] == UNTOUCHED && memory[2 * size] == UNTOUCHED, "%s", cases[i].name);
  }
}

Test(layout, only_the_page_on_show_is_written) {
  mode.xoffset = 2;
  mode.yoffset = 5;
  for (size_t row = 32; row >= 16; row -= 16) {
    fixed.line_length = row == 16 ? 0 : row; /* With none given, it follows from xres_virtual. */
    store((ph_rgba8){0}, (pixel_box){-9, -9, 99, 99});
    for (size_t i = 0; i < sizeof memory; i++) {
      size_t x = i % row / 2, y = i / row;
      cr_assert_eq(memory[i], x >= 2 && x < 5 && y >= 5 && y < 7 ? 0 : UNTOUCHED, "byte %zu", i);
    }
  }
}

Test(layout, a_picture_is_turned_clockwise_pixel_by_pixel) {
  static const char *const panels[] = {"abcdef", "ecafdb", "fedcba", "bdface"};
  mode.green = (struct fb_bitfield){8, 3, 0};
  mode.blue = (struct fb_bitfield){0, 8, 0};
  ph_rgba8 pixels[6];
  for (int i = 0; i < 6; i++) pixels[i] = (ph_rgba8){.b = 'a' + i};
  for (int turns = 0; turns < 4; turns++) {
    pixel_layout layout = {.quarter_turns = turns};
    cr_assert_null(layout_from_mode(&layout, &fixed, &mode));
    bitmap image = {upright_width(&layout), upright_height(&layout), pixels};
    for (int i = 0, width = (int)image.width; i < 6; i++) {
      memset(memory, 0, sizeof memory);
      layout_store(&layout, memory, &image, (pixel_box){i % width, i / width, 1, 1});
      for (int at = 0; at < 6; at++)
        cr_assert_eq(memory[at / 3 * 32 + at % 3 * 2], panels[turns][at] == 'a' + i ? 'a' + i : 0);
    }
  }
}

#define EXPECT_REFUSAL(change, word)                                                               \
  do {                                                                                             \
    use_rgb565();                                                                                  \
    change;                                                                                        \
    const char *why = layout_from_mode(&(pixel_layout){0}, &fixed, &mode);                         \
    cr_expect(why && strstr(why, word), "%s gave %s", #change, why ? why : "no refusal");          \
  } while (0)

Test(layout, modes_that_cannot_be_drawn_in_say_why) {
  EXPECT_REFUSAL(mode.bits_per_pixel = 8, "depth");
  EXPECT_REFUSAL(fixed.type = FB_TYPE_PLANES, "packed");
  EXPECT_REFUSAL(fixed.visual = FB_VISUAL_PSEUDOCOLOR, "red, green and blue");
  EXPECT_REFUSAL(mode.grayscale = 1, "red, green and blue");
  EXPECT_REFUSAL(mode.red.offset = 12, "red, green and blue");
  EXPECT_REFUSAL(mode.red.offset = 10, "red, green and blue");
  EXPECT_REFUSAL(mode.xres = 0, "size");
  EXPECT_REFUSAL(mode.yoffset = 7, "memory");
  EXPECT_REFUSAL(mode.yoffset = UINT32_MAX, "memory");
  EXPECT_REFUSAL(mode.xoffset = 14, "memory");
}
