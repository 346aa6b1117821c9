/* The rows that follow a PLY header, from text or from either byte order. */
#ifndef IMPORT_PLY_ROWS_H
#define IMPORT_PLY_ROWS_H

#include "import/ply/header.h"
#include "support/import/builder.h"

typedef struct {
  scanner *in;
  const model_builder *model; /* For messages. */
  ply_format format;
  ph_bytes file;
  size_t offset; /* In a binary file. */

  /* The newest row. */
  const ply_element *element;
  uint64_t number;
  size_t place;
  bool is_missing; /* The file ends before it. */
  double values[PLY_INDICES];
  array indices, texcoords; /* double */

  size_t surplus_line; /* The first with more values than its row needs, or zero. */
} ply_rows;

/* Starts from the end of the header, and fails at once if the file is too short for its counts. */
bool ply_rows_open(ply_rows *rows, const ply_header *header);

/* `number` counts from zero. */
bool ply_read_row(ply_rows *rows, const ply_element *element, uint64_t number);

/* Warns of what the header does not account for. */
void ply_warn_of_surplus(ply_rows *rows);

void ply_rows_close(ply_rows *rows);

#endif
