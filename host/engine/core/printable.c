#include "engine/core/printable.h"

#include <common/utf8.h>
#include <stdio.h>
#include <string.h>

static bool is_printable(uint32_t code) {
  bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
  bool reorders_line = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return !control && !reorders_line;
}

/* The length of the printable UTF-8 character at text, or 0. */
static size_t printable_length(const unsigned char *text) {
  utf8_character first = utf8_take(text, SIZE_MAX);
  return first.is_valid && is_printable(first.code) ? first.length : 0;
}

void make_printable(char *to, size_t size, const char *text) {
  const unsigned char *from = (const unsigned char *)text;
  size_t used = 0;
  while (*from) {
    size_t length = printable_length(from);
    size_t needed = length ? length : sizeof "\\xNN" - 1;
    if (used + needed >= size) break;
    if (length)
      memcpy(to + used, from, length);
    else
      (void)snprintf(to + used, size - used, "\\x%02x", *from);
    used += needed;
    from += length ? length : 1;
  }
  to[used] = '\0';
}
