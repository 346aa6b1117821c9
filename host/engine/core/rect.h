/* Rectangles of pixels. */
#ifndef ENGINE_CORE_RECT_H
#define ENGINE_CORE_RECT_H

#include <common/extremes.h>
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

static inline size_t rect_area(ph_pixel_rect rect) { return (size_t)rect.width * rect.height; }

/* All zero if they do not meet. */
static inline ph_pixel_rect rect_overlap(ph_pixel_rect a, ph_pixel_rect b) {
  uint32_t left = greater(a.x, b.x), right = lesser(a.x + a.width, b.x + b.width);
  uint32_t top = greater(a.y, b.y), bottom = lesser(a.y + a.height, b.y + b.height);
  return left < right && top < bottom ? (ph_pixel_rect){left, top, right - left, bottom - top}
                                      : (ph_pixel_rect){0, 0, 0, 0};
}

static inline ph_pixel_rect rect_around(ph_pixel_rect a, ph_pixel_rect b) {
  if (rect_is_empty(a) || rect_is_empty(b)) return rect_is_empty(a) ? b : a;
  uint32_t left = lesser(a.x, b.x), top = lesser(a.y, b.y);
  return (ph_pixel_rect){left, top, greater(a.x + a.width, b.x + b.width) - left,
                         greater(a.y + a.height, b.y + b.height) - top};
}

/* With a margin on each side, as far as it stays within the bounds. */
static inline ph_pixel_rect rect_widened(ph_pixel_rect rect, uint32_t margin,
                                         ph_pixel_rect bounds) {
  if (rect_is_empty(rect)) return rect;
  uint32_t left = lesser(rect.x, margin), top = lesser(rect.y, margin);
  return rect_overlap(bounds,
                      (ph_pixel_rect){rect.x - left, rect.y - top, rect.width + left + margin,
                                      rect.height + top + margin});
}

#endif
