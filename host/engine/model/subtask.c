#include "engine/model/subtask.h"

static subtask *owner(const ph_host *host) { return (subtask *)host; }

static void pass_parallel_for(const ph_host *host, size_t count, ph_job job, void *context) {
  owner(host)->outer->parallel_for(owner(host)->outer, count, job, context);
}

static bool pass_progress(const ph_host *host, float fraction) {
  subtask *step = owner(host);
  if (step->file) input_drop_pages(step->file);
  if (!step->outer->progress(step->outer, step->from + (step->to - step->from) * fraction))
    step->was_cancelled = true;
  return !step->was_cancelled;
}

static void keep_failure(const ph_host *host, const char *text) {
  if (!atomic_exchange(&owner(host)->has_failed, true)) fail(&owner(host)->cause, "%s", text);
}

/* What is amiss in a file that has changed may never have been in it. */
static void pass_warn(const ph_host *host, const char *text) {
  const subtask *step = owner(host);
  if (!step->file || !input_has_changed(step->file)) step->outer->warn(step->outer, text);
}

static const void *pass_extension(const ph_host *host, const char *name) {
  return owner(host)->outer->extension(owner(host)->outer, name);
}

void subtask_open(subtask *step, const ph_host *outer, float from, float to) {
  *step = (subtask){.host = {outer->thread_count, outer->cpu_level, pass_parallel_for,
                             pass_progress, keep_failure, pass_warn, pass_extension},
                    .outer = outer,
                    .from = from,
                    .to = to};
}

bool subtask_failure(const subtask *step, const char *plugin, failure *why) {
  return fail_for_plugin(why, plugin, step->has_failed ? &step->cause : nullptr,
                         step->was_cancelled);
}
