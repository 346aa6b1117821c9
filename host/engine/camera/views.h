/* What a camera puts on a surface: one view, or two for stereo, or four for a drawing. */
#ifndef ENGINE_CAMERA_VIEWS_H
#define ENGINE_CAMERA_VIEWS_H

#include "engine/camera/lens.h"

typedef struct {
  ph_pixel_rect viewport; /* Never empty. */
  ph_mat4 view_from_world, clip_from_view;
  ph_mat4 clip_from_deep_view; /* With the far plane beyond all that mirrors and portals show. */
  ph_depth_buffer depth_buffer;
  /* What is this close to a plane lies in it: it casts no shadow there, and has no reflection. */
  float clearance;
  projection_kind projection;
  orientation facing;
  bool is_cyan_eye; /* It leaves the red of the view before it. */
} camera_view;

typedef struct {
  camera_view views[4];
  uint32_t count;
} camera_view_list;

bool camera_views(const camera *c, const world *w, ph_surface surface, camera_view_list *list,
                  failure *why);

/* The lens of the view that the user moves. */
lens camera_main_lens(const camera *c, const world *w, ph_surface surface);

/* Of the world, in the front pane of the four-view layout. */
float camera_four_view_height(const camera *c, const world *w, ph_surface surface);

/* The pixels that the camera draws. May be empty. */
ph_pixel_rect camera_viewport(const camera *c, ph_surface surface);

#endif
