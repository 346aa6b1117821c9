#include "support/import/scanner.h"

#include "support/import/numbers.h"

enum { HEAD_SIZE = 1 << 20 };

bool scanner_open(scanner *in, const ph_host *host, const char *name, ph_bytes bytes) {
  *in = (scanner){.host = host, .name = name};
  bool ok = text_decode(&in->decoded, bytes.data, bytes.size);
  in->cursor = text_cursor_of(in->decoded.text);
  in->reported = in->cursor.at;
  return ok || ph_fail(host, "%s: out of memory", name);
}

void scanner_close(scanner *in) { free(in->decoded.copy); }

bool decode_head(decoded_text *head, ph_bytes bytes) {
  return text_decode(head, bytes.data, bytes.size < HEAD_SIZE ? bytes.size : HEAD_SIZE);
}

bool scanner_fail(const scanner *in, size_t line, const char *format, ...) {
  char cause[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  return ph_fail(in->host, "%s:%zu: %s", in->name, line, cause);
}

void scanner_warn(const scanner *in, size_t line, const char *format, ...) {
  char cause[PH_MESSAGE_SIZE];
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  ph_warn(in->host, "%s:%zu: %s", in->name, line, cause);
}

static bool fail_at_word(scanner *in) {
  text_span word = text_read_word(&in->cursor);
  const char *advice = memchr(word.start, ',', word.length)
                           ? ": a comma can only be the decimal mark, and spaces separate numbers"
                           : "";
  return scanner_fail(in, in->cursor.line, "'%.*s' is not a number%s", SHOWN(word), advice);
}

bool scanner_number(scanner *in, double *value) {
  text_number number = text_read_number(in->cursor.at, in->cursor.end, true);
  *value = number.value;
  if (!number.end || !text_ends_word(number.end, in->cursor.end)) return fail_at_word(in);
  if (number.mark == '.' && !in->point_line) in->point_line = in->cursor.line;
  if (number.mark == ',' && !in->comma_line) in->comma_line = in->cursor.line;
  in->cursor.at = number.end;
  return true;
}

bool scanner_floats(scanner *in, float *values, int most, int *count) {
  for (*count = 0; *count < most && text_has_word(&in->cursor); ++*count) {
    double value;
    if (!scanner_number(in, &value)) return false;
    values[*count] = float_or_nan(value);
  }
  return true;
}

bool scanner_point(scanner *in, double point[3]) {
  for (int axis = 0; axis < 3; axis++) {
    if (!text_has_word(&in->cursor))
      return scanner_fail(in, in->cursor.line, "a vertex needs 3 coordinates, but %s after %d",
                          in->cursor.at == in->cursor.end ? "the file ends" : "the line ends",
                          axis);
    const char *start = in->cursor.at;
    if (!scanner_number(in, &point[axis])) return false;
    if (!isfinite(point[axis])) {
      text_span word = {start, (size_t)(in->cursor.at - start)};
      return scanner_fail(in, in->cursor.line, "the coordinate '%.*s' is not finite", SHOWN(word));
    }
  }
  return true;
}

bool scanner_check_commas(const scanner *in) {
  if (!in->comma_line) return true;
  if (in->point_line)
    return scanner_fail(in, in->comma_line,
                        "a number has a decimal comma, but line %zu has a decimal point: "
                        "use one mark, and no thousands separator",
                        in->point_line);
  scanner_warn(in, in->comma_line, "commas are read as decimal commas");
  return true;
}

bool scanner_report_progress(scanner *in) {
  in->reported = in->cursor.at;
  float done = (float)(in->cursor.at - in->decoded.text.start) / (float)in->decoded.text.length;
  return in->host->progress(in->host, done * PROGRESS_OF_READING);
}
