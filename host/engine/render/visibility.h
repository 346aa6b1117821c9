/* What is nearest at each sample of a view: the backend's answer, and what the engine adds to it.
 *
 * If one call to the backend gives the whole answer, its tiles go straight on while they are in
 * cache. Otherwise they are gathered in a store first: for a backend that takes one sample at a
 * time, for single-sided faces among double-sided ones, for cut-outs, and for points and lines. */
#ifndef ENGINE_RENDER_VISIBILITY_H
#define ENGINE_RENDER_VISIBILITY_H

#include "engine/render/samples.h"

typedef struct {
  ph_view view; /* Its hidden_parts are not used. */
  hidden_set hidden;
  ph_sample_pattern pattern;
  const ph_depth_buffer *depth_buffer; /* Or nullptr. */
  level_memory *memory;                /* For a store. */
  bool needs_depths;
  bool sees_translucent; /* As if it were opaque. */
  bool skips_points;
  bool both_sides; /* Of single-sided parts too. */
} visibility_query;

/* Room for one, with nothing hidden. */
bool hidden_set_open(hidden_set *hidden, const render_context *context, level_memory *memory);
void hide_object(hidden_set hidden, const world *w, uint32_t object, bool is_hidden);

/* Room for a flag for each part. They last until the next call of any function below. */
bool *part_flags(const render_context *context);

/* Those flags, true unless a part is in view and of this kind. nullptr if all would be true. */
const bool *parts_other_than(const render_context *context, hidden_set hidden, part_kind kind);

bool visibility_needs_store(const render_context *context, const visibility_query *query);

/* These two take a region that fits a store. The first is for a query that needs none. */
bool visibility_stream(const render_context *context, const visibility_query *query, tile_job *job,
                       const void *work);
bool visibility_store(const render_context *context, const visibility_query *query,
                      sample_store *store);

/* Either way, for a region of any size. With `in_cells`, each tile comes from a store. */
bool visibility_visit(const render_context *context, const visibility_query *query, bool in_cells,
                      tile_job *job, const void *work);

/* The rows of a region that a store takes next, after `done`, which starts out zeroed. */
ph_pixel_rect next_band(const visibility_query *query, ph_pixel_rect region, ph_pixel_rect done);

#endif
