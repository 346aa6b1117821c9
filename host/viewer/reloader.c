#include "viewer/reloader.h"

#include "check/smoke_test.h"
#include "engine/core/clock.h"
#include "viewer/messages.h"

void reloader_open(reloader *r, preparer *prep, output_switch *outputs) {
  *r = (reloader){.prep = prep, .outputs = outputs};
  watcher_open(&r->files);
  reloader_check_soon(r);
}

void reloader_close(reloader *r) { watcher_close(&r->files); }

void reloader_check_soon(reloader *r) {
  watcher_read(&r->files);
  if (isinf(r->files.due_at) || r->files.is_polling) r->files.due_at = 0;
}

/* nullptr for one that writes files, which would start to number them again. */
static display *reloadable_display(session *s, size_t index) {
  display *out = session_display(s, index);
  return out->handle && (index == 0 || !s->asked->displays[index].path) ? out : nullptr;
}

static void list_plugin(file_list *list, const plugin *code) {
  if (code->library) file_list_add(list, code->path, code->stamp, true);
}

static void follow_files(reloader *r) {
  session *s = r->prep->s;
  file_list all = {0};
  for (int i = 0; i < BACKEND_COUNT; i++) list_plugin(&all, &r->prep->wanted[i]);
  for (size_t i = 0; i < MAX_DISPLAYS; i++) {
    const display *out = reloadable_display(s, i);
    if (out) list_plugin(&all, &out->code);
  }
  size_t count = can_be_read_again(&s->sources) ? s->sources.count : 0;
  for (size_t i = 0; i < count; i++)
    file_list_add(&all, s->sources.files[i].path, s->sources.files[i].stamp, false);
  watcher_follow(&r->files, &all);
  file_list_free(&all);
}

/* Each version of a file is tried once. */
static bool take_change(reloader *r, const char *path, file_stamp *seen) {
  file_stamp now = stamp_of_path(path);
  if (same_stamp(now, *seen)) return false;
  *seen = now;
  r->has_acted = true;
  return true;
}

static bool load_version(plugin *fresh, const char *path, ph_plugin_kind kind) {
  failure why;
  if (plugin_load_smoke_tested(fresh, path, kind, &why)) return true;
  message("%s", why.text);
  return false;
}

static bool load_if_changed(reloader *r, plugin *old, plugin *fresh) {
  return old->library && take_change(r, old->path, &old->stamp) &&
         load_version(fresh, old->path, old->descriptor->kind);
}

static void reload_content(reloader *r, file_list *sources) {
  if (!can_be_read_again(sources)) return;
  for (size_t i = 0; i < sources->count; i++) {
    listed_file *file = &sources->files[i];
    plugin importer = {0};
    if (take_change(r, file->path, &file->stamp) &&
        (!file->is_plugin || load_version(&importer, file->path, PH_PLUGIN_IMPORT)))
      r->prep->wants_content = true;
    plugin_unload(&importer);
  }
}

/* The look is taken when the job has ended. That may be never, if its backend is the faulty one. */
static void cancel_outdated_job(preparer *prep) {
  for (const plugin *code = prep->wanted; code < prep->wanted + BACKEND_COUNT; code++)
    if (code->library && !same_stamp(code->stamp, stamp_of_path(code->path)))
      prep->job.lent.cancelled = true;
}

bool reloader_step(reloader *r, failure *why) {
  watcher_read(&r->files);
  if (now_ms() < r->files.due_at) return true;
  follow_files(r);
  if (r->prep->job.started) {
    cancel_outdated_job(r->prep);
    return true;
  }
  plugin fresh;
  for (int i = 0; i < BACKEND_COUNT; i++)
    if (load_if_changed(r, &r->prep->wanted[i], &fresh)) preparer_want(r->prep, i, &fresh);
  reload_content(r, &r->prep->s->sources);
  for (size_t i = 0; i < MAX_DISPLAYS; i++) {
    display *out = reloadable_display(r->prep->s, i);
    if (out && load_if_changed(r, &out->code, &fresh) &&
        !output_switch_replace(r->outputs, out, &fresh, why))
      return false;
  }
  return true;
}
