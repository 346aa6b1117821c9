/* A pass draws the world through one matrix. A camera's own view is a pass, and each mirror or
 * portal that a pass sees starts another. The effects are the other files of this folder. */
#ifndef ENGINE_RENDER_PASS_H
#define ENGINE_RENDER_PASS_H

#include "engine/camera/views.h"
#include "engine/core/buffer.h"
#include "engine/render/backend.h"
#include "engine/render/bands.h"
#include "engine/shade/shade.h"

/* In canvas.objects: a pixel that is not in the pass's mirror or portal. */
enum { OUTSIDE_WINDOW = NO_OBJECT - 1 };

/* What a pass knows about each pixel of its region. Arrays are as wide as the view. */
typedef struct {
  uint32_t *ids;
  float *depths;
  uint16_t *objects;
  uint8_t *shadowed; /* A bit for each light. */
  ph_vec4 *colors;   /* Linear, and multiplied by their alpha. */
} canvas;

typedef struct {
  uint32_t hsr_calls;
  /* Of the cameras' own views. */
  uint32_t objects_drawn, frustum_culled, occlusion_culled;
  uint64_t faces_culled;
} draw_counts;

typedef struct {
  buffer canvases[MAX_MIRROR_DEPTH + 1];
  buffer outlines, fragments[MAX_THREADS];
  bool hidden_parts[2 * (MAX_OBJECTS + 1)];
} pass_memory;

/* What all the passes for one shot share. */
typedef struct {
  services *lent;
  const backend *hsr;
  const world *subject;
  const camera_view *taken;
  const camera_settings *settings;
  const shading_kernels *kernels;
  lighting lit_by;
  bool blends;     /* Translucent triangles are blended by the host, not seen by the backend. */
  bool is_counted; /* This sample adds to the counts of objects and faces. */
  ph_vec2 jitter;  /* Of the sample from the pixel's centre, in pixels. */
  pass_memory *memory;
  draw_counts *counts;
  failure *why;
} drawing;

typedef struct pass {
  const drawing *job;
  ph_mat4 view_from_world;
  ph_view view;
  canvas pixels;
  uint32_t level;           /* How many mirrors and portals deep it is. */
  const struct pass *outer; /* NULL at level 0. */
  uint32_t window,
      far_side; /* The object that the outer pass sees it in, and that it looks out of. */
} pass;

/* Sets the matrices and what else the view has from the shot. False if they have no inverse. */
bool pass_aim(pass *p, ph_mat4 view_from_world, ph_mat4 clip_from_view, ph_pixel_rect region);

/* Fills the canvas's ids, depths and objects. */
bool pass_find_surfaces(pass *p);

/* Does that, and fills its colours too. */
bool pass_draw(pass *p);

/* Asks the backend once, with the parts that memory->hidden_parts hides left out. */
bool pass_call_backend(const pass *p, const ph_view *view, const ph_tile_sink *sink);

/* The same for the pass's own view, into its canvas. */
bool pass_fill_canvas(pass *p);

/* The smallest rectangle around the pixels of the canvas that show an object. */
ph_pixel_rect pixels_showing(const pass *p, uint32_t object);

static inline shader pass_shader(const pass *p) {
  return (shader){p->job->subject, &p->job->lit_by, &p->view, rays_of(&p->view)};
}

static inline ph_vec4 pass_eye(const pass *p) { return p->view.world_from_clip.z; }

static inline bool pass_culls(const pass *p, uint32_t triangle) {
  if (p->view.cull == PH_CULL_NONE) return false;
  const ph_vec3 *at = p->job->subject->positions;
  ph_triangle t = p->job->subject->triangles[triangle];
  bool is_front = ph_triangle_facing(at[t.a], at[t.b], at[t.c], pass_eye(p)) > 0;
  return is_front == (p->view.cull == PH_CULL_FRONT);
}

void pass_memory_free(pass_memory *memory);

#endif
