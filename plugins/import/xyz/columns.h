/* Which columns of a table of points hold the position and the colour. */
#ifndef IMPORT_XYZ_COLUMNS_H
#define IMPORT_XYZ_COLUMNS_H

#include "import/xyz/rows.h"

typedef struct {
  text_cursor first_row; /* At the end of the text if there is none. */
  bool commas_part, is_named;
  int position[3];
  int color[3]; /* -1 if there is none. */
  bool has_16_bit_colors;
} xyz_columns;

/* By the names in a heading, or else by what the first rows hold. */
xyz_columns find_columns(text_cursor text, const char *suffix);

#endif
