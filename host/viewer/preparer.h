/* Changing the backends, the content or its section while the viewer runs. The old ones draw until
 * the new ones are ready, and stay if those fail. */
#ifndef VIEWER_PREPARER_H
#define VIEWER_PREPARER_H

#include "viewer/session.h"
#include "viewer/task.h"

enum { MAIN_BACKEND, COMPARED_BACKEND, BACKEND_COUNT };

/* The last three prepare the backends for a new world. */
typedef enum { JOB_BACKENDS, JOB_INSPECTION, JOB_SECTION, JOB_RELOAD, JOB_OTHER_FILE } job_kind;

typedef struct {
  session *s;
  plugin wanted[BACKEND_COUNT]; /* The code that should be drawing. */
  bool wants_content;           /* Loaded anew. */
  bool wants_inspection;
  section_plane wanted_section;
  triple turned_up; /* As in the options. */
  content *offered; /* Another file's, to be shown next. */
  file_list offered_sources;

  /* The job's own while it runs. */
  task job;
  job_kind kind;
  options request;
  world whole; /* A shallow copy of the shown one, whose up axis a key may change meanwhile. */
  content *coming_content;
  file_list coming_sources;
  inspection *coming_inspection;
  world *coming_cut;
  backend coming[BACKEND_COUNT];

  backend former[BACKEND_COUNT]; /* Kept until its successor has drawn a frame. */
  char chosen[PATH_MAX];         /* The newest choice: cycling goes on from here. */
  char first[PATH_MAX];          /* Stays in the cycle even if it is not on the search path. */
} preparer;

/* Takes the session's main plugin, which is not yet prepared, as the wanted one. */
void preparer_open(preparer *prep, session *s);

/* Takes the plugin. A job that is running is cancelled. */
void preparer_want(preparer *prep, int which, const plugin *code);
bool preparer_want_next(preparer *prep, failure *why);

/* Takes both. A job that is running is cancelled. */
void preparer_offer(preparer *prep, content *loaded, file_list sources);

static inline bool preparer_is_busy(const preparer *prep) {
  return prep->job.started || prep->offered || !prep->s->hsr.prepared;
}

/* Starts a job, if none is running and something is wanted that the session lacks. */
bool preparer_go_on(preparer *prep, failure *why);

/* Call when job.done_fd is readable. What is ready becomes the session's. */
bool preparer_collect(preparer *prep, failure *why);

/* Call one of these after each frame. Falling back is false if there is nothing to go back to. */
void preparer_confirm(preparer *prep);
bool preparer_fall_back(preparer *prep);

/* False if a plugin ignores the request to stop, and so still uses the session. */
bool preparer_close(preparer *prep);

#endif
