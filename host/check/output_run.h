/* Running an output plugin as the viewer would, and holding it to the rules on the way. */
#ifndef CHECK_OUTPUT_RUN_H
#define CHECK_OUTPUT_RUN_H

#include "check/cases.h"

typedef struct {
  candidate *subject;
  const ph_output_functions *functions;
  void *handle;
  char path[PATH_MAX];
} output_run;

/* Uses the user's -o and --set where `wanted` has none. With no path at all, an output that refuses
 * is offered scratch files. If it refuses and says why, the handle is nullptr, the reason is in `why`,
 * and the result is true. */
bool output_run_open(output_run *run, candidate *c, ph_output_options wanted, failure *why);

/* Checks the surface, and presents a frame unless that is busy. */
bool output_run_frame(output_run *run, const char *status, const char *overlay, failure *why);

/* Checks the descriptors to watch, and takes events until none is left. */
bool output_run_events(output_run *run, failure *why);

/* Always closes. Gives `ok` and keeps `why`, unless closing is the first to fail. */
bool output_run_close(output_run *run, bool ok, failure *why);

#endif
