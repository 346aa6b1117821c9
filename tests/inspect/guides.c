/* The grid, the axes and the labels, in pictures. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/picture.h"
#include "support/process.h"
#include "support/solids.h"

/* 40 pixels a unit, with whole numbers at the centres of pixels. */
#define FRONT                                                                                      \
  "--size", "321x321", "--projection", "front", "--ortho-height", "8.025", "--background", "black"

static const test_box SLAB = {.low = {-3.5, -1.5, -1}, .high = {3.5, 1.5, 1}};

Test(grid, has_lines_at_round_coordinates_behind_the_model_far_from_the_origin_too) {
  for (int far = 0; far < 2; far++) {
    file_path model = BOXES_AT(((test_place){{far ? 7e8 + 0.25 : 0, 0, 0}, 1}), SLAB);
    picture plain = LEVELS(model.text, FRONT), ruled = LEVELS(model.text, FRONT, "--grid");
    for (int x = 40; x < 280; x++) {
      bool is_on_line = (x + (far ? 10 : 0)) % 20 == 0;
      cr_assert_eq(color_at(ruled, x, 90).x > 20, is_on_line, "column %d", x);
      cr_assert_eq(color_at(ruled, x, 150).x, color_at(plain, x, 150).x);
    }
    picture_free(&plain);
    picture_free(&ruled);
    process_result text = PINHOLE(model.text, "--grid");
    cr_expect_eq(strncmp(text.out, "grid 2", 6), 0, "%s", text.out);
    process_result_free(&text);
  }
}

Test(axes, leave_the_origin_in_red_for_x_and_green_for_y) {
  picture seen = LEVELS(BOXES(SLAB).text, FRONT, "--axes");
  ph_vec3 right = color_at(seen, 310, 160), above = color_at(seen, 160, 50);
  cr_expect(right.x > 2 * right.y && above.y > 2 * above.x);
  cr_expect_eq(color_at(seen, 10, 160).x, 0);
  cr_expect_eq(color_at(seen, 250, 160).x, color_at(seen, 250, 159).x,
               "it is inside the model there");
  picture_free(&seen);
}

Test(labels, name_the_four_views_in_their_corners) {
  file_path model = BOXES(SLAB);
  process_result text = PINHOLE(model.text, "--projection", "four-view", "--size", "80x24");
  const char *lower = strstr(text.out, "\nfront");
  cr_assert(lower && strncmp(text.out, "top", 3) == 0, "%s", text.out);
  cr_expect(strncmp(text.out + 40, "perspective", 11) == 0 && strncmp(lower + 41, "right", 5) == 0);
  process_result_free(&text);
  picture named = LEVELS(model.text, "--projection", "four-view", "--size", "320x240");
  picture bare =
      LEVELS(model.text, "--projection", "four-view", "--size", "320x240", "--no-labels");
  double alike = fraction_alike(named, bare, 0);
  cr_expect(alike > 0.97 && alike < 0.998, "%g", alike);
  picture_free(&named);
  picture_free(&bare);
}
