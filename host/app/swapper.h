/* Changing the HSR plugin while the viewer runs. The old one draws until the new one is ready. */
#ifndef HOST_APP_SWAPPER_H
#define HOST_APP_SWAPPER_H

#include "app/session.h"
#include "core/task.h"

typedef struct {
  task job;
  backend coming;        /* The job is preparing it. */
  plugin waiting;        /* Chosen while the job was busy, so it starts when the job has stopped. */
  char chosen[PATH_MAX]; /* The newest choice: cycling goes on from here. */
  char first[PATH_MAX];  /* Stays in the cycle even if it is not on the search path. */
} swapper;

/* Takes the session's loaded plugin and starts to prepare it. */
bool swapper_start(swapper *swap, session *s, failure *why);

bool swapper_next(swapper *swap, session *s, failure *why);

/* Call when job.done_fd is readable. On success, a backend that is ready becomes the session's. */
bool swapper_collect(swapper *swap, session *s, failure *why);

/* False if a plugin ignores the request to stop, and so still uses the session. */
bool swapper_stop(swapper *swap);

#endif
