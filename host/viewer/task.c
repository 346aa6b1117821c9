#include "viewer/task.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "viewer/messages.h"

enum { QUIET_MS = 500, PROGRESS_MS = 100, STOP_PATIENCE_MS = 1000 };

static void *run(void *argument) {
  task *job = argument;
  job->succeeded = job->work(job->context, &job->lent, &job->why);
  eventfd_write(job->done_fd, 1);
  return nullptr;
}

bool task_start(task *job, const ph_host *like, task_work work, void *context, failure *why) {
  *job = (task){.work = work, .context = context, .done_fd = eventfd(0, EFD_CLOEXEC)};
  if (job->done_fd < 0) return fail(why, "cannot start a task: %s", strerror(errno));
  if (services_open_like(&job->lent, like, why)) {
    job->started = start_thread(&job->thread, run, job);
    if (job->started) return true;
    fail(why, "cannot start a thread");
  }
  services_close(&job->lent);
  close(job->done_fd);
  return false;
}

bool task_wait(const task *job, int milliseconds) {
  return poll(&(struct pollfd){.fd = job->done_fd, .events = POLLIN}, 1, milliseconds) > 0;
}

bool task_finish(task *job, failure *why) {
  pthread_join(job->thread, nullptr);
  services_close(&job->lent);
  close(job->done_fd);
  job->started = false;
  if (!job->succeeded) *why = job->why;
  return job->succeeded;
}

bool task_stop(task *job) {
  if (!job->started) return true;
  job->lent.cancelled = true;
  if (!task_wait(job, STOP_PATIENCE_MS)) return false;
  failure ignored;
  (void)task_finish(job, &ignored);
  return true;
}

bool task_run(const char *label, const ph_host *like, task_work work, void *context, failure *why) {
  task job;
  if (!task_start(&job, like, work, context, why)) return false;
  if (isatty(STDERR_FILENO) && !task_wait(&job, QUIET_MS)) {
    do show_progress(label, job.lent.progress);
    while (!task_wait(&job, PROGRESS_MS));
    end_progress();
  }
  return task_finish(&job, why);
}
