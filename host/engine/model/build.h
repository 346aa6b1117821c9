/* From a model in memory to a mesh. */
#ifndef ENGINE_MODEL_BUILD_H
#define ENGINE_MODEL_BUILD_H

#include "engine/model/mesh.h"

/* Checks a model in memory and makes a mesh of it, with its triangles in the same order. The model
 * needs a scale; a zero `up` means +y. It gets no textures. `lent` may be nullptr. */
bool mesh_from_model(mesh *made, const ph_model *model, services *lent, failure *why);

/* What an importer's extensions add to its model. */
typedef struct {
  ph_vertex_extras vertices;
  ph_points_and_lines points;
  double metres_per_unit;
} model_extras;

model_extras model_extras_of(const ph_plugin *importer, const ph_model *model);

/* As mesh_from_model. */
bool mesh_from_extended_model(mesh *made, const ph_model *model, model_extras extras,
                              services *lent, failure *why);

#endif
