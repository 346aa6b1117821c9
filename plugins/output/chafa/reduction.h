/* Sending smaller pictures while the user moves the view, if whole ones keep the link waiting. */
#ifndef CHAFA_OUTPUT_REDUCTION_H
#define CHAFA_OUTPUT_REDUCTION_H

#include "support/output/bitmap.h"

/* Zero, with a timer. */
typedef struct {
  int timer; /* Runs out when the user has stopped. */
  bool is_moving, has_sent_moving;
  uint32_t level, quick_count;
  double busy_since, waited_ms;
} reduction;

void reduction_note_event(reduction *state, const ph_event *event);
void reduction_note_busy(reduction *state, bool is_busy);

/* True once, when the user has stopped. */
bool reduction_has_ended(reduction *state);

/* For a frame that is about to be sent: by how much to divide each side. */
uint32_t reduction_next_factor(reduction *state);

/* The mean of each square of pixels. Sides are rounded up. False if out of memory. */
bool bitmap_reduce(bitmap *small, const bitmap *image, uint32_t factor);

#endif
