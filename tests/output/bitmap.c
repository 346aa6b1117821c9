/* The text that is written on pixel outputs. */
#include <common/font.h>
#include <criterion/criterion.h>
#include <string.h>

#include "support/output/bitmap.h"

static uint64_t dots_of(int character) {
  uint64_t dots = 0;
  for (int i = 0; i < GLYPH_WIDTH * GLYPH_HEIGHT; i++)
    dots = dots << 1 | glyph_has_ink(character, i % GLYPH_WIDTH, i / GLYPH_WIDTH);
  return dots;
}

Test(bitmap, no_two_characters_look_alike) {
  cr_assert_eq(dots_of(' '), 0);
  for (int a = ' '; a <= '~'; a++)
    for (int b = ' '; b < a; b++) cr_assert_neq(dots_of(a), dots_of(b), "%c and %c", a, b);
  cr_assert(dots_of(0xC3) == dots_of('?') && dots_of('\033') == dots_of('?'));
}

Test(bitmap, text_is_cut_to_fit_any_size) {
  for (uint32_t side = 1; side < 60; side += 3) {
    bitmap image = {0};
    cr_assert(bitmap_resize(&image, side, side));
    bitmap_draw_status(&image, "a long line, caf\xC3\xA9, that does not fit");
    cr_assert_eq(image.pixels[side * side - 1].a, 255);
    cr_assert_eq(image.pixels[0].a, side <= 12 ? 255 : 0);
    bitmap_draw_overlay(&image, "a long line that does not fit\n\nand another\n");
    cr_assert_eq(image.pixels[side / 2 * side].a, 255);
    bitmap_free(&image);
  }
}

Test(bitmap, a_small_frame_is_centred_on_black) {
  bitmap image = {0};
  cr_assert(bitmap_resize(&image, 3, 3));
  memset(image.pixels, 99, 9 * sizeof *image.pixels);
  ph_frame frame = {.width = 1, .height = 1, .pixels = &(ph_rgba8){7, 0, 0, 255}};
  cr_assert_eq(bitmap_take_frame(&image, &frame).left, 1);
  for (int i = 0; i < 9; i++) cr_assert_eq(image.pixels[i].r, i == 4 ? 7 : 0);
  bitmap_free(&image);
}
