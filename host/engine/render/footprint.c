#include "engine/render/footprint.h"

/* From normalised coordinates to the pixels of a span, with two to spare on each side. */
static void cover(float low, float high, uint32_t size, uint32_t *start, uint32_t *length) {
  float first = fmaxf(floorf((low + 1) / 2 * (float)size) - 2, (float)*start);
  float end = fminf(ceilf((high + 1) / 2 * (float)size) + 2, (float)(*start + *length));
  *length = first < end ? (uint32_t)(end - first) : 0;
  if (*length > 0) *start = (uint32_t)first;
}

typedef struct {
  ph_vec3 low, high;
} hull;

/* Where an edge passes the eye's plane, its picture runs off to infinity in this direction. */
static void add_direction(hull *h, ph_vec4 front, ph_vec4 back) {
  ph_vec4 p = ph_vec4_add(ph_vec4_scale(front, -back.w), ph_vec4_scale(back, front.w));
  float doubt = 1e-5F * (-back.w * (fabsf(front.x) + fabsf(front.y)) +
                         front.w * (fabsf(back.x) + fabsf(back.y)));
  if (p.x <= doubt) h->low.x = -INFINITY;
  if (p.y <= doubt) h->low.y = -INFINITY;
  if (p.x >= -doubt) h->high.x = INFINITY;
  if (p.y >= -doubt) h->high.y = INFINITY;
  h->high.z = INFINITY;
}

footprint footprint_of_box(const ph_view *view, ph_vec3 low, ph_vec3 high) {
  ph_vec4 corners[8];
  for (int i = 0; i < 8; i++)
    corners[i] = ph_mat4_apply(view->clip_from_world, with_w(box_corner(low, high, i), 1));
  hull h = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
  for (int i = 0; i < 8; i++) {
    if (!(corners[i].w > 0)) continue;
    grow_box(&h.low, &h.high, ph_vec3_scale(xyz(corners[i]), 1 / corners[i].w));
    for (int axis = 1; axis < 8; axis *= 2)
      if (!(corners[i ^ axis].w > 0)) add_direction(&h, corners[i], corners[i ^ axis]);
  }
  footprint print = {view->region, h.high.z};
  cover(h.low.x, h.high.x, view->width, &print.rect.x, &print.rect.width);
  cover(h.low.y, h.high.y, view->height, &print.rect.y, &print.rect.height);
  return print;
}

ph_pixel_rect footprint_of_objects(const ph_view *view, const world *w, hidden_set hidden) {
  ph_pixel_rect all = {0, 0, 0, 0};
  for (uint32_t i = 0; i < w->object_count; i++)
    if (!hidden.objects[i])
      all = rect_around(all, footprint_of_box(view, w->objects[i].low, w->objects[i].high).rect);
  return all;
}
