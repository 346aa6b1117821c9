#include "engine/core/failure.h"

#include <string.h>

bool fail(failure *why, const char *format, ...) {
  failure cause;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause.text, sizeof cause.text, format, arguments);
  va_end(arguments);
  *why = cause;
  return false;
}

bool is_out_of_memory(const failure *why) {
  static const char ending[] = "out of memory";
  size_t length = strlen(why->text), wanted = strlen(ending);
  return length >= wanted && strcmp(why->text + length - wanted, ending) == 0;
}

bool fail_for_plugin(failure *why, const char *plugin, const failure *cause, bool was_cancelled) {
  if (cause) return fail(why, "%s", cause->text);
  if (was_cancelled) return fail(why, "cancelled");
  return fail(why, "the %s plugin failed and gave no reason", plugin);
}
