#include "scene/settings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/space.h"

enum { LONGEST_WORD = 63 };

const setting *setting_named(const setting *table, const char *name) {
  for (; table->name; table++)
    if (strcasecmp(table->name, name) == 0) return table;
  return NULL;
}

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

/* Levenshtein's distance, ignoring case. */
static size_t edit_distance(const char *a, const char *b) {
  size_t length = strnlen(b, LONGEST_WORD), row[LONGEST_WORD + 1];
  for (size_t j = 0; j <= length; j++) row[j] = j;
  for (size_t i = 0; a[i] && i < LONGEST_WORD; i++) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= length; j++) {
      size_t replaced = diagonal + (tolower((uint8_t)a[i]) != tolower((uint8_t)b[j - 1]));
      diagonal = row[j];
      row[j] = smaller(replaced, smaller(row[j], row[j - 1]) + 1);
    }
  }
  return row[length];
}

void suggest_word(suggestion *best, const char *word) {
  /* A word cut short, such as "iso", is nearer than any misspelling. */
  size_t typed = strlen(best->misspelt);
  bool is_start = typed >= 3 && strncasecmp(best->misspelt, word, typed) == 0;
  size_t distance = is_start ? 0 : edit_distance(best->misspelt, word);
  if (!best->nearest || distance < best->distance)
    *best = (suggestion){best->misspelt, word, distance};
}

void suggest_setting(suggestion *best, const setting *table) {
  for (; table->name; table++) suggest_word(best, table->name);
}

/* Reads exactly `count` numbers, with one of `separators` or spaces between them. */
static bool read_numbers(const char *text, const char *separators, double *numbers, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const char *start = text + (i > 0 && *text && strchr(separators, *text));
    size_t length = strspn(start, " \t");
    length += strcspn(start + length, separators);
    char word[LONGEST_WORD + 1], *end;
    (void)snprintf(word, sizeof word, "%.*s", (int)smaller(length, LONGEST_WORD), start);
    numbers[i] = strtod(word, &end);
    if (end == word || isnan(numbers[i]) || (*end && !isblank((uint8_t)*end))) return false;
    text = start + (end - word);
    text += strspn(text, " \t");
  }
  return *text == '\0';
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
  double halves[2];
  if (read_numbers(text, ",", number, 1)) return check_range(key, *number, text, why);
  if (strchr(text, ',') && read_numbers(text, ",", halves, 2))
    return fail(why, "'%s' has a decimal comma: write a point", text);
  return fail(why, "'%s' is not a number", text);
}

static bool parse_counts(const setting *key, const char *text, uint32_t *counts, size_t count,
                         failure *why) {
  const char *wanted = count == 1 ? "a whole number" : "a size such as 640x480";
  double numbers[2];
  if (!read_numbers(text, "xX", numbers, count)) return fail(why, "'%s' is not %s", text, wanted);
  for (size_t i = 0; i < count; i++) {
    if (numbers[i] != floor(numbers[i])) return fail(why, "'%s' is not %s", text, wanted);
    if (!check_range(key, numbers[i], text, why)) return false;
    counts[i] = (uint32_t)numbers[i];
  }
  return true;
}

static bool parse_point(const char *text, triple *point, failure *why) {
  double n[3];
  if (!read_numbers(text, ",", n, 3) || !isfinite(n[0]) || !isfinite(n[1]) || !isfinite(n[2]))
    return fail(why, "'%s' is not three finite numbers, such as 0,1.5,-2", text);
  *point = (triple){n[0], n[1], n[2]};
  return true;
}

static bool parse_direction(const char *text, triple *direction, failure *why) {
  const char *axis = text + (*text == '-' || *text == '+');
  int letter = *axis && !axis[1] ? tolower((uint8_t)*axis) : 0;
  double sign = *text == '-' ? -1 : 1;
  if (letter >= 'x' && letter <= 'z')
    *direction =
        (triple){letter == 'x' ? sign : 0, letter == 'y' ? sign : 0, letter == 'z' ? sign : 0};
  else if (!parse_point(text, direction, why))
    return false;
  return direction->x != 0 || direction->y != 0 || direction->z != 0 ||
         fail(why, "'%s' has no direction", text);
}

static bool parse_choice(const char *const *choices, const char *text, uint32_t *index,
                         failure *why) {
  suggestion best = {.misspelt = text};
  for (uint32_t i = 0; choices[i]; i++) {
    if (strcasecmp(choices[i], text) == 0) {
      *index = i;
      return true;
    }
    suggest_word(&best, choices[i]);
  }
  fail(why, "'%s' is unknown; did you mean '%s'? The choices are", text, best.nearest);
  for (size_t i = 0; choices[i]; i++) fail(why, "%s%s %s", why->text, i ? "," : "", choices[i]);
  return false;
}

static bool parse_switch(const char *text, bool *on, failure *why) {
  static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1", NULL};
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
  case SETTING_POINT: return parse_point(text, field, why);
  case SETTING_DIRECTION: return parse_direction(text, field, why);
  case SETTING_SIZE: return parse_counts(key, text, field, 2, why);
  case SETTING_CHOICE: return parse_choice(key->choices, text, field, why);
  case SETTING_TEXT: *(const char **)field = text; break;
  }
  return true;
}
