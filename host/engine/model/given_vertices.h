/* The quick way for files that hold whole vertices under one index, as glTF does. A vertex whose
 * normal suits every face that uses it is kept as it is. The others, and all at the same points, are
 * left to their fans (split_vertices.h). */
#ifndef ENGINE_MODEL_GIVEN_VERTICES_H
#define ENGINE_MODEL_GIVEN_VERTICES_H

#include "engine/model/split_vertices.h"

/* Whether each position has its own normal, and its own texture coordinates if there are any. */
bool has_whole_vertices(const ph_model *model);

/* The mesh has room for a vertex at each position. Sets corner_vertices. If any are PH_NO_INDEX, it
 * has welded the source. False if out of memory. `host` may be nullptr. */
bool keep_given_vertices(mesh *made, vertex_source *source, const ph_host *host);

#endif
