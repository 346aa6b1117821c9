#include "core/failure.h"

bool fail(failure *why, const char *format, ...) {
  failure cause;
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause.text, sizeof cause.text, format, arguments);
  va_end(arguments);
  *why = cause;
  return false;
}
