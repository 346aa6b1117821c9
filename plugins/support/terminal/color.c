#include "support/terminal/color.h"

#include <common/extremes.h>
#include <stdlib.h>
#include <string.h>

/* A terminal_color is its color_depth, above 24 bits of palette index or of red, green and blue. */
enum { DEPTH_SHIFT = 24 };
enum { BLACK = 0, RED = 1, GREEN = 2, BLUE = 4, WHITE = 7, BRIGHT = 8 };
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, GREY_COUNT = 24 };

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value ? value : "";
}

color_depth color_depth_from_environment(void) {
  const char *term = variable("TERM"), *colorterm = variable("COLORTERM");
  if (*variable("NO_COLOR") || strcmp(term, "dumb") == 0) return COLORS_NONE;
  if (strcmp(colorterm, "truecolor") == 0 || strcmp(colorterm, "24bit") == 0) return COLORS_TRUE;
  /* SSH passes TERM on, but seldom COLORTERM. */
  static const char *const true_color_names[] = {"direct",  "truecolor", "kitty", "alacritty",
                                                 "wezterm", "ghostty",   "foot"};
  for (size_t i = 0; i < sizeof true_color_names / sizeof *true_color_names; i++)
    if (strstr(term, true_color_names[i])) return COLORS_TRUE;
  if (strstr(term, "256color")) return COLORS_256;
  bool is_dec = strncmp(term, "vt", 2) == 0 && term[2] >= '0' && term[2] <= '9';
  return !*term || is_dec || strstr(term, "mono") ? COLORS_NONE : COLORS_16;
}

/* Themes change the sixteen colours but keep their hues, so go by hue and not by distance. */
static int nearest_of_16(ph_rgba8 color) {
  int most = greater(color.r, greater(color.g, color.b));
  int least = lesser(color.r, lesser(color.g, color.b));
  if (most < 40) return BLACK;
  if (4 * (most - least) < most)
    return most < 110 ? BRIGHT | BLACK : most < 225 ? WHITE : BRIGHT | WHITE;
  int middle = (most + least) / 2;
  return (color.r > middle ? RED : 0) | (color.g > middle ? GREEN : 0) |
         (color.b > middle ? BLUE : 0) | (most >= 200 ? BRIGHT : 0);
}

static int cube_step(int value) { return value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40; }
static int cube_value(int step) { return step ? 55 + 40 * step : 0; }

static int squared_distance(ph_rgba8 color, int r, int g, int b) {
  return (color.r - r) * (color.r - r) + (color.g - g) * (color.g - g) +
         (color.b - b) * (color.b - b);
}

/* The nearer of a 6 x 6 x 6 cube and a run of greys. */
static int nearest_of_256(ph_rgba8 color) {
  int r = cube_step(color.r), g = cube_step(color.g), b = cube_step(color.b);
  int grey_step = lesser(greater((color.r + color.g + color.b) / 3 - 3, 0) / 10, GREY_COUNT - 1);
  int grey = 8 + 10 * grey_step;
  if (squared_distance(color, grey, grey, grey) <
      squared_distance(color, cube_value(r), cube_value(g), cube_value(b)))
    return FIRST_GREY + grey_step;
  return FIRST_OF_CUBE + 36 * r + 6 * g + b;
}

terminal_color indexed_terminal_color(color_depth depth, uint32_t index) {
  return (uint32_t)depth << DEPTH_SHIFT | index;
}

terminal_color nearest_terminal_color(color_depth depth, ph_rgba8 color) {
  if (depth == COLORS_NONE) return DEFAULT_COLOR;
  int value = depth == COLORS_16    ? nearest_of_16(color)
              : depth == COLORS_256 ? nearest_of_256(color)
                                    : color.r << 16 | color.g << 8 | color.b;
  return (uint32_t)depth << DEPTH_SHIFT | (uint32_t)value;
}

/* `base` is 30 for the foreground and 40 for the background. */
static void append_color(text_buffer *text, terminal_color color, uint32_t base) {
  color_depth depth = color >> DEPTH_SHIFT;
  text_append_string(text, "\033[");
  if (depth == COLORS_NONE) {
    text_append_number(text, base + 9);
  } else if (depth == COLORS_16) {
    text_append_number(text, base + (color & WHITE) + (color & BRIGHT ? 60 : 0));
  } else {
    text_append_number(text, base + 8);
    text_append_string(text, depth == COLORS_256 ? ";5" : ";2");
    for (int shift = depth == COLORS_256 ? 0 : 16; shift >= 0; shift -= 8) {
      text_append_character(text, ';');
      text_append_number(text, color >> shift & 0xFF);
    }
  }
  text_append_character(text, 'm');
}

void text_append_foreground(text_buffer *text, terminal_color color) {
  append_color(text, color, 30);
}

void text_append_background(text_buffer *text, terminal_color color) {
  append_color(text, color, 40);
}
