/* Rectangles of pixels. */
#ifndef ENGINE_CORE_RECT_H
#define ENGINE_CORE_RECT_H

#include <pinhole/plugin.h>

static inline bool rect_is_empty(ph_pixel_rect rect) { return rect.width == 0 || rect.height == 0; }

/* Right for any numbers, such as those that a faulty plugin gives. */
static inline bool rect_contains(ph_pixel_rect outer, ph_pixel_rect inner) {
  return inner.x >= outer.x && (uint64_t)inner.x + inner.width <= (uint64_t)outer.x + outer.width &&
         inner.y >= outer.y && (uint64_t)inner.y + inner.height <= (uint64_t)outer.y + outer.height;
}

static inline bool rect_has_point(ph_pixel_rect rect, ph_vec2 point) {
  return point.x >= (float)rect.x && point.x < (float)(rect.x + rect.width) &&
         point.y >= (float)rect.y && point.y < (float)(rect.y + rect.height);
}

#endif
