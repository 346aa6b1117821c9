/* The live view draws quickly while it moves, and once more, antialiased, when it has stopped. */
#ifndef VIEWER_REFINEMENT_H
#define VIEWER_REFINEMENT_H

#include "viewer/session.h"

typedef struct {
  double due_at; /* When the last frame is to be refined, or infinity. */
  bool has_moved;

  /* What the last frame showed. */
  uint64_t cameras_hash;
  const world *subject;
  uint32_t width, height;
} refinement;

/* Whether the frame that is about to be drawn is a still one. */
bool refinement_begin_frame(refinement *r, const session *s, ph_surface surface, bool keeps_moving);
void refinement_end_frame(refinement *r);

#endif
