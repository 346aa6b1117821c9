/* The ray through each pixel of a view. */
#ifndef ENGINE_SHADE_RAYS_H
#define ENGINE_SHADE_RAYS_H

#include <pinhole/plugin.h>

#include "engine/core/space.h"

/* A vector that changes evenly across the image. */
typedef struct {
  ph_vec3 first, per_column, per_row; /* `first` is at the centre of the top left pixel. */
} pixel_field;

typedef struct {
  pixel_field origin, direction;
  bool parallel; /* If so the direction is constant, and otherwise the origin is. */
} pixel_rays;

pixel_rays rays_of(const ph_view *view);

static inline ph_vec3 field_at(const pixel_field *field, uint32_t x, uint32_t y) {
  return along(along(field->first, field->per_row, (float)y), field->per_column, (float)x);
}

/* The centre of a pixel, at a depth, in clip space. */
static inline ph_vec4 clip_point(const ph_view *view, uint32_t x, uint32_t y, float depth) {
  return (ph_vec4){(float)(2 * x + 1) / (float)view->width - 1,
                   (float)(2 * y + 1) / (float)view->height - 1, depth, 1};
}

static inline ph_vec3 point_seen(const ph_view *view, uint32_t x, uint32_t y, float depth) {
  return ph_perspective_divide(ph_mat4_apply(view->world_from_clip, clip_point(view, x, y, depth)))
      .value;
}

#endif
