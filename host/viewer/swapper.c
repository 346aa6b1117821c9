#include "viewer/swapper.h"

#include <string.h>

#include "engine/plugins/catalog.h"
#include "viewer/kept_view.h"

enum { STOP_PATIENCE_MS = 1000 };

static backend *in_use(const swapper *swap, int which) {
  return which == MAIN_BACKEND ? &swap->s->hsr : &swap->s->compared;
}

static bool is_lacking(const swapper *swap, int which) {
  return swap->wanted[which].library != in_use(swap, which)->code.library;
}

void swapper_open(swapper *swap, session *s) {
  *swap = (swapper){.s = s, .wanted = {s->hsr.code, plugin_share(&s->compared.code)}};
  memcpy(swap->first, s->hsr.code.path, sizeof swap->first);
  memcpy(swap->chosen, swap->first, sizeof swap->chosen);
  s->hsr.code = (plugin){0};
}

void swapper_want(swapper *swap, int which, const plugin *code) {
  plugin_unload(&swap->wanted[which]);
  swap->wanted[which] = *code;
  if (swap->job.started) swap->job.lent.cancelled = true;
}

bool swapper_want_next(swapper *swap, failure *why) {
  plugin code;
  if (!plugin_load_next(&code, swap->chosen, swap->first, PH_PLUGIN_HSR, why)) return false;
  memcpy(swap->chosen, code.path, sizeof swap->chosen);
  swapper_want(swap, MAIN_BACKEND, &code);
  return true;
}

static bool prepare_coming(void *context, services *lent, failure *why) {
  swapper *swap = context;
  if (swap->loads_content) {
    swap->coming_content = content_load(swap->s->asked, &swap->coming_sources, lent, why);
    if (!swap->coming_content) return false;
  }
  for (backend *each = swap->coming; each < swap->coming + BACKEND_COUNT; each++) {
    each->subject = &(swap->loads_content ? swap->coming_content : swap->s->shown)->subject;
    if (each->code.library && !backend_prepare(each, lent, why)) return false;
  }
  return true;
}

static void drop_coming(swapper *swap) {
  for (int i = 0; i < BACKEND_COUNT; i++) backend_close(&swap->coming[i]);
  content_free(swap->coming_content);
  swap->coming_content = NULL;
  file_list_free(&swap->coming_sources);
}

/* A file that has been tried keeps its stamp, so that it is not tried again until it changes. */
static void want_what_is_in_use(swapper *swap, int which) {
  plugin *wanted = &swap->wanted[which], kept = plugin_share(&in_use(swap, which)->code);
  if (strcmp(kept.path, wanted->path) == 0) kept.stamp = wanted->stamp;
  plugin_unload(wanted);
  *wanted = kept;
}

bool swapper_go_on(swapper *swap, failure *why) {
  if (swap->job.started) return true;
  swap->loads_content = swap->wants_content;
  swap->wants_content = false;
  bool has_work = false;
  for (int i = 0; i < BACKEND_COUNT; i++) {
    if (!swap->loads_content && !is_lacking(swap, i)) continue;
    swap->coming[i].code = plugin_share(&swap->wanted[i]);
    has_work = true;
  }
  if (!has_work || task_start(&swap->job, &swap->s->lent.host, prepare_coming, swap, why))
    return true;
  drop_coming(swap);
  for (int i = 0; i < BACKEND_COUNT; i++) want_what_is_in_use(swap, i);
  return false;
}

/* After a failure too: the file to be mended is among those that were read. An importer that would
 * not load is not among them, so the old ones are carried over. */
static void adopt_sources(swapper *swap) {
  file_list old = swap->s->sources;
  for (const listed_file *file = old.files; file && file < old.files + old.count; file++)
    if (file->is_plugin) file_list_add(&swap->coming_sources, file->path, file->stamp, true);
  swap->s->sources = swap->coming_sources;
  swap->coming_sources = old;
}

static void adopt_coming(swapper *swap) {
  for (int i = 0; i < BACKEND_COUNT; i++) {
    if (!swap->coming[i].prepared) continue;
    if (swap->former[i].prepared)
      backend_close(in_use(swap, i));
    else
      swap->former[i] = *in_use(swap, i);
    *in_use(swap, i) = swap->coming[i];
    swap->coming[i] = (backend){0};
  }
  if (swap->loads_content) {
    swapper_confirm(swap); /* The former backends are of the old world. */
    content *old = swap->s->shown;
    keep_view(swap->coming_content, old);
    swap->s->shown = swap->coming_content;
    swap->coming_content = old;
  }
  session_check_backend(swap->s);
}

bool swapper_collect(swapper *swap, failure *why) {
  bool ready = task_finish(&swap->job, why), was_cancelled = !ready && swap->job.lent.cancelled;
  bool content_failed = swap->loads_content && !swap->coming_content;
  if (was_cancelled)
    swap->wants_content |= swap->loads_content;
  else if (swap->loads_content)
    adopt_sources(swap);
  if (ready) adopt_coming(swap);
  for (int i = 0; i < BACKEND_COUNT && !ready && !was_cancelled && !content_failed; i++) {
    swap->wants_content |= swap->loads_content && is_lacking(swap, i); /* The old code may cope. */
    want_what_is_in_use(swap, i);
  }
  drop_coming(swap);
  return ready || was_cancelled;
}

void swapper_confirm(swapper *swap) {
  for (int i = 0; i < BACKEND_COUNT; i++) backend_close(&swap->former[i]);
}

bool swapper_fall_back(swapper *swap) {
  bool has_former = false;
  for (int i = 0; i < BACKEND_COUNT; i++) {
    if (!swap->former[i].prepared) continue;
    bool is_still_wanted = !is_lacking(swap, i);
    backend_close(in_use(swap, i));
    *in_use(swap, i) = swap->former[i];
    swap->former[i] = (backend){0};
    if (is_still_wanted) want_what_is_in_use(swap, i);
    has_former = true;
  }
  return has_former;
}

bool swapper_close(swapper *swap) {
  if (swap->job.started) {
    swap->job.lent.cancelled = true;
    if (!task_wait(&swap->job, STOP_PATIENCE_MS)) return false;
    failure ignored;
    (void)task_finish(&swap->job, &ignored);
  }
  drop_coming(swap);
  swapper_confirm(swap);
  for (int i = 0; i < BACKEND_COUNT; i++) plugin_unload(&swap->wanted[i]);
  return true;
}
