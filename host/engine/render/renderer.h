/* From cameras to a finished frame. */
#ifndef ENGINE_RENDER_RENDERER_H
#define ENGINE_RENDER_RENDERER_H

#include "engine/render/request.h"

/* Keeps its memory from frame to frame. Start from a zeroed one. */
typedef struct {
  buffer pixels, linear, distances, tested, screen;
  damage history;
  render_memory memory;
  draw_counts counts; /* Of the last frame. */
} renderer;

/* The frame's arrays last until the next call. */
bool render_frame(renderer *r, services *lent, const frame_request *request, ph_frame *frame,
                  failure *why);

/* Draws a rectangle of the surface into the caller's arrays, which have that rectangle's size. */
bool render_planes(renderer *r, services *lent, const frame_request *request, ph_pixel_rect region,
                   frame_planes planes, failure *why);

void renderer_free(renderer *r);

#endif
