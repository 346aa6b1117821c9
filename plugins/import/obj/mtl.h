/* MTL, the material libraries that an OBJ file names. What is wrong in one is only a warning. */
#ifndef IMPORT_OBJ_MTL_H
#define IMPORT_OBJ_MTL_H

#include "support/import/builder.h"
#include "support/import/scanner.h"

/* A texture is sampled at offset + scale * texcoord. */
typedef struct {
  ph_vec2 scale, offset;
  bool clamps;
} texture_options;

/* Strings are malloc blocks. */
typedef struct {
  char *name;          /* UTF-8. */
  size_t order;        /* Among all the definitions. */
  const char *library; /* Not its own. */
  char *texture;       /* As written, or NULL. */
  size_t texture_line;
  texture_options options;
  bool has_alpha_map; /* "map_d" */
  ph_vec3 color;
  float dissolve, transparency; /* "d" and "Tr". */
  bool has_color, has_dissolve;
  uint32_t index; /* In the model, or PH_NO_INDEX until a face uses it. */
} mtl_definition;

/* Appends to an array of mtl_definition, which keep `library`. False if out of memory. */
bool mtl_read(array *definitions, const ph_host *host, const char *library, ph_bytes bytes);

/* The colour and opacity that the exporter meant. */
ph_material mtl_material(const mtl_definition *definition, ph_bytes texture);
ph_texture_use mtl_texture_use(const mtl_definition *definition);

#endif
