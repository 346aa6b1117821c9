/* Adding the world's points and lines to the backend's answer, so that every later step takes them
 * as it takes triangles. */
#ifndef ENGINE_RENDER_POINTS_H
#define ENGINE_RENDER_POINTS_H

#include "engine/render/samples.h"

bool shows_points(const world *w, hidden_set hidden);

/* Also sets the store's splats, which last as long as its samples. */
bool store_points(const render_context *context, const ph_view *view, hidden_set hidden,
                  const ph_sample_pattern *pattern, level_memory *memory, sample_store *store);

#endif
