/* From the rows of a PLY file to a model's vertices, faces and lines. */
#ifndef IMPORT_PLY_TABLES_H
#define IMPORT_PLY_TABLES_H

#include "import/ply/rows.h"
#include "support/import/colors.h"

typedef struct {
  scanner in;
  ply_header header;
  ply_rows rows;
  model_builder model;
  written_colors vertex_colors, face_colors;
  array corners;         /* Of the face being read. */
  array texture_numbers; /* uint32_t for each triangle, if the file names several textures. */
  bool has_normals, has_vertex_texcoords, has_corner_texcoords;
  bool has_splats;
  size_t unplaced_count, unplaced_place; /* Of the points of a cloud that are not finite. */
} ply_reader;

bool ply_read_tables(ply_reader *ply);

#endif
