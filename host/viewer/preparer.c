#include "viewer/preparer.h"

#include <string.h>

#include "engine/plugins/catalog.h"
#include "viewer/kept_view.h"

static backend *in_use(const preparer *prep, int which) {
  return which == MAIN_BACKEND ? &prep->s->hsr : &prep->s->compared;
}

static bool is_lacking(const preparer *prep, int which) {
  return prep->wanted[which].library != in_use(prep, which)->code.library;
}

void preparer_open(preparer *prep, session *s) {
  *prep = (preparer){.s = s,
                     .wanted = {s->hsr.code, plugin_share(&s->compared.code)},
                     .wanted_section = s->shown->section,
                     .turned_up = UNSET_TRIPLE};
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

static void drop_offered(preparer *prep) {
  content_free(prep->offered);
  prep->offered = nullptr;
  file_list_free(&prep->offered_sources);
}

void preparer_offer(preparer *prep, content *loaded, file_list sources) {
  drop_offered(prep);
  prep->offered = loaded;
  prep->offered_sources = sources;
  if (prep->job.started) prep->job.lent.cancelled = true;
}

static bool inspect_and_cut(preparer *prep, services *lent, failure *why) {
  section_plane plane = prep->request.section;
  if (prep->kind == JOB_SECTION && !plane.side) return true;
  const inspection *solids = prep->s->shown->inspected;
  if (!solids) solids = prep->coming_inspection = inspection_create(&prep->whole, lent, why);
  if (!solids || prep->kind == JOB_INSPECTION) return solids != nullptr;
  prep->coming_cut = section_create(&prep->whole, solids, plane, lent, why);
  return prep->coming_cut != nullptr;
}

/* nullptr on failure. */
static const world *make_coming_world(preparer *prep, services *lent, failure *why) {
  if (prep->kind == JOB_RELOAD)
    prep->coming_content = content_load(&prep->request, &prep->coming_sources, lent, why);
  if (prep->kind >= JOB_RELOAD)
    return prep->coming_content ? content_world(prep->coming_content) : nullptr;
  if (prep->kind != JOB_BACKENDS && !inspect_and_cut(prep, lent, why)) return nullptr;
  if (prep->kind != JOB_SECTION) return content_world(prep->s->shown);
  return prep->coming_cut ? prep->coming_cut : &prep->s->shown->subject;
}

static bool prepare_coming(void *context, services *lent, failure *why) {
  preparer *prep = context;
  const world *subject = make_coming_world(prep, lent, why);
  for (backend *each = prep->coming; subject && each < prep->coming + BACKEND_COUNT; each++) {
    each->subject = subject;
    if (each->code.library && !backend_prepare(each, lent, why)) return false;
  }
  return subject != nullptr;
}

static void drop_coming(preparer *prep) {
  for (int i = 0; i < BACKEND_COUNT; i++) backend_close(&prep->coming[i]);
  section_destroy(prep->coming_cut);
  inspection_destroy(prep->coming_inspection);
  content_free(prep->coming_content);
  prep->coming_cut = nullptr;
  prep->coming_inspection = nullptr;
  prep->coming_content = nullptr;
  file_list_free(&prep->coming_sources);
}

/* A file that has been tried keeps its stamp, so that it is not tried again until it changes. */
static void want_what_is_in_use(preparer *prep, int which) {
  plugin *wanted = &prep->wanted[which], kept = plugin_share(&in_use(prep, which)->code);
  if (strcmp(kept.path, wanted->path) == 0) kept.stamp = wanted->stamp;
  plugin_unload(wanted);
  *wanted = kept;
}

/* False if nothing is wanted. */
static bool choose_job(preparer *prep) {
  const content *shown = prep->s->shown;
  bool lacks_backend = is_lacking(prep, MAIN_BACKEND) || is_lacking(prep, COMPARED_BACKEND);
  prep->kind = prep->offered                                         ? JOB_OTHER_FILE
               : prep->wants_content                                 ? JOB_RELOAD
               : !same_section(prep->wanted_section, shown->section) ? JOB_SECTION
               : lacks_backend                                       ? JOB_BACKENDS
                                                                     : JOB_INSPECTION;
  return prep->kind != JOB_INSPECTION || (prep->wants_inspection && !shown->inspected);
}

static void exchange_offered_and_coming(preparer *prep) {
  content *loaded = prep->offered;
  file_list sources = prep->offered_sources;
  prep->offered = prep->coming_content;
  prep->offered_sources = prep->coming_sources;
  prep->coming_content = loaded;
  prep->coming_sources = sources;
}

static void give_up(preparer *prep) {
  for (int i = 0; i < BACKEND_COUNT; i++) want_what_is_in_use(prep, i);
  if (prep->kind == JOB_SECTION) prep->wanted_section = prep->s->shown->section;
  if (prep->kind == JOB_INSPECTION) prep->wants_inspection = false;
}

bool preparer_go_on(preparer *prep, failure *why) {
  if (prep->job.started || !choose_job(prep)) return true;
  const content *shown = prep->s->shown;
  prep->wants_content = false;
  prep->whole = shown->subject;
  prep->request = *prep->s->asked;
  prep->request.file = shown->file;
  prep->request.file_index = shown->file_index;
  prep->request.section = prep->wanted_section;
  prep->request.turned_up = prep->turned_up;
  if (prep->kind == JOB_OTHER_FILE) exchange_offered_and_coming(prep);
  for (int i = 0; i < BACKEND_COUNT; i++)
    if (prep->kind >= JOB_SECTION || is_lacking(prep, i))
      prep->coming[i].code = plugin_share(&prep->wanted[i]);
  if (task_start(&prep->job, &prep->s->lent.host, prepare_coming, prep, why)) return true;
  drop_coming(prep);
  give_up(prep);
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

/* Each leaves what it replaces to be dropped. */
static void adopt_section(preparer *prep) {
  content *shown = prep->s->shown;
  world *old = shown->cut;
  shown->cut = prep->coming_cut;
  shown->section = prep->request.section;
  if (shown->cut) shown->cut->up = shown->subject.up;
  prep->coming_cut = old;
}

static void adopt_content(preparer *prep) {
  content *old = prep->s->shown;
  keep_view(prep->coming_content, old);
  prep->s->shown = prep->coming_content;
  prep->coming_content = old;
  if (prep->kind != JOB_OTHER_FILE) return;
  prep->wanted_section = prep->s->shown->section;
  prep->turned_up = UNSET_TRIPLE;
  prep->wants_content = false;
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
  if (prep->kind >= JOB_SECTION) preparer_confirm(prep); /* The former ones are of the old world. */
  if (prep->kind == JOB_SECTION) adopt_section(prep);
  if (prep->kind >= JOB_RELOAD) adopt_content(prep);
  if (prep->kind != JOB_SECTION && prep->kind != JOB_INSPECTION) session_check_backend(prep->s);
}

/* A newer offer takes the place of the one that the job had. */
static void want_again(preparer *prep) {
  prep->wants_content |= prep->kind == JOB_RELOAD;
  if (prep->kind == JOB_OTHER_FILE && !prep->offered) exchange_offered_and_coming(prep);
}

bool preparer_collect(preparer *prep, failure *why) {
  bool ready = task_finish(&prep->job, why), was_cancelled = !ready && prep->job.lent.cancelled;
  bool content_failed = prep->kind == JOB_RELOAD && !prep->coming_content;
  if (prep->coming_inspection) prep->s->shown->inspected = prep->coming_inspection;
  prep->coming_inspection = nullptr;
  if (prep->kind == JOB_RELOAD ? !was_cancelled : prep->kind == JOB_OTHER_FILE && ready)
    adopt_sources(prep);
  if (ready) adopt_coming(prep);
  if (was_cancelled) want_again(prep);
  if (!ready && !was_cancelled && !content_failed) {
    /* The old code may cope. */
    if (is_lacking(prep, MAIN_BACKEND) || is_lacking(prep, COMPARED_BACKEND)) want_again(prep);
    give_up(prep);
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
  if (!task_stop(&prep->job)) return false;
  drop_offered(prep);
  drop_coming(prep);
  preparer_confirm(prep);
  for (int i = 0; i < BACKEND_COUNT; i++) plugin_unload(&prep->wanted[i]);
  return true;
}
