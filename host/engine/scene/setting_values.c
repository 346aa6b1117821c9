#include "engine/scene/settings.h"

#include <common/text_number.h>
#include <stdlib.h>
#include <string.h>

#include "engine/core/space.h"

enum { MOST_NUMBERS = 32 };

/* Numbers with spaces or one of `separators` between them. The count is 0 if there is more. */
typedef struct {
  double values[MOST_NUMBERS];
  size_t count;
  bool finite;
} number_list;

static number_list read_numbers(const char *text, const char *separators) {
  number_list list = {.finite = true};
  const char *end = text + strlen(text);
  for (text += strspn(text, " \t"); list.count < MOST_NUMBERS;) {
    text_number number = text_read_number(text, end, false);
    if (!number.end || isnan(number.value)) break;
    list.values[list.count++] = number.value;
    list.finite &= isfinite(number.value) != 0;
    text = number.end + strspn(number.end, " \t");
    if (text == end) return list;
    if (strchr(separators, *text))
      text += 1 + strspn(text + 1, " \t");
    else if (text == number.end)
      break;
  }
  return (number_list){0};
}

static bool has_decimal_comma(const char *text, size_t wanted) {
  if (strchr(text, '.') || read_numbers(text, ",xX").count <= wanted) return false;
  size_t groups = 1;
  for (const char *c = text + 1; *c; c++)
    groups += text_is_digit(c[-1]) && !text_is_digit(*c) && !(*c == ',' && text_is_digit(c[1]));
  return groups == wanted;
}

/* Reads exactly `count` finite numbers. */
static bool parse_numbers(const char *text, size_t count, const char *wanted, double *values,
                          failure *why) {
  number_list list = read_numbers(text, count == 2 ? ",xX" : ",");
  if (list.count == count && list.finite) {
    memcpy(values, list.values, count * sizeof *values);
    return true;
  }
  if (has_decimal_comma(text, count))
    fail(why, "'%s' has a decimal comma: write a point", text);
  else
    fail(why, "'%s' is not %s", text, wanted);
  return false;
}

static bool check_range(const setting *key, double value, const char *text, failure *why) {
  if (key->open_low ? value <= key->low : value < key->low)
    return fail(why, "'%s' is too small: it must be %s %.10g", text,
                key->open_low ? "more than" : "at least", key->low);
  if (key->open_high ? value >= key->high : value > key->high)
    return fail(why, "'%s' is too large: it must be %s %.10g", text,
                key->open_high ? "less than" : "at most", key->high);
  return true;
}

static bool parse_number(const setting *key, const char *text, double *number, failure *why) {
  number_list list = read_numbers(text, ",");
  if (list.count == 1)
    *number = list.values[0];
  else if (!parse_numbers(text, 1, "a number", number, why))
    return false;
  return check_range(key, *number, text, why);
}

static bool parse_pair(const setting *key, const char *text, double *pair, failure *why) {
  return parse_numbers(text, 2, "two numbers", pair, why) && check_range(key, pair[0], text, why) &&
         check_range(key, pair[1], text, why);
}

static bool parse_counts(const setting *key, const char *text, uint32_t *counts, size_t count,
                         failure *why) {
  const char *wanted =
      count == 1 ? "a whole number" : "a size such as 640x480, or 256 for a square";
  double numbers[2];
  if (parse_numbers(text, 1, wanted, numbers, why))
    numbers[1] = numbers[0];
  else if (!parse_numbers(text, count, wanted, numbers, why))
    return false;
  for (size_t i = 0; i < count; i++) {
    if (numbers[i] != floor(numbers[i])) return fail(why, "'%s' is not %s", text, wanted);
    if (!check_range(key, numbers[i], text, why)) return false;
    counts[i] = (uint32_t)numbers[i];
  }
  return true;
}

static bool parse_point(const char *text, triple *point, failure *why) {
  double n[3];
  if (!parse_numbers(text, 3, "three finite numbers, such as 0,1.5,-2", n, why)) return false;
  *point = (triple){n[0], n[1], n[2]};
  return true;
}

static bool parse_one_or_three(const char *text, const char *wanted, triple *t, failure *why) {
  number_list list = read_numbers(text, ",");
  size_t count = list.count < 3 ? 1 : 3;
  double n[3];
  if (!parse_numbers(text, count, wanted, n, why)) return false;
  *t = (triple){n[0], n[count / 2], n[count - 1]};
  return true;
}

static bool parse_direction(const char *text, triple *direction, failure *why) {
  const char *axis = text + (*text == '-' || *text == '+');
  int letter = *axis && !axis[1] ? text_lower(*axis) : 0;
  double sign = *text == '-' ? -1 : 1, n[3];
  if (letter >= 'x' && letter <= 'z')
    *direction =
        (triple){letter == 'x' ? sign : 0, letter == 'y' ? sign : 0, letter == 'z' ? sign : 0};
  else if (parse_numbers(text, 3, "an axis, such as -z, or three finite numbers", n, why))
    *direction = (triple){n[0], n[1], n[2]};
  else
    return false;
  return direction->x != 0 || direction->y != 0 || direction->z != 0 ||
         fail(why, "'%s' has no direction", text);
}

