#include "engine/core/suggest.h"

#include <common/extremes.h>
#include <common/text_number.h>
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

/* Levenshtein's distance, ignoring case. */
static size_t edit_distance(const char *a, const char *b) {
  size_t length = strnlen(b, LONGEST_WORD), row[LONGEST_WORD + 1];
  for (size_t j = 0; j <= length; j++) row[j] = j;
  for (size_t i = 0; a[i] && i < LONGEST_WORD; i++) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= length; j++) {
      size_t replaced = diagonal + (folded(a[i]) != folded(b[j - 1]));
      diagonal = row[j];
      row[j] = lesser(replaced, lesser(row[j], row[j - 1]) + 1);
    }
  }
  return row[length];
}

/* What other programs call things, and our word for each. These are suggested, never accepted. */
static const char *const OTHER_WORDS[][2] = {
    {"position", "eye"},
    {"from", "eye"},
    {"origin", "eye"},
    {"location", "eye"},
    {"look-at", "target"},
    {"lookat", "target"},
    {"at", "target"},
    {"center", "target"},
    {"centre", "target"},
    {"center", "position"},
    {"centre", "position"},
    {"location", "position"},
    {"translate", "position"},
    {"translation", "position"},
    {"file", "model"},
    {"path", "model"},
    {"mesh", "model"},
    {"size", "scale"},
    {"radius", "scale"},
    {"type", "shape"},
    {"type", "projection"},
    {"alpha", "opacity"},
    {"diffuse", "color"},
    {"specular", "shine"},
    {"emissive", "glow"},
    {"emission", "glow"},
    {"reflectivity", "mirror"},
    {"power", "intensity"},
    {"brightness", "intensity"},
    {"cube", "box"},
    {"ball", "sphere"},
    {"quad", "plane"},
    {"width", "size"},
    {"height", "size"},
    {"resolution", "size"},
    {"wireframe", "edges"},
    {"backend", "hsr"},
    {"renderer", "hsr"},
    {"msaa", "samples"},
    {"antialias", "samples"},
    {"v", "version"},
    {"j", "threads"},
    {"model", "object"},
    {"mesh", "object"},
    {"shape", "object"},
    {"box", "object"},
    {"sphere", "object"},
    {"plane", "object"},
};

static bool means(const char *typed, const char *word) {
  for (size_t i = 0; i < sizeof OTHER_WORDS / sizeof *OTHER_WORDS; i++)
    if (same_word(OTHER_WORDS[i][0], typed) && same_word(OTHER_WORDS[i][1], word)) return true;
  return false;
}

void suggest_word(suggestion *best, const char *word) {
  /* A word cut short, such as "iso", is nearer than any misspelling. */
  size_t typed = strlen(best->misspelt);
  bool is_start = typed >= 3 && strncasecmp(best->misspelt, word, typed) == 0;
  size_t distance =
      is_start || means(best->misspelt, word) ? 0 : edit_distance(best->misspelt, word);
  if (!best->nearest || distance < best->distance)
    *best = (suggestion){best->misspelt, word, distance};
}

bool is_likely(const suggestion *best) {
  return best->nearest && 2 * best->distance <= strlen(best->misspelt);
}
