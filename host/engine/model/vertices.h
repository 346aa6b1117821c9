/* Turning a model's corners, with an index for each attribute, into shared vertices. */
#ifndef ENGINE_MODEL_VERTICES_H
#define ENGINE_MODEL_VERTICES_H

#include "engine/model/mesh.h"

/* Fills in the vertices, triangles and bounds from a checked model. `host` may be nullptr. */
bool make_vertices(mesh *made, const ph_model *model, ph_vertex_extras extras, const ph_host *host,
                   failure *why);

#endif
