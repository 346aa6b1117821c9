#include "engine/inspect/cap.h"

static ph_vec2 in_plane(cutting_plane plane, ph_vec3 point) {
  return (ph_vec2){vec3_along(point, (plane.axis + 1) % 3),
                   vec3_along(point, (plane.axis + 2) % 3)};
}

ph_vec3 cut_point(cutting_plane plane, ph_vec3 kept, ph_vec3 lost) {
  double t = cut_fraction(plane, kept, lost);
  ph_vec2 at = in_plane(plane, narrowed(triple_add(triple_scale(widened(kept), 1 - t),
                                                   triple_scale(widened(lost), t))));
  return vec3_from_axis(plane.axis, plane.position, at.x, at.y);
}

/* From where the triangle's sides leave the kept half to where they come back. */
static void add_segment(array *outline, cutting_plane plane, const ph_vec3 corners[3]) {
  outline_segment segment = {{0, 0}, {0, 0}};
  for (int i = 0; i < 3; i++) {
    ph_vec3 from = corners[i], to = corners[(i + 1) % 3];
    if (is_kept(plane, from) && !is_kept(plane, to))
      segment.from = in_plane(plane, cut_point(plane, from, to));
    if (!is_kept(plane, from) && is_kept(plane, to))
      segment.to = in_plane(plane, cut_point(plane, to, from));
  }
  if (segment.from.x != segment.to.x || segment.from.y != segment.to.y)
    array_append(outline, &segment, sizeof segment);
}

static void add_hole_segments(array *outline, cutting_plane plane, const array *holes,
                              uint32_t object) {
  const hole_triangle *fans = holes->items;
  size_t first = 0;
  for (size_t end = holes->count; first < end;) {
    size_t middle = (first + end) / 2;
    if (fans[middle].object < object)
      first = middle + 1;
    else
      end = middle;
  }
  for (size_t i = first; i < holes->count && fans[i].object == object; i++)
    add_segment(outline, plane, fans[i].corners);
}

bool cap_create(polygon_fill *cap, const world *w, uint32_t object, const inspection *solids,
                cutting_plane plane, const bool *kept, const services *lent, failure *why) {
  *cap = (polygon_fill){0};
  array outline = {0};
  uint32_t first = w->objects[object].first_triangle;
  for (uint32_t i = first; i < first + w->objects[object].triangle_count; i++) {
    ph_triangle t = w->triangles[i];
    if ((kept[t.a] == kept[t.b] && kept[t.b] == kept[t.c]) || !solids->outward[i]) continue;
    if (solids->outward[i] < 0) t = (ph_triangle){t.a, t.c, t.b};
    add_segment(&outline, plane,
                (ph_vec3[]){w->positions[t.a], w->positions[t.b], w->positions[t.c]});
  }
  add_hole_segments(&outline, plane, &solids->hole_triangles, object);
  bool ok = outline.is_incomplete
                ? fail_out_of_memory(why)
                : polygon_fill_create(cap, outline.items, outline.count, lent, why);
  free(outline.items);
  return ok;
}
