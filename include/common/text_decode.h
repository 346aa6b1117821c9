/* From the bytes of a text file, however an editor saved it, to text in which ASCII is ASCII.
 *
 * UTF-16 and UTF-32 become UTF-8. Eight-bit text is left where it lies, since only names can hold
 * anything but ASCII: pass those through text_to_utf8. */
#ifndef PINHOLE_COMMON_TEXT_DECODE_H
#define PINHOLE_COMMON_TEXT_DECODE_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "utf8.h"

/* Text with no final zero. */
typedef struct {
  const char *start;
  size_t length;
} text_span;

typedef struct {
  text_span text;
  char *copy; /* For the caller to free. nullptr if the text is in the original bytes. */
} decoded_text;

typedef struct {
  size_t unit_size;
  bool big_endian;
} text_encoding;

enum { TEXT_BYTE_ORDER_MARK = 0xFEFF };

static inline uint32_t text_unit(const uint8_t *bytes, text_encoding encoding) {
  uint32_t unit = 0;
  for (size_t i = 0; i < encoding.unit_size; i++)
    unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.unit_size - 1 - i];
  return unit;
}

/* Wide text starts with a byte-order mark or, in the formats that we read, with ASCII. */
static inline text_encoding text_detect_encoding(const uint8_t *bytes, size_t size) {
  static const text_encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
  for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
    if (size < wide[i].unit_size) continue;
    uint32_t first = text_unit(bytes, wide[i]);
    if (first == TEXT_BYTE_ORDER_MARK || (first >= '\t' && first <= '~')) return wide[i];
  }
  return (text_encoding){1, false};
}

static inline size_t text_narrow(char *to, const uint8_t *bytes, size_t count,
                                 text_encoding encoding) {
  char *end = to;
  for (size_t i = 0; i < count; i++) {
    uint32_t code = text_unit(bytes + i * encoding.unit_size, encoding);
    if (code >> 10 == 0xD800 >> 10 && i + 1 < count) {
      uint32_t low = text_unit(bytes + (i + 1) * encoding.unit_size, encoding);
      if (low >> 10 == 0xDC00 >> 10) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
        i++;
      }
    }
    end = utf8_put(end, code);
  }
  return (size_t)(end - to);
}

/* Drops a byte-order mark, and the zeros or Ctrl-Z that pad the end. False if out of memory. */
static inline bool text_decode(decoded_text *decoded, const uint8_t *bytes, size_t size) {
  text_encoding encoding = text_detect_encoding(bytes, size);
  text_span text = {size > 0 ? (const char *)bytes : "", size};
  *decoded = (decoded_text){{"", 0}, nullptr};
  if (encoding.unit_size > 1) {
    size_t count = size / encoding.unit_size;
    decoded->copy = calloc(count + 1, 4);
    if (!decoded->copy) return false;
    text = (text_span){decoded->copy, text_narrow(decoded->copy, bytes, count, encoding)};
  }
  if (text.length >= 3 && memcmp(text.start, "\xEF\xBB\xBF", 3) == 0)
    text = (text_span){text.start + 3, text.length - 3};
  while (text.length > 0 && (!text.start[text.length - 1] || text.start[text.length - 1] == 0x1A))
    text.length--;
  decoded->text = text;
  return true;
}

/* Whether each leading byte has its trailing bytes, which legacy text all but never does. */
static inline bool text_looks_like_utf8(text_span text) {
  int awaited = 0;
  for (size_t i = 0; i < text.length; i++) {
    uint8_t byte = (uint8_t)text.start[i];
    if (utf8_is_trailing(byte) != (awaited > 0)) return false;
    awaited = awaited > 0 ? awaited - 1 : (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
  }
  return awaited == 0;
}

/* A string for the caller to free, or nullptr. What is not UTF-8 is taken for Windows-1252. */
static inline char *text_to_utf8(text_span text) {
  static const uint16_t from_0x80[32] = {
      0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
      0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
  if (text_looks_like_utf8(text)) return strndup(text.start, text.length);
  char *utf8 = calloc(text.length + 1, 3), *end = utf8;
  for (size_t i = 0; utf8 && i < text.length; i++) {
    uint8_t byte = (uint8_t)text.start[i];
    end = utf8_put(end, byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte);
  }
  return utf8;
}

#endif
