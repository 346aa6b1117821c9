/* The quick way for scans, whose files give no normals. Most of their points
 * are smooth: the faces around them agree so well that none can form a crease, and one vertex
 * serves. A pass over the faces finds those, and leaves the others to their fans (split_vertices.h). */
#ifndef ENGINE_MODEL_SMOOTH_NORMALS_H
#define ENGINE_MODEL_SMOOTH_NORMALS_H

#include "engine/model/split_vertices.h"

/* Whether there are no normals, and each position has its own texture coordinates if any. */
static inline bool lacks_only_normals(const ph_model *model) {
  return !model->normals && (!model->texcoords || (!model->texcoord_indices &&
                                                   model->texcoord_count >= model->position_count));
}

/* Makes the vertices of smooth points, in a mesh with room for one at each position. Sets
 * corner_vertices, to PH_NO_INDEX at other points. `host` may be nullptr. */
bool make_smooth_vertices(mesh *made, const vertex_source *source, const ph_host *host,
                          failure *why);

#endif
