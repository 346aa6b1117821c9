/* Comparing the words that users type, and guessing what a misspelt one meant. */
#ifndef ENGINE_CORE_SUGGEST_H
#define ENGINE_CORE_SUGGEST_H

#include "engine/core/failure.h"

/* Ignores case, and takes '_' or ' ' for '-'. */
bool same_word(const char *a, const char *b);

/* Keeps whichever word offered is nearest to a misspelt one. */
typedef struct {
  const char *misspelt, *nearest;
  size_t distance;
} suggestion;

void suggest_word(suggestion *best, const char *word);

/* Whether the nearest word is near enough to be what was meant. */
bool is_likely(const suggestion *best);

/* Adds "; did you mean ...?" to a failure, if that is likely. Returns false. */
bool fail_suggesting(failure *why, const suggestion *best);

#endif
