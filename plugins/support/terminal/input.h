/* From the bytes that a terminal sends to keys and mouse events. */
#ifndef SUPPORT_TERMINAL_INPUT_H
#define SUPPORT_TERMINAL_INPUT_H

#include <pinhole/plugin/output_extensions.h>

#include "support/terminal/replies.h"

enum { KEY_ESCAPE = 27 };

/* Bytes that are not yet an event. A sequence may arrive in any number of pieces. */
typedef struct {
  uint8_t bytes[256];
  size_t size;
  bool in_string; /* Within a DCS, OSC, APC, PM or SOS string, which may be of any length. */
  char string_start[40];
  terminal_replies replies;
} input_queue;

/* Takes the next whole event, with the pointer in the units that it came in, and drops the sequences that it does not
 * know. When it returns false, the queue has room for more. */
bool input_take_event(input_queue *input, ph_event *event);

/* Only a pause tells the Escape key from the start of a sequence. */
static inline bool input_is_lone_escape(const input_queue *input) {
  return !input->in_string && input->size == 1 && input->bytes[0] == KEY_ESCAPE;
}

#endif
