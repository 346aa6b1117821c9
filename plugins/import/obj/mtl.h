/* MTL, the material libraries that an OBJ file names. What is wrong in one is only a warning. */
#ifndef IMPORT_OBJ_MTL_H
#define IMPORT_OBJ_MTL_H

#include "support/import/builder.h"
#include "support/import/scanner.h"

/* A texture is sampled at offset + scale * texcoord. */
typedef struct {
  char *name; /* As written, or nullptr. */
  size_t line;
  ph_vec2 scale, offset;
  float bump_scale;
  bool clamps;
} mtl_map;

/* Strings are malloc blocks. A number, or the x of a colour, is NaN where none is given. */
typedef struct {
  char *name;          /* UTF-8. */
  size_t order;        /* Among all the definitions. */
  const char *library; /* Not its own. */
  bool is_from_blender;
  ph_vec3 diffuse, specular, emissive, ambient;
  float dissolve, transparency, exponent, roughness, metallic, illumination;
  mtl_map *maps;       /* One for each ph_map_kind, or nullptr if it has none. */
  const char *omitted; /* A statement that changes the look and is not drawn, or nullptr. */
  uint32_t index;      /* In the model, or PH_NO_INDEX until a face uses it. */
} mtl_definition;

/* Appends to an array of mtl_definition, which keep `library`. False if out of memory. */
bool mtl_read(array *definitions, const ph_host *host, const char *library, ph_bytes bytes);
void mtl_free(mtl_definition *definition);

/* nullptr if the definition names no such map. */
static inline const mtl_map *mtl_map_of(const mtl_definition *definition, ph_map_kind kind) {
  return definition->maps && definition->maps[kind].name ? &definition->maps[kind] : nullptr;
}

#endif
