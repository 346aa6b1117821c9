/* A ph_host for one step of a load. It passes calls on, but keeps the step's failure to itself and
 * fits its progress into a part of the whole. */
#ifndef ENGINE_MODEL_SUBTASK_H
#define ENGINE_MODEL_SUBTASK_H

#include <stdatomic.h>

#include "engine/model/input.h"

typedef struct {
  ph_host host; /* First, so that a callback finds the rest. */
  const ph_host *outer;
  float from, to;
  const input *file; /* If set, its pages are dropped at each report of progress. */
  atomic_bool has_failed, was_cancelled;
  failure cause;
} subtask;

void subtask_open(subtask *step, const ph_host *outer, float from, float to);

/* After a call has failed: gives its message, or one that names `plugin`. Returns false. */
bool subtask_failure(const subtask *step, const char *plugin, failure *why);

#endif
