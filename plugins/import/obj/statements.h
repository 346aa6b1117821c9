/* One pass over an OBJ file. What needs the whole file is only noted here. */
#ifndef IMPORT_OBJ_STATEMENTS_H
#define IMPORT_OBJ_STATEMENTS_H

#include "support/import/colors.h"
#include "support/import/points.h"
#include "support/import/scanner.h"

/* The highest index, from 1, that a face has used so far, and where. */
typedef struct {
  uint32_t highest;
  size_t line;
} index_reach;

/* A name or keyword in the file. The line is zero if there is none. */
typedef struct {
  text_span word;
  size_t line;
  size_t first_triangle; /* After it. */
  point_marker first_points;
} mention;

typedef struct {
  scanner in;
  model_builder model;
  array corners; /* Of the face being read. */
  written_colors colors;
  index_reach position_reach, texcoord_reach, normal_reach;
  array libraries, material_uses; /* mention */
  mention unknown, undrawn;       /* The first statement of each kind. */
} obj_reader;

bool is_obj_statement(text_span keyword);

/* Reads the statements that start before `until`. */
bool read_statements(obj_reader *obj, const char *until);

#endif
