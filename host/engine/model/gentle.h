/* The quick way for scans, whose files give no normals or texture coordinates. Most of their points
 * are gentle: the faces around them agree so well that none can form a crease, and one vertex
 * serves. A pass over the faces finds those, and leaves the others to their fans (block.h). */
#ifndef ENGINE_MODEL_GENTLE_H
#define ENGINE_MODEL_GENTLE_H

#include "engine/model/block.h"

/* Makes the vertices of gentle points, in a mesh with room for one at each position. Sets
 * corner_vertices, to PH_NO_INDEX at other points. `host` may be NULL. */
bool make_gentle_vertices(mesh *made, const block_source *source, const ph_host *host,
                          failure *why);

#endif
