/* The host trusts nothing in a model until it has been through here. */
#ifndef ENGINE_MODEL_CHECK_H
#define ENGINE_MODEL_CHECK_H

#include <pinhole/plugin.h>

#include "engine/core/failure.h"

/* Checks counts, indices, positions and the placement. Unsound normals, texture coordinates and
 * colours are no failure: they are replaced as the mesh is made. */
bool model_check(const ph_model *model, failure *why);

/* The placement alone, for a model that has no triangles. */
bool check_placement(const ph_model *model, failure *why);

#endif
