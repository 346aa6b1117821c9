/* Slow work on a thread of its own, with progress and a way to cancel it. */
#ifndef VIEWER_TASK_H
#define VIEWER_TASK_H

#include "engine/core/services.h"
#include "engine/core/thread.h"

typedef bool (*task_work)(void *context, services *lent, failure *why);

/* A task must not move in memory while it runs. */
typedef struct {
  services lent; /* Its own, so that frames can be drawn meanwhile. */
  task_work work;
  void *context;
  pthread_t thread;
  bool started, succeeded;
  int done_fd; /* Becomes readable when the work has returned. */
  failure why;
} task;

/* The task gets the same thread count and CPU level as `like`. */
bool task_start(task *job, const ph_host *like, task_work work, void *context, failure *why);

/* Waits at most that long, and tells whether the work has returned. */
bool task_wait(const task *job, int milliseconds);

/* Waits for the work, frees the task's threads, and returns what the work did. */
bool task_finish(task *job, failure *why);

/* Cancels and finishes one that has started. False if the work ignores that, and still runs. */
bool task_stop(task *job);

/* Starts and finishes. If that takes long and stderr is a terminal, it shows `label` and progress. */
bool task_run(const char *label, const ph_host *like, task_work work, void *context, failure *why);

#endif
