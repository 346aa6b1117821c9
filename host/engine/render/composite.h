/* Laying the views of a frame's cameras on it, one after another. */
#ifndef ENGINE_RENDER_COMPOSITE_H
#define ENGINE_RENDER_COMPOSITE_H

#include "engine/camera/defaults.h"
#include "engine/render/context.h"
#include "engine/render/request.h"

typedef struct {
  const render_context *context;
  const frame_request *request;
  ph_pixel_rect region; /* Of the surface: what the planes hold. */
  frame_planes planes;
  float *tested;     /* Distances since depth was last cleared, if some camera keeps it. */
  triple background; /* Where no camera clears. */
  bool is_cleared;
} composite;

bool composite_add(composite *frame, const camera *c, const camera_view *view);

/* Does nothing if it has been done, or if the first view has filled the frame. */
void composite_clear_once(composite *frame);

#endif
