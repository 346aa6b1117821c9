#include "engine/camera/projector.h"

static linear_form form_of_row(ph_vec4 row) { return (linear_form){widened(xyz(row)), row.w}; }

/* A row of the projection, times the view. */
static linear_form through_view(ph_vec4 row, ph_mat4 view_rows) {
  linear_form sum = {{0, 0, 0}, row.w};
  sum = form_sum(sum, row.x, form_of_row(view_rows.x));
  sum = form_sum(sum, row.y, form_of_row(view_rows.y));
  return form_sum(sum, row.z, form_of_row(view_rows.z));
}

static linear_form in_pixels(linear_form clip, linear_form w, uint32_t start, uint32_t size) {
  static const linear_form ZERO = {{0, 0, 0}, 0};
  return form_sum(form_sum(ZERO, size / 2.0, clip), start + size / 2.0, w);
}

projector projector_of(const camera_view *view) {
  ph_mat4 rows = ph_mat4_transpose(view->clip_from_view);
  ph_mat4 view_rows = ph_mat4_transpose(view->view_from_world);
  ph_pixel_rect area = view->viewport;
  linear_form w = through_view(rows.w, view_rows);
  return (projector){.x = in_pixels(through_view(rows.x, view_rows), w, area.x, area.width),
                     .y = in_pixels(through_view(rows.y, view_rows), w, area.y, area.height),
                     .z = through_view(rows.z, view_rows),
                     .w = w,
                     .distance = through_view((ph_vec4){0, 0, -1, 0}, view_rows),
                     .viewport = area};
}

ph_vec2 projector_pixel(const projector *p, triple point) {
  double w = form_at(p->w, point);
  if (!(w > 1e-20)) return (ph_vec2){INFINITY, INFINITY};
  return (ph_vec2){(float)(form_at(p->x, point) / w), (float)(form_at(p->y, point) / w)};
}

/* Where three planes meet, by Cramer's rule. */
triple projector_point_beside(const projector *p, ph_vec2 pixel, triple other) {
  linear_form u = form_sum(p->x, -pixel.x, p->w), v = form_sum(p->y, -pixel.y, p->w);
  triple along_u = triple_cross(v.normal, p->distance.normal);
  triple along_v = triple_cross(p->distance.normal, u.normal);
  triple step = triple_add(triple_scale(along_u, form_at(u, other)),
                           triple_scale(along_v, form_at(v, other)));
  return triple_sub(other, triple_scale(step, 1 / triple_dot(u.normal, along_u)));
}
