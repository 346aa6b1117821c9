/* Finishing the tiles of a pass, once all that other views contribute has been drawn. */
#ifndef ENGINE_RENDER_FINISH_H
#define ENGINE_RENDER_FINISH_H

#include "engine/render/hits.h"
#include "engine/render/pass.h"

/* What a pass writes. Each may be nullptr. The last two are for a pass with one sample. */
typedef struct {
  const color_target *picture;
  shader_output shown;
  const color_target *normals; /* In the world's axes. */
  const hit_target *hits;
  const hit_target *tested; /* What earlier cameras drew, which hides what is behind it. */
} pass_outputs;

/* Whether a tile needs its neighbours, or triangles that are binned by cells. */
bool finish_needs_store(const pass *p, const pass_outputs *outputs);

/* Takes out of a store what earlier cameras hide. */
void hide_behind_earlier(const pass *p, const hit_target *tested, const sample_store *store);

/* With no store, asks the backend and finishes its tiles as they come. */
bool finish_tiles(const pass *p, const shader *shading, const pass_outputs *outputs,
                  const sample_store *store, ph_pixel_rect rect);

/* Writes a rectangle as if nothing were there. */
void finish_blank(const render_context *context, const pass_outputs *outputs, ph_pixel_rect rect);

/* With no planes or occlusion yet. */
shader pass_shader(const pass *p, shader_output output);

static inline bool draws_outline(const view_setup *setup) {
  return setup->is_shaded && setup->settings->edges == EDGES_OUTLINE;
}

static inline bool draws_wires(const view_setup *setup) {
  return setup->is_shaded && setup->settings->edges == EDGES_WIREFRAME;
}

/* Leaves the objects to be drawn as wires. Those that take shadows or reflect stay solid. */
void hide_wired_parts(const pass *p);

#endif
