/* From cameras to a finished frame. */
#ifndef ENGINE_RENDER_RENDERER_H
#define ENGINE_RENDER_RENDERER_H

#include "engine/camera/rig.h"
#include "engine/render/pass.h"

/* Keeps its memory from frame to frame. Start from a zeroed one. */
typedef struct {
  buffer pixels, linear, colors, sums, distances;
  pass_memory passes;
  draw_counts counts; /* Of the last frame. */
} renderer;

typedef struct {
  const backend *hsr; /* NULL gives an empty picture. */
  const rig *cameras;
  uint32_t display; /* Only the cameras that go to it are drawn. */
  ph_surface surface;
  ph_channel channel;
  bool transparent, counts_objects;
} frame_request;

/* The frame's arrays last until the next call. */
bool render_frame(renderer *r, services *lent, const frame_request *request, ph_frame *frame,
                  failure *why);

void renderer_free(renderer *r);

#endif
