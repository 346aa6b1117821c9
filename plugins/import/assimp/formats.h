/* The formats that we know by their content, and what assimp leaves unsaid about each. */
#ifndef IMPORT_ASSIMP_FORMATS_H
#define IMPORT_ASSIMP_FORMATS_H

#include <pinhole/plugin.h>

typedef struct {
  bool is_text, is_gltf;
  bool z_up;
  bool srgb_materials;
  bool lacks_normals; /* Assimp makes them up, and rounds the corners of a cube. */
  bool root_converts; /* The root node is assimp's own, and only converts the units and up axis. */
  bool root_has_unit; /* It converts them to metres. */
} format_traits;

/* The suffix that the content calls for, or nullptr if it has no signature that we know. */
const char *suffix_of_content(ph_bytes bytes);

format_traits traits_of(const char *suffix);

#endif
