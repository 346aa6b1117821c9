/* Which characters the ascii output draws for shapes whose look is known. */
#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

#include "driver.h"
#include "support/files.h"

/* The painters draw on 160 x 96 pixels. */
enum { COLUMNS = 40, ROWS = 12 };

typedef struct {
  char rows[ROWS][COLUMNS + 1];
} page;

static page draw(painter paint) {
  file_path path = scratch_path("a.txt");
  draw_with("ascii", (ph_output_options){.path = path.text, .width = COLUMNS, .height = ROWS},
            paint);
  char *text = read_whole_file(path.text, nullptr), *line = text;
  page drawn = {0};
  for (int y = 0; y < ROWS; y++) {
    size_t length = strcspn(line, "\n");
    cr_assert(length <= COLUMNS && line[length] == '\n');
    for (size_t x = 0; x < length; x++) cr_assert(line[x] >= ' ' && line[x] <= '~');
    memcpy(drawn.rows[y], line, length);
    line += length + 1;
  }
  cr_assert_eq(*line, '\0');
  free(text);
  return drawn;
}

static sample grey(float level, float distance) {
  return (sample){{(uint8_t)level, (uint8_t)level, (uint8_t)level, 255}, distance};
}

static sample shape(bool inside) { return inside ? grey(200, 5) : (sample){{90, 90, 90, 0}, 0}; }
static char first_mark(const char *row) { return row[strspn(row, " ")]; }
static char last_mark(const char *row) { return row[strlen(row) - 1]; }

static sample nothing(float x, float y) { return shape(x + y < 0); }

Test(ascii, background_is_blank_whatever_its_colour) {
  page drawn = draw(nothing);
  for (int y = 0; y < ROWS; y++) cr_assert_str_empty(drawn.rows[y]);
}

static sample box(float x, float y) { return shape(fabsf(x - 80) < 42 && fabsf(y - 48) < 28); }

Test(ascii, a_box_has_straight_sides_and_an_even_face) {
  page drawn = draw(box);
  for (int y = 3; y < 9; y++) {
    cr_assert(first_mark(drawn.rows[y]) == '|' && last_mark(drawn.rows[y]) == '|');
    for (int x = 10; x < 30; x++) cr_assert_eq(drawn.rows[y][x], drawn.rows[5][20]);
  }
  for (int x = 10; x < 30; x++) cr_assert(drawn.rows[2][x] == '-' && drawn.rows[9][x] == '-');
}

static sample roof(float x, float y) { return shape(2 * fabsf(x - 80) < y); }

Test(ascii, slopes_are_slashes) {
  page drawn = draw(roof);
  for (int y = 1; y < ROWS; y++)
    cr_assert(first_mark(drawn.rows[y]) == '/' && last_mark(drawn.rows[y]) == '\\', "%s",
              drawn.rows[y]);
}

static sample gradient(float x, float y) { return grey(x * 1.5f, 5 + y); }

Test(ascii, a_smooth_slope_climbs_the_ramp_and_has_no_outline) {
  static const char by_ink[] = ".:;+*o%#@";
  page drawn = draw(gradient);
  const char *row = drawn.rows[0];
  cr_assert(row[0] == '.' && row[COLUMNS - 1] == '@');
  for (int x = 1; x < COLUMNS; x++)
    cr_assert(strchr(by_ink, row[x]) >= strchr(by_ink, row[x - 1]), "%s", row);
  for (int y = 1; y < ROWS; y++) cr_assert_str_eq(drawn.rows[y], row);
}

static sample wall_before_wall(float x, float y) {
  return grey(200, (x < 82 ? 5.0f : 6.0f) + y / 1e3f);
}
static sample corner(float x, float y) { return grey(x < 82 ? 200 : 120, 5 + y / 1e3f); }

Test(ascii, a_jump_in_distance_or_brightness_is_outlined) {
  page by_distance = draw(wall_before_wall), by_brightness = draw(corner);
  for (int y = 0; y < ROWS; y++) {
    cr_assert_eq(strcspn(by_distance.rows[y], "|"), 20);
    cr_assert_eq(strcspn(by_brightness.rows[y], "|"), 20);
  }
}

static sample wire(float x, float y) { return shape(x == 81.5f && y > 0); }

Test(ascii, a_wire_thinner_than_a_cell_shows) {
  page drawn = draw(wire);
  for (int y = 0; y < ROWS; y++) cr_assert_str_eq(drawn.rows[y] + 20, "|");
}

Test(ascii, text_is_80_by_24_cells_of_one_to_two) {
  driver output;
  file_path path = scratch_path("a.txt");
  cr_assert(driver_open(&output, "ascii", (ph_output_options){.path = path.text}));
  ph_surface surface = driver_surface(&output);
  cr_assert_not(surface.interactive);
  cr_assert_float_eq((double)surface.width * surface.pixel_aspect / surface.height, 80 / 48.0,
                     1e-6);
  cr_assert(driver_close(&output));
  cr_assert_not(driver_open(&output, "ascii", (ph_output_options){.width = 5000, .height = 1}));
  cr_assert(strstr(output.why.text, "at most 4096x2048"));
}

Test(ascii, labels_are_characters_of_one_frame_and_stay_in_the_picture) {
  file_path path = scratch_path("labels-%d.txt");
  driver output;
  cr_assert(driver_open(&output, "ascii", (ph_output_options){path.text, 8, 2, .frame_count = 2}));
  const ph_output_labels *table = plugin_extension(&output.loaded, PH_OUTPUT_LABELS);
  const ph_label labels[] = {
      {5, 1, .text = "top"}, {30, 9, .text = "front"}, {-9, 0, .text = "off"}};
  cr_assert(table->takes_labels(output.handle));
  table->set_labels(output.handle, labels, 3);
  cr_assert(driver_present(&output, nothing) && driver_present(&output, nothing));
  cr_assert(driver_close(&output));
  char *first = read_whole_file(scratch_path("labels-1.txt").text, nullptr);
  char *second = read_whole_file(scratch_path("labels-2.txt").text, nullptr);
  cr_assert_str_eq(first, " top\n   front\n");
  cr_assert_str_eq(second, "\n\n");
  free(first);
  free(second);
}
