/* Reading a text format for an importer: numbers, progress, and messages that name the line. */
#ifndef SUPPORT_IMPORT_SCANNER_H
#define SUPPORT_IMPORT_SCANNER_H

#include <common/text_cursor.h>
#include <pinhole/plugin.h>

typedef struct {
  const ph_host *host;
  const char *name;
  decoded_text decoded;
  text_cursor cursor;
  const char *reported;          /* Where progress was last reported. */
  size_t point_line, comma_line; /* The first with each decimal mark, or zero. */
} scanner;

/* The share of an importer's progress that goes to reading. */
#define PROGRESS_OF_READING 0.9f

bool scanner_open(scanner *in, const ph_host *host, const char *name, ph_bytes bytes);
void scanner_close(scanner *in);

/* Decodes only as much as a probe needs. False if out of memory. */
bool decode_head(decoded_text *head, ph_bytes bytes);

/* Each starts its message with "name:line: ". The first returns false. */
PH_PRINTF_LIKE(3, 4) bool scanner_fail(const scanner *in, size_t line, const char *format, ...);
PH_PRINTF_LIKE(3, 4) void scanner_warn(const scanner *in, size_t line, const char *format, ...);

/* Arguments for "%.*s" that show a word, or the start of a long one. */
#define SHOWN(word) (int)((word).length < 60 ? (word).length : 60), (word).start

/* Reads the word at the cursor as a number, or fails and names it. */
bool scanner_number(scanner *in, double *value);

/* Reads up to `most` numbers from the current line. One too large for a float becomes NaN. */
bool scanner_floats(scanner *in, float *values, int most, int *count);

/* Reads three finite coordinates from the current line. */
bool scanner_point(scanner *in, double point[3]);

/* Call at the end. A file's commas are decimal commas, with a warning, unless it has decimal points
 * too: then they may separate thousands or values, and it fails. */
bool scanner_check_commas(const scanner *in);

bool scanner_report_progress(scanner *in);

/* Call often. False if the user has cancelled. */
static inline bool scanner_goes_on(scanner *in) {
  return in->cursor.at - in->reported < 2 << 20 || scanner_report_progress(in);
}

#endif
