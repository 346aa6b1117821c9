#include "app/swapper.h"

#include <string.h>

#include "plugins/catalog.h"

enum { STOP_PATIENCE_MS = 1000 };

static bool prepare_waiting(swapper *swap, session *s, failure *why) {
  swap->coming = (backend){.code = swap->waiting, .subject = &s->shown->subject};
  swap->waiting = (plugin){0};
  if (task_start(&swap->job, &s->lent.host, backend_prepare, &swap->coming, why)) return true;
  backend_close(&swap->coming);
  return false;
}

static bool choose(swapper *swap, session *s, const plugin *code, failure *why) {
  memcpy(swap->chosen, code->path, sizeof swap->chosen);
  plugin_unload(&swap->waiting);
  swap->waiting = *code;
  if (!swap->job.started) return prepare_waiting(swap, s, why);
  swap->job.lent.cancelled = true;
  return true;
}

bool swapper_start(swapper *swap, session *s, failure *why) {
  *swap = (swapper){0};
  plugin code = s->hsr.code;
  s->hsr.code = (plugin){0};
  memcpy(swap->first, code.path, sizeof swap->first);
  return choose(swap, s, &code, why);
}

bool swapper_next(swapper *swap, session *s, failure *why) {
  plugin code;
  return plugin_load_next(&code, swap->chosen, swap->first, PH_PLUGIN_HSR, why) &&
         choose(swap, s, &code, why);
}

bool swapper_collect(swapper *swap, session *s, failure *why) {
  bool ready = task_finish(&swap->job, why);
  if (ready) {
    backend_close(&s->hsr);
    s->hsr = swap->coming;
    swap->coming = (backend){0};
    session_check_backend(s);
  }
  backend_close(&swap->coming);
  return swap->waiting.library ? prepare_waiting(swap, s, why) : ready;
}

bool swapper_stop(swapper *swap) {
  plugin_unload(&swap->waiting);
  if (!swap->job.started) return true;
  swap->job.lent.cancelled = true;
  if (!task_wait(&swap->job, STOP_PATIENCE_MS)) return false;
  failure ignored;
  (void)task_finish(&swap->job, &ignored);
  backend_close(&swap->coming);
  return true;
}
