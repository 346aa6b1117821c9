/* What every step of a frame shares. */
#ifndef ENGINE_RENDER_CONTEXT_H
#define ENGINE_RENDER_CONTEXT_H

#include "engine/core/buffer.h"
#include "engine/core/rect.h"
#include "engine/render/backend.h"
#include "engine/shade/shade.h"

/* The engine's own tiles are squares on a grid from the image's corner. */
enum { CELL_SIDE = 64, CELL_PIXELS = CELL_SIDE * CELL_SIDE };

typedef struct {
  uint32_t hsr_calls;
  /* Of the cameras' own views. */
  uint32_t objects_drawn, frustum_culled, occlusion_culled;
  uint64_t faces_culled;
} draw_counts;

/* What one thread finishes a tile in. */
typedef struct {
  shader_scratch shading;
  fragment_list fragments;
  uint32_t fragment_notes[FRAGMENT_ROOM]; /* For whoever fills the list. */
  uint32_t inked[CELL_PIXELS + 16];       /* A bit for each sample under the outline. */
} tile_scratch;

/* What a pass keeps while the passes of its mirrors and shadows run. */
typedef struct {
  buffer hidden, samples, cell_states, planes, plane_pixels, spans, splats;
} level_memory;

/* Buffers alone, kept from frame to frame. Start from a zeroed one. */
typedef struct {
  level_memory levels[MAX_MIRROR_DEPTH + 2];
  buffer scratch, backend_hidden, bins, faces, farthest;
  buffer shadow_maps, penumbra_widths, penumbra, occlusion;
  buffer overlays[MAX_THREADS], layers[MAX_THREADS];
} render_memory;

typedef struct {
  services *lent;
  const backend *hsr;
  const world *subject;
  render_memory *memory;
  tile_scratch *scratch; /* One for each worker. */
  draw_counts *counts;
  failure *why;
} render_context;

#define KERNEL_FOR(context, name) CHOOSE_KERNEL(name, (context)->lent->host.cpu_level)

/* As buffer_reserve, but nullptr comes with its failure. */
static inline void *reserve(const render_context *context, buffer *kept, size_t count,
                            size_t size) {
  void *room = buffer_reserve(kept, count, size);
  if (!room) fail_out_of_memory(context->why);
  return room;
}

/* Which objects, and which of the world's parts, a view leaves out. */
typedef struct {
  bool *objects, *parts;
} hidden_set;

static inline ph_vec4 eye_of(const ph_view *view) { return view->world_from_clip.z; }

static inline ph_pixel_rect image_of(const ph_view *view) {
  return (ph_pixel_rect){0, 0, view->width, view->height};
}

#endif
