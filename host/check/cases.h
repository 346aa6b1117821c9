/* The cases of --check-plugin. Each runs in a process of its own. */
#ifndef CHECK_CASES_H
#define CHECK_CASES_H

#include "engine/core/services.h"
#include "engine/plugins/loader.h"
#include "viewer/options.h"

typedef struct {
  plugin code;
  const options *asked;
  const char *scratch; /* A folder for files, emptied afterwards. */
  services lent;       /* With one thread. */
  bool is_skipped;
} candidate;

typedef struct {
  const char *name;
  bool (*check)(candidate *c, failure *why);
} plugin_case;

/* Each ends with a zeroed case. Those of a backend are in hsr_rules.h. */
extern const plugin_case COMMON_CASES[], OUTPUT_CASES[], IMPORT_CASES[];

/* For a case that does not apply, or cannot be set up: `return skip(...)`. */
static inline bool skip(candidate *c, const char *reason, failure *why) {
  fail(why, "%s", reason);
  c->is_skipped = true;
  return true;
}

/* The entries of /proc/self/fd or /proc/self/task. */
size_t count_entries(const char *folder);

#endif
