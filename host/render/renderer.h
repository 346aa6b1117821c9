/* From a camera to a finished frame. */
#ifndef HOST_RENDER_RENDERER_H
#define HOST_RENDER_RENDERER_H

#include "camera/camera.h"
#include "render/backend.h"

/* Keeps its buffers from frame to frame. Start from a zeroed one. */
typedef struct {
  size_t capacity;
  ph_rgba8 *pixels;
  ph_vec4 *colors;
  float *linear, *distances;
} renderer;

typedef struct {
  const backend *hsr; /* NULL gives an empty picture. */
  const camera *seen_by;
  ph_surface surface;
  ph_channel channel;
} frame_request;

/* The frame's arrays last until the next call. */
bool render_frame(renderer *r, services *lent, const frame_request *request, ph_frame *frame,
                  failure *why);

void renderer_free(renderer *r);

#endif
