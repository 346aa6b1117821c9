#include "engine/shade/rays.h"

static pixel_field field_of(const ph_view *view, ph_vec3 centre, ph_vec3 per_x, ph_vec3 per_y) {
  ph_vec4 corner = clip_point(view, 0, 0, 0);
  return (pixel_field){along(along(centre, per_x, corner.x), per_y, corner.y),
                       ph_vec3_scale(per_x, 2 / (float)view->width),
                       ph_vec3_scale(per_y, 2 / (float)view->height)};
}

static ph_vec3 from_eye(ph_vec3 eye, ph_vec4 point) { return along(xyz(point), eye, -point.w); }

pixel_rays rays_of(const ph_view *view) {
  ph_mat4 m = view->world_from_clip, forward = view->clip_from_world;
  bool parallel = forward.x.w == 0 && forward.y.w == 0 && forward.z.w == 0;
  if (parallel) {
    float w = forward.w.w;
    ph_vec3 on_near_plane = ph_vec3_scale(ph_vec3_add(xyz(m.w), xyz(m.z)), w);
    return (pixel_rays){
        field_of(view, on_near_plane, ph_vec3_scale(xyz(m.x), w), ph_vec3_scale(xyz(m.y), w)),
        {.first = unit(ph_vec3_negate(xyz(m.z)))},
        true};
  }
  ph_vec3 eye = ph_vec3_scale(xyz(m.z), 1 / m.z.w);
  return (pixel_rays){{.first = eye},
                      field_of(view, from_eye(eye, m.w), from_eye(eye, m.x), from_eye(eye, m.y)),
                      false};
}
