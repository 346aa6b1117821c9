/* Loading again the plugins, models and scene whose files have changed. */
#ifndef VIEWER_RELOADER_H
#define VIEWER_RELOADER_H

#include "viewer/output_switch.h"
#include "viewer/preparer.h"
#include "viewer/watcher.h"

typedef struct {
  watcher files;
  preparer *prep;
  output_switch *outputs;
  bool has_acted; /* On a change. The caller clears it. */
} reloader;

void reloader_open(reloader *r, preparer *prep, output_switch *outputs);
void reloader_close(reloader *r);

/* Asks for a look at the files: when others have come into use, and at each key, since a network
 * file system tells of no change that another machine makes. */
void reloader_check_soon(reloader *r);

/* Call when files.fd is readable, and at files.due_at. It tells the user of a file that fails, and
 * is false only if no output is left open. */
bool reloader_step(reloader *r, failure *why);

#endif
