/* The fast way through an OBJ file. Nearly every line of a large one is a vertex or a face, plainly
 * spelt, and such lines mean the same whatever came before. So threads read them ahead, a chunk
 * each, and leave every other line, and every error, to the reader in statements.c. */
#ifndef IMPORT_OBJ_PLAIN_H
#define IMPORT_OBJ_PLAIN_H

#include "support/import/builder.h"
#include "support/import/scanner.h"

typedef enum { NOT_PLAIN, PLAIN_POSITION, PLAIN_NORMAL, PLAIN_TEXCOORD, PLAIN_FACE } plain_kind;

/* Neighbouring lines of one kind. */
typedef struct {
  plain_kind kind;
  uint32_t line_count, corner_count; /* The corners of each face. */
  uint32_t first;                    /* In the chunk's points or corners. */
  const char *start, *end;
  face_corner highest; /* Indices as written, from 1. Zero for an attribute that none has. */
  bool has_decimal_point;
} plain_run;

typedef struct {
  text_span text; /* Whole lines: it ends with '\n'. */
  array runs;     /* plain_run */
  array points;   /* exact_point */
  array corners;  /* face_corner */
} plain_chunk;

/* Replaces the chunk's runs with those of its text. Lines that find no memory are left out. */
void plain_read(plain_chunk *chunk);
void plain_free(plain_chunk *chunk);

#endif
