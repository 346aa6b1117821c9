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

/* Letters added, dropped, changed or swapped with the next, ignoring case. */
static size_t edit_distance(const char *a, const char *b) {
  size_t rows = strnlen(a, LONGEST_WORD), columns = strnlen(b, LONGEST_WORD);
  int costs[LONGEST_WORD + 1][LONGEST_WORD + 1];
  for (size_t i = 0; i <= rows; i++)
    for (size_t j = 0; j <= columns; j++) {
      int *cost = &costs[i][j];
      *cost = (int)(i + j);
      if (i == 0 || j == 0) continue;
      *cost = lesser(costs[i - 1][j - 1] + (folded(a[i - 1]) != folded(b[j - 1])),
                     lesser(costs[i - 1][j], costs[i][j - 1]) + 1);
      if (i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) &&
          folded(a[i - 2]) == folded(b[j - 1]))
        *cost = lesser(*cost, costs[i - 2][j - 2] + 1);
    }
  return (size_t)costs[rows][columns];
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
    {"axis", "axes"},
    {"clip", "section"},
    {"cut", "section"},
    {"slice", "section"},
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
  size_t length = strlen(best->misspelt);
  return best->nearest && best->distance <= (length < 3 ? 0 : length < 7 ? 1 : length < 12 ? 2 : 3);
}

bool fail_suggesting(failure *why, const suggestion *best) {
  return is_likely(best) && fail(why, "%s; did you mean '%s'?", why->text, best->nearest);
}
