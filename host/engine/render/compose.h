/* Frames made of other frames: two backends side by side, or a small one enlarged. */
#ifndef ENGINE_RENDER_COMPOSE_H
#define ENGINE_RENDER_COMPOSE_H

#include "engine/render/renderer.h"

/* Start from a zeroed one. */
typedef struct {
  renderer parts;
  buffer pixels, linear, distances, first_half;
  size_t compared_pixels, differing_pixels; /* Of the last comparison. */
} composer;

/* As render_frame. If `other` is not nullptr, it draws the right half, and the request's backend the
 * left. A `resolution` below 1 draws that fraction of the rows and columns. */
bool compose_frame(composer *c, services *lent, frame_request request, const backend *other,
                   float resolution, ph_frame *frame, failure *why);

void composer_free(composer *c);

#endif
