/* The pixels that something may cover. */
#ifndef ENGINE_RENDER_FOOTPRINT_H
#define ENGINE_RENDER_FOOTPRINT_H

#include "engine/render/context.h"

typedef struct {
  ph_pixel_rect rect; /* Within the view's region. */
  float nearest;      /* No depth is greater. */
} footprint;

footprint footprint_of_box(const ph_view *view, ph_vec3 low, ph_vec3 high);

/* Around all the objects that are not hidden. */
ph_pixel_rect footprint_of_objects(const ph_view *view, const world *w, hidden_set hidden);

#endif
