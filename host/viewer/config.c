#include "viewer/config.h"

#include <common/text_decode.h>
#include <limits.h>
#include <unistd.h>

#include "engine/core/suggest.h"
#include "engine/model/input.h"

enum { LONGEST_LINE = PATH_MAX + 64 };
static const char BLANKS[] = " \t\f\v";

/* The specification has relative folders ignored. */
static bool is_in(char path[PATH_MAX], const char *folder, size_t length, const char *below) {
  return folder[0] == '/' &&
         snprintf(path, PATH_MAX, "%.*s%s/pinhole/config.ini", (int)length, folder, below) <
             PATH_MAX &&
         access(path, F_OK) == 0;
}

static bool find_config(char path[PATH_MAX]) {
  const char *own = getenv("XDG_CONFIG_HOME"), *home = getenv("HOME");
  if (own && own[0] == '/' ? is_in(path, own, strlen(own), "")
                           : home && is_in(path, home, strlen(home), "/.config"))
    return true;
  const char *folders = getenv("XDG_CONFIG_DIRS");
  for (folders = folders && *folders ? folders : "/etc/xdg"; *folders;) {
    size_t length = strcspn(folders, ":");
    if (is_in(path, folders, length, "")) return true;
    folders += length + (folders[length] == ':');
  }
  return false;
}

static char *trimmed(char *text) {
  text += strspn(text, BLANKS);
  size_t length = strlen(text);
  while (length > 0 && strchr(BLANKS, text[length - 1])) length--;
  text[length] = '\0';
  return text;
}

/* After a blank, ';' starts a comment, and so does '#' unless it starts the value. */
static char *bare_value(char *text) {
  text = trimmed(text);
  char *closing = *text == '"' || *text == '\'' ? strchr(text + 1, *text) : nullptr;
  if (closing) {
    *closing = '\0';
    return text + 1;
  }
  for (char *c = text; *c; c++)
    if (c > text && strchr(BLANKS, c[-1]) && (*c == ';' || *c == '#')) *c-- = '\0';
  return trimmed(text);
}

static bool enter_section(char *header, config_scope *scope, failure *why) {
  char *end = strchr(header, ']');
  if (!end || end[1])
    return fail(why, "expected 'name = value' or '[section]', not '%.60s'", header);
  *end = '\0';
  const char *name = trimmed(header + 1);
  *scope = same_word(name, "live") ? CONFIG_LIVE : CONFIG_FILES;
  return same_word(name, "live") || same_word(name, "files") ||
         fail(why, "unknown section '%s': there are [live] and [files]", name);
}

static bool take_line(char *line, config_entry *entry, config_handler take, void *context,
                      failure *why) {
  line = trimmed(line);
  if (!*line || *line == '#' || *line == ';') return true;
  if (*line == '[') return enter_section(bare_value(line), &entry->scope, why);
  char *equals = line + strcspn(line, "=#;");
  entry->value = *equals == '=' ? bare_value(equals + 1) : nullptr;
  *equals = '\0';
  entry->name = trimmed(line + strspn(line, "-"));
  return take(context, entry, why);
}

/* Takes any line ending, and the no-break spaces that come with text pasted from a page. */
static bool copy_line(text_span *rest, char line[LONGEST_LINE + 1], failure *why) {
  const char *at = rest->start, *end = at + rest->length;
  size_t length = 0;
  for (; at < end && *at != '\n' && *at != '\r'; at++) {
    if (!*at) return fail(why, "this is not a text file");
    if (length == LONGEST_LINE) return fail(why, "the line is longer than %d bytes", LONGEST_LINE);
    bool is_space = *at == '\xc2' && at + 1 < end && at[1] == '\xa0';
    line[length++] = (char)(is_space ? ' ' : *at);
    at += is_space;
  }
  line[length] = '\0';
  if (at < end) at += at[0] == '\r' && at + 1 < end && at[1] == '\n' ? 2 : 1;
  *rest = (text_span){at, (size_t)(end - at)};
  return true;
}

static bool take_lines(const char *path, text_span rest, config_handler take, void *context,
                       failure *why) {
  config_entry entry = {.file = path};
  char line[LONGEST_LINE + 1] = "";
  for (unsigned number = 1; rest.length > 0; number++)
    if (!copy_line(&rest, line, why) || !take_line(line, &entry, take, context, why))
      return fail(why, "%s:%u: %s", path, number, why->text);
  return true;
}

bool config_read(const char *path, config_handler take, void *context, failure *why) {
  char found[PATH_MAX];
  if (!path && !find_config(found)) return true;
  if (!path) path = found;
  input file;
  if (!input_open(&file, path, why)) return false;
  decoded_text decoded;
  bool ok = text_decode(&decoded, file.source.bytes.data, file.source.bytes.size)
                ? take_lines(path, decoded.text, take, context, why)
                : fail_out_of_memory(why);
  free(decoded.copy);
  input_close(&file);
  return ok;
}
