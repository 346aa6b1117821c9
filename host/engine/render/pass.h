/* A pass draws the world through one matrix. A camera's own view is a pass, and each mirror or
 * portal that a pass may see starts another. */
#ifndef ENGINE_RENDER_PASS_H
#define ENGINE_RENDER_PASS_H

#include "engine/camera/views.h"
#include "engine/render/visibility.h"

/* What a camera's pass shares with those that it starts. */
typedef struct {
  render_context context;
  const camera_view *camera;
  const camera_settings *settings;
  lighting lit_by;
  ph_sample_pattern pattern;
  bool is_shaded;        /* It is for a colour picture, so shadows, mirrors and edges count. */
  bool blends;           /* Translucent triangles are blended, and not seen by the backend. */
  bool is_counted;       /* It adds to the counts of objects and faces. */
  uint32_t clear_ground; /* As in a shader. */
} view_setup;

typedef struct {
  const view_setup *setup;
  ph_mat4 view_from_world, clip_from_view, view_from_clip;
  ph_view view;
  hidden_set hidden;
  uint32_t level;        /* How many mirrors and portals deep it is. */
  uint32_t far_side;     /* The one that it looks out of, or NO_OBJECT. */
  const row_span *spans; /* Of each row of the region, the part that can show. nullptr for all. */
} pass;

/* Sets the matrices and what else the view has from the camera. False if they have no inverse. */
bool pass_aim(pass *p, ph_mat4 view_from_world, ph_mat4 clip_from_view, ph_pixel_rect region);

/* Of what the pass itself sees. */
visibility_query pass_query(const pass *p);

/* Hides all but what casts shadows in this camera's layers. */
void choose_casters(const view_setup *setup, hidden_set hidden);

/* In the world, of a pixel that sees this point. */
float pixel_size_at(const pass *p, ph_vec3 point);

static inline bool is_in_layers(const view_setup *setup, uint32_t object) {
  return setup->settings->layers >> setup->context.subject->objects[object].described.layer & 1;
}

/* For the passes and other views that this one starts. */
static inline level_memory *inner_memory(const pass *p) {
  return &p->setup->context.memory->levels[p->level + 1];
}

#endif
