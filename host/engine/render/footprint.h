/* The pixels that something may cover. */
#ifndef ENGINE_RENDER_FOOTPRINT_H
#define ENGINE_RENDER_FOOTPRINT_H

#include "engine/render/bands.h"
#include "engine/world/world.h"

typedef struct {
  ph_pixel_rect rect; /* Within the view's region. */
  float nearest;      /* No depth is greater. */
} footprint;

/* Of the convex hull of points in clip space. */
footprint footprint_of(const ph_view *view, const ph_vec4 *points, size_t count);

footprint footprint_of_object(const ph_view *view, const world_object *object);

#endif
