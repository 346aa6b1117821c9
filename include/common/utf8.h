/* One character of UTF-8, to and from its code point. */
#ifndef PINHOLE_COMMON_UTF8_H
#define PINHOLE_COMMON_UTF8_H

#include <stddef.h>
#include <stdint.h>

enum { UTF8_LAST_CODE = 0x10FFFF, UTF8_REPLACEMENT = 0xFFFD };

static inline bool utf8_is_trailing(uint8_t byte) { return (byte & 0xC0) == 0x80; }
static inline bool utf8_is_surrogate(uint32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

/* Writes one to four bytes, and returns their end. */
static inline char *utf8_put(char *to, uint32_t code) {
  static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
  if (code > UTF8_LAST_CODE || utf8_is_surrogate(code)) code = UTF8_REPLACEMENT;
  int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  *to++ = (char)(leads[trailing] | code >> 6 * trailing);
  while (trailing-- > 0) *to++ = (char)(0x80 | (code >> 6 * trailing & 0x3F));
  return to;
}

typedef struct {
  size_t length; /* The bytes to pass over, valid or not. Zero if they end too soon to tell. */
  bool is_valid;
  uint32_t code;
} utf8_character;

/* `size` is at least 1. No byte is read after one that does not belong, such as a final zero. */
static inline utf8_character utf8_take(const uint8_t *bytes, size_t size) {
  static const uint32_t least_of_length[] = {0, 0, 0x80, 0x800, 0x10000};
  if (bytes[0] < 0xC0 || bytes[0] > 0xF4) return (utf8_character){1, bytes[0] < 0x80, bytes[0]};
  size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
  uint32_t code = bytes[0] & (0x7FU >> length);
  for (size_t i = 1; i < length; i++) {
    if (i == size) return (utf8_character){0};
    if (!utf8_is_trailing(bytes[i])) return (utf8_character){.length = i};
    code = code << 6 | (bytes[i] & 0x3FU);
  }
  bool is_valid =
      code >= least_of_length[length] && code <= UTF8_LAST_CODE && !utf8_is_surrogate(code);
  return (utf8_character){length, is_valid, code};
}

#endif
