/* A triangle in each lane, for kernels. */
#ifndef ENGINE_SHADE_CORNER_LANES_H
#define ENGINE_SHADE_CORNER_LANES_H

#include "engine/core/lanes3.h"
#include "engine/world/world.h"

typedef struct {
  lanes3 at[3];
} corner_lanes;

LANE_FUNCTION corner_lanes corners_of(const world *w, ints triangles) {
  uint32_t places[3][LANES];
  ints_store(places[0], triangles * 3);
  lanes3 indices = gather_records(w->triangles, places[0]).xyz;
  ints_store(places[0], (ints)((uints)indices.x * 4));
  ints_store(places[1], (ints)((uints)indices.y * 4));
  ints_store(places[2], (ints)((uints)indices.z * 4));
  corner_lanes found;
  for (int i = 0; i < 3; i++) found.at[i] = gather_records(w->vertices, places[i]).xyz;
  return found;
}

/* From the last word of a shading_vertex. */
LANE_FUNCTION floats normal_component(floats packed, int index) {
  ints at_top = (ints)((uints)packed << (32 - NORMAL_BITS * (index + 1)));
  return floats_from_ints(at_top >> (32 - NORMAL_BITS));
}

LANE_FUNCTION lanes3 unpack_normal(floats packed) {
  return (lanes3){normal_component(packed, 0), normal_component(packed, 1),
                  normal_component(packed, 2)};
}

/* Not of unit length. */
LANE_FUNCTION lanes3 face_of(const corner_lanes *c) {
  return cross(minus(c->at[1], c->at[0]), minus(c->at[2], c->at[0]));
}

/* Homogeneous corners whose x / w and y / w count pixels from the centre of pixel (x, y), and the
 * box around them. The box is unbounded if a corner is behind the eye. */
typedef struct {
  records at[3];
  floats left, top, right, bottom;
} screen_lanes;

LANE_FUNCTION screen_lanes on_screen(const ph_view *view, const corner_lanes *c, float x, float y) {
  const float half_width = (float)view->width / 2, half_height = (float)view->height / 2;
  const floats far = floats_of(2 * PH_MAX_IMAGE_SIDE);
  screen_lanes s = {.left = far, .top = far, .right = -far, .bottom = -far};
  for (int i = 0; i < 3; i++) {
    records p = transformed(&view->clip_from_world, c->at[i]);
    p.xyz.x = p.xyz.x * half_width + p.w * (half_width - 0.5F - x);
    p.xyz.y = p.xyz.y * half_height + p.w * (half_height - 0.5F - y);
    s.at[i] = p;
    floats across = floats_min(floats_max(p.xyz.x / p.w, -far), far);
    floats down = floats_min(floats_max(p.xyz.y / p.w, -far), far);
    s.left = floats_min(s.left, floats_select(p.w > 0, across, -far));
    s.top = floats_min(s.top, floats_select(p.w > 0, down, -far));
    s.right = floats_max(s.right, floats_select(p.w > 0, across, far));
    s.bottom = floats_max(s.bottom, floats_select(p.w > 0, down, far));
  }
  return s;
}

#endif
