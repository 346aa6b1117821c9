/* Joining every placed primitive into one model. */
#ifndef IMPORT_GLTF_FLATTEN_H
#define IMPORT_GLTF_FLATTEN_H

#include "import/gltf/vertices.h"

typedef struct {
  ph_model model; /* First, so that the plugin's functions find the rest. */
  ph_vertex_extras extras;
  ph_points_and_lines points;
  material_table materials;
  array blocks; /* All else that it owns. */
} gltf_model;

/* Counts all before it allocates, so that too much is refused at once. False after a failure. */
bool flatten(gltf_model *made, document *doc, const placed_mesh *placed, size_t count);

#endif
