#include "engine/render/footprint.h"

/* From normalised coordinates to the pixels of a span, with half a pixel to spare on each side. */
static void cover(float low, float high, uint32_t size, uint32_t *start, uint32_t *length) {
  float first = fmaxf(floorf((low + 1) / 2 * (float)size), (float)*start);
  float end = fminf(ceilf((high + 1) / 2 * (float)size), (float)(*start + *length));
  *length = first < end ? (uint32_t)(end - first) : 0;
  if (*length > 0) *start = (uint32_t)first;
}

footprint footprint_of(const ph_view *view, const ph_vec4 *points, size_t count) {
  ph_vec3 low = {INFINITY, INFINITY, INFINITY}, high = ph_vec3_negate(low);
  size_t behind = 0;
  for (size_t i = 0; i < count; i++) {
    if (points[i].w > 0)
      grow_box(&low, &high, ph_vec3_scale(xyz(points[i]), 1 / points[i].w));
    else
      behind++;
  }
  footprint print = {view->region, INFINITY};
  if (behind > 0 && behind < count) return print;
  cover(low.x, high.x, view->width, &print.rect.x, &print.rect.width);
  cover(low.y, high.y, view->height, &print.rect.y, &print.rect.height);
  print.nearest = high.z;
  return print;
}

footprint footprint_of_object(const ph_view *view, const world_object *object) {
  ph_vec4 corners[8];
  for (int i = 0; i < 8; i++)
    corners[i] =
        ph_mat4_apply(view->clip_from_world, with_w(box_corner(object->low, object->high, i), 1));
  return footprint_of(view, corners, 8);
}
