/* What is drawn over the picture to help in reading it: axes, a grid, the measured points, and the
 * names of the four-view layout's panes. */
#ifndef VIEWER_GUIDES_H
#define VIEWER_GUIDES_H

#include "engine/core/buffer.h"
#include "viewer/content.h"
#include "viewer/guide_canvas.h"
#include "viewer/text.h"

/* In the world's coordinates. */
typedef struct {
  uint32_t count;
  triple points[2];
} measurement;

/* Start from a zeroed one. */
typedef struct {
  bool shows_axes, shows_grid, names_panes;
  measurement measured;
  guide_canvas canvas; /* Of the last frame. Set is_text and is_transparent before each. */
  buffer pixels, linear;
} guides;

static inline bool guides_need_distances(const guides *g) { return g->shows_axes || g->shows_grid; }

/* If there is any to draw, the frame becomes a copy that lasts until the next call. The surface is
 * that of the cameras: the frame may hold `copies` of it, side by side. */
bool guides_draw(guides *g, const content *shown, ph_surface surface, uint32_t copies,
                 ph_frame *frame, failure *why);

void guides_free(guides *g);

/* Between two points, with the unit. */
void append_distance(draft *to, const measurement *measured, const world *w);

#endif
