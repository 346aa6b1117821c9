/* Changing an output while the viewer runs. Two may need the same device, so the old one is closed
 * first, and is opened again if the new one fails. */
#ifndef VIEWER_OUTPUT_SWITCH_H
#define VIEWER_OUTPUT_SWITCH_H

#include "viewer/session.h"

typedef struct {
  session *s;
  plugin former;        /* The main display's, until its successor has shown a frame. */
  char first[PATH_MAX]; /* Stays in the cycle, and alone gets -o and --size. */
} output_switch;

void output_switch_open(output_switch *outputs, session *s);
void output_switch_close(output_switch *outputs);

/* These three tell the user of what fails, and are false only if no output is left open. */

/* Goes on to the next output that opens and is interactive. */
bool output_switch_next(output_switch *outputs, failure *why);

/* Takes the plugin. */
bool output_switch_replace(output_switch *outputs, display *out, plugin *code, failure *why);

/* After a failure to present, which is in `why`. */
bool output_switch_fall_back(output_switch *outputs, failure *why);

/* After a frame has been shown. */
static inline void output_switch_confirm(output_switch *outputs) {
  plugin_unload(&outputs->former);
}

#endif
