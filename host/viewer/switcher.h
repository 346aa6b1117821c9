/* Changing an output while the viewer runs. Two may need the same device, so the old one is closed
 * first, and is opened again if the new one fails. */
#ifndef VIEWER_SWITCHER_H
#define VIEWER_SWITCHER_H

#include "viewer/session.h"

typedef struct {
  session *s;
  plugin former;        /* The main display's, until its successor has shown a frame. */
  char first[PATH_MAX]; /* Stays in the cycle, and alone gets -o and --size. */
} switcher;

void switcher_open(switcher *outputs, session *s);
void switcher_close(switcher *outputs);

/* These three tell the user of what fails, and are false only if no output is left open. */

/* Goes on to the next output that opens and is interactive. */
bool switcher_next(switcher *outputs, failure *why);

/* Takes the plugin. */
bool switcher_replace(switcher *outputs, display *out, plugin *code, failure *why);

/* After a failure to present, which is in `why`. */
bool switcher_fall_back(switcher *outputs, failure *why);

/* After a frame has been shown. */
static inline void switcher_confirm(switcher *outputs) { plugin_unload(&outputs->former); }

#endif
