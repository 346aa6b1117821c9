/* Reading a scene file with inih. */
#include "engine/scene/sources.h"

#ifndef HAVE_INIH

bool scene_read(scene *description, const char *path, failure *why) {
  (void)description;
  return fail(why, "%s: this build cannot read scene files: install inih and build again", path);
}

#else

#include <common/text_decode.h>
#include <ini.h>
#include <limits.h>

#include "engine/model/input.h"
#include "engine/scene/sections.h"

enum { LONGEST_LINE = PATH_MAX + 64, LARGEST_FILE = 64 << 20 };

/* inih tells of keys only, so each section header is followed by this line of our own. */
static const char SECTION_MARK[] = "\x01";

typedef struct {
  text_span rest;
  uint32_t line;
  char whole_line[LONGEST_LINE + 1]; /* inih's buffer may hold only its start. */
  const char *given_to_inih;
  bool mark_is_next, is_awaited; /* A line that inih does not report is one that it refuses. */
  scene_builder builder;
  bool failed;
  failure *why;
} reader;

static void *stop(reader *r) {
  r->failed = true;
  return nullptr;
}

static bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; }

/* ';' after a space starts a comment, and so does '#' unless it starts a value, as in a colour. */
static size_t length_before_comment(const char *line) {
  char last = '\0';
  bool quoted = false;
  for (const char *c = line; *c; c++) {
    quoted ^= *c == '"';
    bool starts_value = last == '=' || last == ':';
    if (!quoted && (c == line || is_blank(c[-1])) && (*c == ';' || (*c == '#' && !starts_value)))
      return (size_t)(c - line);
    if (!is_blank(*c)) last = *c;
  }
  return strlen(line);
}

/* Takes any line ending, and the no-break spaces that come with text pasted from a page. */
static bool take_line(reader *r) {
  const char *at = r->rest.start, *end = at + r->rest.length;
  size_t length = 0;
  r->line++;
  for (; at < end && *at != '\n' && *at != '\r'; at++) {
    char c = *at;
    if (c == '\xc2' && at + 1 < end && at[1] == '\xa0') c = ' ', at++;
    if (length == 0 && is_blank(c)) continue;
    if (c == '\0' || c == SECTION_MARK[0]) return fail(r->why, "this is not a text file");
    if (length == LONGEST_LINE)
      return fail(r->why, "the line is longer than %d bytes", LONGEST_LINE);
    r->whole_line[length++] = c;
  }
  if (at < end) at += at[0] == '\r' && at + 1 < end && at[1] == '\n' ? 2 : 1;
  r->rest = (text_span){at, (size_t)(end - at)};
  r->whole_line[length] = '\0';
  length = length_before_comment(r->whole_line);
  while (length > 0 && is_blank(r->whole_line[length - 1])) length--;
  r->whole_line[length] = '\0';
  return true;
}

static char *next_line(char *buffer, int size, void *stream) {
  reader *r = stream;
  if (r->failed) return nullptr;
  if (r->mark_is_next) {
    r->mark_is_next = false;
    (void)snprintf(buffer, (size_t)size, "%s=\n", SECTION_MARK);
    return buffer;
  }
  if (r->is_awaited) {
    fail(r->why, "expected 'key = value' or '[section]', not '%.60s'", r->whole_line);
    return stop(r);
  }
  if (r->rest.length == 0) return nullptr;
  if (!take_line(r)) return stop(r);
  size_t length = strlen(r->whole_line);
  r->is_awaited = length > 0;
  r->mark_is_next =
      r->whole_line[0] == '[' && strchr(r->whole_line, ']') == r->whole_line + length - 1;
  (void)snprintf(buffer, (size_t)size, "%.*s\n", size - 3, r->whole_line);
  r->given_to_inih = buffer;
  return buffer;
}

static const char *whole_value(reader *r, const char *value) {
  if (!*value) return value;
  char *whole = r->whole_line + (value - r->given_to_inih);
  size_t length = strlen(whole);
  if (length < 2 || (whole[0] != '"' && whole[0] != '\'') || whole[length - 1] != whole[0])
    return whole;
  whole[length - 1] = '\0';
  return whole + 1;
}

static int take_entry(void *user, const char *section, const char *name, const char *value) {
  reader *r = user;
  r->is_awaited = false;
  r->builder.line = r->line;
  if (strcmp(name, SECTION_MARK) == 0)
    r->failed = !builder_begin(&r->builder, section, r->why);
  else
    r->failed = !builder_set(&r->builder, name, whole_value(r, value), r->why);
  return !r->failed;
}

static int find_version(void *user, const char *section, const char *name, const char *value) {
  reader *r = user;
  r->is_awaited = false;
  if (!same_word(section, "scene") || !same_word(name, "version")) return true;
  unsigned long version = strtoul(whole_value(r, value), nullptr, 10);
  r->failed = version > SCENE_FORMAT;
  if (r->failed)
    fail(r->why, "this scene has format version %lu, and this program reads up to %d: upgrade it",
         version, SCENE_FORMAT);
  return !r->failed;
}

static bool parse(scene *description, text_span text, ini_handler handler, failure *why) {
  reader r = {.rest = text, .builder.description = description, .why = why};
  if (ini_parse_stream(next_line, &r, handler, &r) < 0) return fail_out_of_memory(why);
  return !r.failed || fail(why, "%s:%u: %s", description->file, r.line, why->text);
}

static bool parse_bytes(scene *description, ph_bytes bytes, failure *why) {
  if (bytes.size > LARGEST_FILE)
    return fail(why, "%s: a scene file may have at most %d MiB", description->file,
                LARGEST_FILE >> 20);
  decoded_text decoded;
  if (!text_decode(&decoded, bytes.data, bytes.size)) return fail_out_of_memory(why);
  /* The version comes first, since a later format's keys would look like mistakes. */
  bool ok = parse(description, decoded.text, find_version, why) &&
            parse(description, decoded.text, take_entry, why);
  free(decoded.copy);
  return ok;
}

bool scene_read(scene *description, const char *path, failure *why) {
  description->file = path;
  input file;
  if (!input_open(&file, path, why)) return false;
  bool ok = parse_bytes(description, file.source.bytes, why);
  input_close(&file);
  return ok;
}

#endif
