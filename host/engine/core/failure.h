/* The cause of a failure, carried up to whoever can show it. */
#ifndef ENGINE_CORE_FAILURE_H
#define ENGINE_CORE_FAILURE_H

#include <pinhole/plugin/host.h>

/* The text may hold any bytes: whoever shows it makes it printable. */
typedef struct {
  char text[PH_MESSAGE_SIZE];
} failure;

/* Returns false, to allow `return fail(...)`. The arguments may include why->text. */
PH_PRINTF_LIKE(2, 3) bool fail(failure *why, const char *format, ...);

static inline bool fail_out_of_memory(failure *why) {
  fail(why, "out of memory");
  return false;
}

/* Whether that is how the text ends, whoever has put a name before it. */
bool is_out_of_memory(const failure *why);

/* For a plugin's call that has failed. `cause` is the one that it gave, or nullptr. Returns false. */
bool fail_for_plugin(failure *why, const char *plugin, const failure *cause, bool was_cancelled);

#endif
