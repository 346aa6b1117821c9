/* The lines of a table of points, whose values are parted by spaces, commas or semicolons. */
#ifndef IMPORT_XYZ_ROWS_H
#define IMPORT_XYZ_ROWS_H

#include "support/import/scanner.h"

enum { MAX_COLUMNS = 32 };

typedef struct {
  int count; /* Of the values, of which the first MAX_COLUMNS are kept. An empty one is NaN. */
  double values[MAX_COLUMNS];
  int first_word_column; /* The first that is no number, or -1. */
  text_span first_word;
  bool has_decimal_point, has_decimal_comma;
} xyz_row;

/* Whether this line's commas part its values, rather than being decimal commas. */
bool commas_part_values(text_cursor line);

/* Takes the next value of the line, without any quotes. False at the line's end. */
bool take_field(text_cursor *cursor, bool commas_part, text_span *field);

/* Leaves the cursor at the end of the line. A comment or a line of empty values has none. */
void read_row(text_cursor *cursor, bool commas_part, xyz_row *row);

#endif