static bool parse_scale(const char *text, triple *scale, failure *why) {
  if (!parse_one_or_three(text, "one number or three", scale, why)) return false;
  return (isnormal(scale->x) && isnormal(scale->y) && isnormal(scale->z)) ||
         fail(why, "'%s' would flatten the object: no factor may be 0", text);
}

/* With the values that CSS gives them. */
static const char *hex_of_color_name(const char *text) {
  static const char *const colors[][2] = {
      {"black", "#000"}, {"white", "#fff"},    {"gray", "#808080"},   {"grey", "#808080"},
      {"red", "#f00"},   {"green", "#008000"}, {"blue", "#00f"},      {"yellow", "#ff0"},
      {"cyan", "#0ff"},  {"magenta", "#f0f"},  {"orange", "#ffa500"}, {"purple", "#800080"}};
  for (size_t i = 0; i < sizeof colors / sizeof *colors; i++)
    if (same_word(colors[i][0], text)) return colors[i][1];
  return text;
}

static bool parse_color(const char *text, triple *color, failure *why) {
  static const char wanted[] =
      "a colour: write #rrggbb, a name such as white, or one or three numbers from 0 to 1";
  text = hex_of_color_name(text);
  /* A shell takes '#' for a comment, so six digits need none. */
  const char *code = text + (text[0] == '#');
  size_t digits = strspn(code, "0123456789abcdefABCDEF");
  if ((digits == 6 || (digits == 3 && code > text)) && !code[digits]) {
    unsigned long hex = strtoul(code, nullptr, 16), base = digits == 3 ? 16 : 256;
    unsigned long red = hex / base / base, green = hex / base % base, blue = hex % base;
    double top = (double)(base - 1);
    *color = (triple){(double)red / top, (double)green / top, (double)blue / top};
    return true;
  }
  if (!parse_one_or_three(text, wanted, color, why)) return false;
  return (fmin(color->x, fmin(color->y, color->z)) >= 0 &&
          fmax(color->x, fmax(color->y, color->z)) <= 1) ||
         fail(why, "'%s' is not %s", text, wanted);
}

static bool parse_rect(const char *text, double *rect, failure *why) {
  static const double ROUNDING = 1e-3; /* Thirds are written as 0.333 or 0.334. */
  if (!parse_numbers(text, 4, "four numbers: x, y, width, height", rect, why)) return false;
  for (int axis = 0; axis < 2; axis++)
    if (rect[axis] < 0 || rect[axis + 2] <= 0 || rect[axis] + rect[axis + 2] > 1 + 2 * ROUNDING)
      return fail(why, "'%s' is not a rectangle x, y, width, height inside 0, 0, 1, 1", text);
  return true;
}

static bool parse_layers(const char *text, uint32_t *layers, failure *why) {
  *layers = same_word(text, "all") ? UINT32_MAX : 0;
  if (*layers || same_word(text, "none")) return true;
  number_list list = read_numbers(text, ",");
  bool valid = list.count > 0;
  for (size_t i = 0; valid && i < list.count; i++) {
    double layer = list.values[i];
    valid = layer >= 0 && layer < 32 && layer == floor(layer);
    if (valid) *layers |= 1U << (int)layer;
  }
  return valid || fail(why, "'%s' is not all, none or a list of layers from 0 to 31", text);
}

static bool parse_choice(const char *const *choices, const char *text, uint32_t *index,
                         failure *why) {
  suggestion best = {.misspelt = text};
  for (uint32_t i = 0; choices[i]; i++) {
    if (same_word(choices[i], text)) {
      *index = i;
      return true;
    }
    suggest_word(&best, choices[i]);
  }
  fail(why, "'%s' is unknown", text);
  fail_suggesting(why, &best);
  fail(why, "%s%s The choices are", why->text, is_likely(&best) ? "" : ".");
  for (size_t i = 0; choices[i]; i++) fail(why, "%s%s %s", why->text, i ? "," : "", choices[i]);
  return false;
}

static bool parse_switch(const char *text, bool *on, failure *why) {
  static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1", nullptr};
  uint32_t index = 0;
  if (!parse_choice(words, text, &index, why)) return false;
  *on = index % 2 == 1;
  return true;
}

bool setting_parse(const setting *key, const char *text, void *fields, failure *why) {
  void *field = (char *)fields + key->offset;
  if (!*text) return fail(why, "the value is missing");
  switch (key->type) {
  case SETTING_SWITCH: return parse_switch(text, field, why);
  case SETTING_COUNT: return parse_counts(key, text, field, 1, why);
  case SETTING_NUMBER: return parse_number(key, text, field, why);
  case SETTING_PAIR: return parse_pair(key, text, field, why);
  case SETTING_POINT: return parse_point(text, field, why);
  case SETTING_DIRECTION: return parse_direction(text, field, why);
  case SETTING_SCALE: return parse_scale(text, field, why);
  case SETTING_COLOR: return parse_color(text, field, why);
  case SETTING_RECT: return parse_rect(text, field, why);
  case SETTING_SIZE: return parse_counts(key, text, field, 2, why);
  case SETTING_LAYERS: return parse_layers(text, field, why);
  case SETTING_CHOICE: return parse_choice(key->choices, text, field, why);
  case SETTING_TEXT:
  case SETTING_PATH: *(const char **)field = text; break;
  }
  return true;
}
