#include "scene/settings.h"

#include <internal/text_number.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_WORD = 63 };

static char folded(char letter) {
  return (char)(letter == '_' || letter == ' ' ? '-' : text_lower(letter));
}

bool same_word(const char *a, const char *b) {
  while (*a && folded(*a) == folded(*b)) a++, b++;
  return !*a && !*b;
}

const setting *setting_named(const setting *table, const char *name) {
  for (; table->name; table++)
    if (same_word(table->name, name)) return table;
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
      size_t replaced = diagonal + (folded(a[i]) != folded(b[j - 1]));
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
