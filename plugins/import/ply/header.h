/* A PLY header lists elements. Each is a table: a count of rows, and a property for each column. */
#ifndef IMPORT_PLY_HEADER_H
#define IMPORT_PLY_HEADER_H

#include "support/import/array.h"
#include "support/import/scanner.h"

typedef enum { PLY_UNSTATED, PLY_TEXT, PLY_LITTLE_ENDIAN, PLY_BIG_ENDIAN } ply_format;
typedef enum { PLY_SIGNED, PLY_UNSIGNED, PLY_FLOAT } ply_number;

typedef struct {
  uint8_t size;   /* In bytes. Zero is no type. */
  uint8_t number; /* A ply_number. */
} ply_type;

/* What a property means to us. */
typedef enum {
  PLY_UNUSED,
  PLY_X,
  PLY_Y,
  PLY_Z,
  PLY_NX,
  PLY_NY,
  PLY_NZ,
  PLY_RED,
  PLY_GREEN,
  PLY_BLUE,
  PLY_SPLAT_RED, /* A Gaussian splat's mean colour, as a coefficient of a spherical harmonic. */
  PLY_SPLAT_GREEN,
  PLY_SPLAT_BLUE,
  PLY_FIRST_END,
  PLY_SECOND_END,
  PLY_PACKED_POSITION,
  PLY_U,
  PLY_V,
  PLY_TEXTURE_NUMBER,
  PLY_INDICES, /* This and the next are lists. */
  PLY_CORNER_TEXCOORDS,
  PLY_ROLE_COUNT
} ply_role;

typedef struct {
  ply_role role;
  ply_type type;
  ply_type length_type; /* Only a list has one. */
} ply_property;

typedef enum { PLY_OTHER, PLY_VERTICES, PLY_FACES, PLY_STRIPS, PLY_EDGES } ply_table;

typedef struct {
  text_span name;
  size_t line;
  ply_table table;
  uint64_t count;
  array properties;               /* ply_property */
  ply_type types[PLY_ROLE_COUNT]; /* Of the property in each role, if there is one. */
} ply_element;

typedef struct {
  text_span name;
  size_t line;
} ply_remark;

typedef struct {
  ply_format format;
  array elements;     /* ply_element */
  array textures;     /* ply_remark, for each "comment TextureFile NAME". */
  ply_remark unknown; /* The first line that was skipped, if any. */
  uint32_t vertex_count;
  bool is_cloud; /* No face or edge uses the vertices. */
} ply_header;

/* Whether it has `count` properties, in the roles from `first` on. */
static inline bool ply_has(const ply_element *element, ply_role first, unsigned count) {
  for (unsigned i = 0; i < count; i++)
    if (element->types[first + i].size == 0) return false;
  return true;
}

/* Moves past the word "ply", if the text starts with it. */
bool ply_take_signature(text_cursor *cursor);

/* Leaves the cursor just past "end_header". Fails unless there are vertices. */
bool ply_read_header(ply_header *header, scanner *in);
void ply_free_header(ply_header *header);

#endif
