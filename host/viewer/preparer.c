#include "viewer/preparer.h"

#include <string.h>

#include "engine/plugins/catalog.h"
#include "viewer/kept_view.h"

enum { STOP_PATIENCE_MS = 1000 };

static backend *in_use(const preparer *prep, int which) {
  return which == MAIN_BACKEND ? &prep->s->hsr : &prep->s->compared;
}

static bool is_lacking(const preparer *prep, int which) {
  return prep->wanted[which].library != in_use(prep, which)->code.library;
}

void preparer_open(preparer *prep, session *s) {
  *prep = (preparer){.s = s, .wanted = {s->hsr.code, plugin_share(&s->compared.code)}};
  memcpy(prep->first, s->hsr.code.path, sizeof prep->first);
  memcpy(prep->chosen, prep->first, sizeof prep->chosen);
  s->hsr.code = (plugin){0};
}

void preparer_want(preparer *prep, int which, const plugin *code) {
  plugin_unload(&prep->wanted[which]);
  prep->wanted[which] = *code;
  if (prep->job.started) prep->job.lent.cancelled = true;
}

bool preparer_want_next(preparer *prep, failure *why) {
  plugin code;
  if (!plugin_load_next(&code, prep->chosen, prep->first, PH_PLUGIN_HSR, why)) return false;
  memcpy(prep->chosen, code.path, sizeof prep->chosen);
  preparer_want(prep, MAIN_BACKEND, &code);
  return true;
}

static bool prepare_coming(void *context, services *lent, failure *why) {
  preparer *prep = context;
  if (prep->loads_content) {
    prep->coming_content = content_load(prep->s->asked, &prep->coming_sources, lent, why);
    if (!prep->coming_content) return false;
  }
  for (backend *each = prep->coming; each < prep->coming + BACKEND_COUNT; each++) {
    each->subject = &(prep->loads_content ? prep->coming_content : prep->s->shown)->subject;
    if (each->code.library && !backend_prepare(each, lent, why)) return false;
  }
  return true;
}

static void drop_coming(preparer *prep) {
  for (int i = 0; i < BACKEND_COUNT; i++) backend_close(&prep->coming[i]);
  content_free(prep->coming_content);
  prep->coming_content = NULL;
  file_list_free(&prep->coming_sources);
}

/* A file that has been tried keeps its stamp, so that it is not tried again until it changes. */
static void want_what_is_in_use(preparer *prep, int which) {
  plugin *wanted = &prep->wanted[which], kept = plugin_share(&in_use(prep, which)->code);
  if (strcmp(kept.path, wanted->path) == 0) kept.stamp = wanted->stamp;
  plugin_unload(wanted);
  *wanted = kept;
}

bool preparer_go_on(preparer *prep, failure *why) {
  if (prep->job.started) return true;
  prep->loads_content = prep->wants_content;
  prep->wants_content = false;
  bool has_work = false;
  for (int i = 0; i < BACKEND_COUNT; i++) {
    if (!prep->loads_content && !is_lacking(prep, i)) continue;
    prep->coming[i].code = plugin_share(&prep->wanted[i]);
    has_work = true;
  }
  if (!has_work || task_start(&prep->job, &prep->s->lent.host, prepare_coming, prep, why))
    return true;
  drop_coming(prep);
  for (int i = 0; i < BACKEND_COUNT; i++) want_what_is_in_use(prep, i);
  return false;
}

/* After a failure too: the file to be mended is among those that were read. An importer that would
 * not load is not among them, so the old ones are carried over. */
static void adopt_sources(preparer *prep) {
  file_list old = prep->s->sources;
  for (const listed_file *file = old.files; file && file < old.files + old.count; file++)
    if (file->is_plugin) file_list_add(&prep->coming_sources, file->path, file->stamp, true);
  prep->s->sources = prep->coming_sources;
  prep->coming_sources = old;
}

static void adopt_coming(preparer *prep) {
  for (int i = 0; i < BACKEND_COUNT; i++) {
    if (!prep->coming[i].prepared) continue;
    if (prep->former[i].prepared)
      backend_close(in_use(prep, i));
    else
      prep->former[i] = *in_use(prep, i);
    *in_use(prep, i) = prep->coming[i];
    prep->coming[i] = (backend){0};
  }
  if (prep->loads_content) {
    preparer_confirm(prep); /* The former backends are of the old world. */
    content *old = prep->s->shown;
    keep_view(prep->coming_content, old);
    prep->s->shown = prep->coming_content;
    prep->coming_content = old;
  }
  session_check_backend(prep->s);
}

bool preparer_collect(preparer *prep, failure *why) {
  bool ready = task_finish(&prep->job, why), was_cancelled = !ready && prep->job.lent.cancelled;
  bool content_failed = prep->loads_content && !prep->coming_content;
  if (was_cancelled)
    prep->wants_content |= prep->loads_content;
  else if (prep->loads_content)
    adopt_sources(prep);
  if (ready) adopt_coming(prep);
  for (int i = 0; i < BACKEND_COUNT && !ready && !was_cancelled && !content_failed; i++) {
    prep->wants_content |= prep->loads_content && is_lacking(prep, i); /* The old code may cope. */
    want_what_is_in_use(prep, i);
  }
  drop_coming(prep);
  return ready || was_cancelled;
}

void preparer_confirm(preparer *prep) {
  for (int i = 0; i < BACKEND_COUNT; i++) backend_close(&prep->former[i]);
}

bool preparer_fall_back(preparer *prep) {
  bool has_former = false;
  for (int i = 0; i < BACKEND_COUNT; i++) {
    if (!prep->former[i].prepared) continue;
    bool is_still_wanted = !is_lacking(prep, i);
    backend_close(in_use(prep, i));
    *in_use(prep, i) = prep->former[i];
    prep->former[i] = (backend){0};
    if (is_still_wanted) want_what_is_in_use(prep, i);
    has_former = true;
  }
  return has_former;
}

bool preparer_close(preparer *prep) {
  if (prep->job.started) {
    prep->job.lent.cancelled = true;
    if (!task_wait(&prep->job, STOP_PATIENCE_MS)) return false;
    failure ignored;
    (void)task_finish(&prep->job, &ignored);
  }
  drop_coming(prep);
  preparer_confirm(prep);
  for (int i = 0; i < BACKEND_COUNT; i++) plugin_unload(&prep->wanted[i]);
  return true;
}
