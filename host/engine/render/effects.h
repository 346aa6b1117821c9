/* The steps of a pass, in their order. Each has a file of its own. */
#ifndef ENGINE_RENDER_EFFECTS_H
#define ENGINE_RENDER_EFFECTS_H

#include "engine/render/pass.h"

/* culling.c: sets memory->hidden_parts to what the pass need not or must not draw. */
bool choose_parts(pass *p);

/* culling.c: the same without occlusion and counting, so it cannot fail. */
void choose_parts_in_view(const pass *p);

static inline bool is_in_layers(const drawing *job, uint32_t object) {
  return job->settings->layers >> job->subject->objects[object].described.layer & 1;
}

/* Marks where each light does not reach each receiver. */
bool add_shadows(const pass *p);

/* Colours the pixels that show nothing. */
void add_sky(const pass *p);

void add_edges(const pass *p);

/* Draws what each mirror and portal shows. */
bool add_windows(const pass *p);

bool add_translucency(const pass *p);

#endif
