#include "viewer/each_file.h"

#include <common/path.h>
#include <errno.h>
#include <unistd.h>

#include "viewer/info.h"
#include "viewer/messages.h"
#include "viewer/picture_names.h"
#include "viewer/run.h"
#include "viewer/signals.h"
#include "viewer/task.h"
#include "viewer/unused_options.h"

typedef enum {
  FILE_DONE,
  FILE_FAILED,
  ALL_DONE,
  ALL_FAILED /* The next file would fail in the same way. */
} outcome;

typedef outcome (*file_work)(void *context, size_t index, failure *why);

static void show_place(const model_list *models, size_t index) {
  char name[48], line[96];
  make_printable(name, sizeof name, file_name_of(model_list_at(models, index)));
  (void)snprintf(line, sizeof line, "%zu/%zu %s", index + 1, models->paths.count, name);
  show_batch_progress(line);
}

static bool for_each_file(const model_list *models, file_work work, void *context, failure *why) {
  size_t failures = 0;
  outcome last = FILE_DONE;
  for (size_t i = 0; i < models->paths.count && last < ALL_DONE && !signals_want_exit(); i++) {
    if (models->is_several && isatty(STDERR_FILENO)) show_place(models, i);
    last = work(context, i, why);
    hide_progress();
    if (last != FILE_FAILED) continue;
    if (!models->is_several) return false;
    message("%s", why->text);
    failures++;
  }
  if (last >= ALL_DONE) return last == ALL_DONE;
  return failures == 0 || fail(why, "%zu of %zu files failed", failures, models->paths.count);
}

typedef struct {
  const options *asked;
  const model_list *models;
  options current; /* With one file, and the names of its pictures. */
  picture_names names;
  session s;
  bool has_checked_options;
} viewing;

static bool open_file(viewing *v, size_t index, failure *why) {
  v->current = *v->asked;
  v->current.file = model_list_at(v->models, index);
  v->current.file_index = index;
  return picture_names_choose(&v->names, &v->current, why) && session_load(&v->s, why) &&
         picture_names_claim(&v->names, &v->current, why) &&
         session_count_head_frames(&v->s, &v->current.frames, why);
}

static outcome draw_file(viewing *v, failure *why) {
  session *s = &v->s;
  bool has_own_file = has_name_field(v->asked->displays[0].path);
  if (!has_own_file) hide_progress(); /* The picture may go to the same terminal. */
  if (!session_open_displays(s, why)) return has_own_file ? FILE_FAILED : ALL_FAILED;
  if (!v->has_checked_options) warn_of_unused_options(s);
  v->has_checked_options = true;
  warn_of_idle_section(s->shown);
  bool is_interactive = display_surface(&s->out).interactive;
  bool ok = is_interactive ? run_interactive(s, v->models, why) : run_batch(s, why);
  if (ok && v->asked->stats && s->hsr.prepared) {
    hide_progress();
    stats_print(&s->figures, &s->hsr, &s->lent.host, s->shown->load_ms, &s->frames);
  }
  if (is_interactive) return ok ? ALL_DONE : ALL_FAILED;
  if (!ok && v->models->is_several) fail(why, "%s: %s", v->current.file, why->text);
  return ok ? FILE_DONE : has_own_file ? FILE_FAILED : ALL_FAILED;
}

static outcome view_file(void *context, size_t index, failure *why) {
  viewing *v = context;
  outcome result = open_file(v, index, why) ? draw_file(v, why) : FILE_FAILED;
  session_unload(&v->s);
  signals_defer(false);
  return result;
}

bool view_each_file(const options *asked, const model_list *models, failure *why) {
  if (!signals_install(why)) return false;
  viewing v = {.asked = asked, .models = models, .current = *asked};
  bool ok = session_open(&v.s, &v.current, why) && for_each_file(models, view_file, &v, why);
  session_close(&v.s);
  picture_names_free(&v.names);
  signals_exit_if_asked();
  return ok;
}

typedef struct {
  const model_list *models;
  options current;
  services lent;
  content *shown;
} describing;

static bool inspect_file(void *context, services *lent, failure *why) {
  describing *d = context;
  d->shown = content_load(&d->current, nullptr, lent, why);
  return d->shown && content_inspect(d->shown, lent, why);
}

static outcome describe_file(void *context, size_t index, failure *why) {
  describing *d = context;
  d->current.file = model_list_at(d->models, index);
  d->shown = nullptr;
  bool ok = task_run("loading", &d->lent.host, inspect_file, d, why);
  hide_progress();
  if (ok) print_facts(d->shown, d->current.json);
  content_free(d->shown);
  if (fflush(stdout) == 0 && !ferror(stdout)) return ok ? FILE_DONE : FILE_FAILED;
  fail(why, "standard output: %s", strerror(errno));
  return ALL_FAILED;
}

bool describe_each_file(const options *asked, const model_list *models, failure *why) {
  warn_of_options_unused_by_info(asked);
  describing d = {.models = models, .current = options_without_view(asked)};
  bool ok = open_services(&d.lent, asked, why) && for_each_file(models, describe_file, &d, why);
  services_close(&d.lent);
  return ok;
}

bool check_picture_names(const options *asked, const model_list *models, failure *why) {
  for (size_t i = 0; models->paths.count > 1 && !asked->info && i < MAX_DISPLAYS; i++) {
    const char *path = asked->displays[i].path;
    if (path && !has_name_field(path) && !is_stream(path))
      return fail(why, "%zu models would all be drawn to '%s': put %%n in the name, as in '%%n%s'",
                  models->paths.count, path, extension_of(path));
  }
  return true;
}
