/* The rays of a vector of pixels, for kernels. */
#ifndef ENGINE_SHADE_RAY_LANES_H
#define ENGINE_SHADE_RAY_LANES_H

#include "engine/core/lanes3.h"
#include "engine/shade/rays.h"

/* The columns of a vector of pixels. */
LANE_FUNCTION floats columns_from(int32_t x) { return floats_from_ints(lane_numbers() + x); }

LANE_FUNCTION lanes3 field_lanes(const pixel_field *field, floats x, floats y) {
  return plus_scaled(plus_scaled(spread(field->first), spread(field->per_row), y),
                     spread(field->per_column), x);
}

/* The points that pixels' centres see at these depths, after a matrix from clip space. */
LANE_FUNCTION lanes3 points_seen(const ph_mat4 *from_clip, const ph_view *view, floats x, floats y,
                                 floats depths) {
  records point = transformed(from_clip, (lanes3){(2 * x + 1) / (float)view->width - 1,
                                                  (2 * y + 1) / (float)view->height - 1, depths});
  return scaled(point.xyz, 1 / point.w);
}

#endif
