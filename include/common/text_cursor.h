/* Walking through decoded text by words and lines, with any line ending and any kind of space. */
#ifndef PINHOLE_COMMON_TEXT_CURSOR_H
#define PINHOLE_COMMON_TEXT_CURSOR_H

#include "text_decode.h"
#include "text_number.h"

/* A backslash at the end of a line joins the next one to it. '#' starts a comment. */
typedef struct {
  const char *at, *end;
  size_t line; /* From 1. */
} text_cursor;

static inline text_cursor text_cursor_of(text_span text) {
  return (text_cursor){text.start, text.start + text.length, 1};
}

static inline bool text_is_newline(char c) { return c == '\n' || c == '\r'; }

/* The length of the space at `at`, or zero. Pasted and joined files bring no-break spaces, wide
 * spaces and further byte-order marks. */
static inline size_t text_space_length(const char *at, const char *end) {
  if (at == end) return 0;
  if ((uint8_t)*at < 0x80) return *at == ' ' || *at == '\t' || *at == '\f' || *at == '\v';
  if (text_starts_with(at, end, "\xC2\xA0")) return 2;
  static const char wide[][4] = {"\xEF\xBB\xBF", "\xE2\x80\xAF", "\xE2\x80\x8B", "\xE3\x80\x80"};
  for (size_t i = 0; i < sizeof wide / sizeof *wide; i++)
    if (text_starts_with(at, end, wide[i])) return 3;
  return 0;
}

/* Moves to the start of the next line. CR CR LF, which a second conversion leaves, is one ending. */
static inline void text_next_line(text_cursor *cursor) {
  const char *at = cursor->at, *end = cursor->end;
  while (at < end && !text_is_newline(*at)) at++;
  if (at < end) {
    if (*at == '\n')
      at++;
    else
      at += text_starts_with(at, end, "\r\n") ? 2 : text_starts_with(at, end, "\r\r\n") ? 3 : 1;
    cursor->line += at < end;
  }
  cursor->at = at;
}

static inline bool text_is_continuation(const char *at, const char *end) {
  if (at == end || *at++ != '\\') return false;
  while (at < end && (*at == ' ' || *at == '\t')) at++;
  return at == end || text_is_newline(*at);
}

static inline bool text_is_plain(char c) { return c > '#' && c <= '~' && c != '\\'; }

static inline void text_skip_odd_spaces(text_cursor *cursor) {
  for (;;) {
    size_t length = text_space_length(cursor->at, cursor->end);
    if (length > 0)
      cursor->at += length;
    else if (text_is_continuation(cursor->at, cursor->end))
      text_next_line(cursor);
    else
      return;
  }
}

/* Skips spaces, and says whether the line has another word. */
static inline bool text_has_word(text_cursor *cursor) {
  const char *at = cursor->at;
  while (at < cursor->end && *at == ' ') at++;
  cursor->at = at;
  if (at == cursor->end || *at == '\n') return false;
  if (text_is_plain(*at)) return true;
  text_skip_odd_spaces(cursor);
  return cursor->at < cursor->end && !text_is_newline(*cursor->at) && *cursor->at != '#';
}

/* Moves to the next word, on any line. False at the end of the text. */
static inline bool text_find_word(text_cursor *cursor) {
  while (!text_has_word(cursor)) {
    if (cursor->at == cursor->end) return false;
    text_next_line(cursor);
  }
  return true;
}

static inline bool text_ends_word(const char *at, const char *end) {
  if (at == end || *at == ' ' || text_is_newline(*at)) return true;
  if (text_is_plain(*at)) return false;
  return *at == '#' || text_space_length(at, end) > 0 || text_is_continuation(at, end);
}

/* The next word on the line. It is empty if there is none. */
static inline text_span text_read_word(text_cursor *cursor) {
  text_has_word(cursor);
  const char *start = cursor->at, *at = start;
  while (!text_ends_word(at, cursor->end)) at++;
  cursor->at = at;
  return (text_span){start, (size_t)(at - start)};
}

/* Ignores case. `keyword` is in lower case. */
static inline bool text_is(text_span word, const char *keyword) {
  return word.length == strlen(keyword) &&
         text_starts_with(word.start, word.start + word.length, keyword);
}

/* The rest of the line, as a name that may hold spaces, without any quotes around it. A '#' is part
 * of it when inside a word or before a digit, as in "Material #25". */
static inline text_span text_read_name(text_cursor *cursor) {
  text_skip_odd_spaces(cursor);
  const char *start = cursor->at, *last = start, *at = start, *end = cursor->end;
  while (at < end && !text_is_newline(*at)) {
    if (*at == '#' && at > last && !(at + 1 < end && text_is_digit(at[1]))) break;
    size_t space = text_space_length(at, end);
    at += space > 0 ? space : 1;
    if (space == 0) last = at;
  }
  cursor->at = at;
  text_span name = {start, (size_t)(last - start)};
  bool quoted =
      name.length >= 2 && *start == '"' && memchr(start + 1, '"', name.length - 1) == last - 1;
  return quoted ? (text_span){start + 1, name.length - 2} : name;
}

#endif
