/* Keeping in step with a slow link. SSH takes megabytes without pushing back, so each frame ends
 * with a status request, and no more is sent while two are unanswered. */
#ifndef SUPPORT_TERMINAL_PACING_H
#define SUPPORT_TERMINAL_PACING_H

#include "support/terminal/device.h"
#include "support/terminal/text.h"

typedef struct {
  int timer;         /* Runs out when an answer is overdue. */
  int unsent;        /* Requests that the device has not taken yet. */
  int overdue_count; /* Since the last answer. */
} pacer;

void pacer_ask(pacer *pace, text_buffer *outgoing);

/* All that was outgoing has gone. */
void pacer_note_sent(pacer *pace, terminal_device *device);

/* Call after each wake-up, with the number of new answers. */
void pacer_update(pacer *pace, terminal_device *device, uint32_t answer_count);

bool pacer_is_waiting(const terminal_device *device);

#endif
