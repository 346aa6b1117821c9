#include "viewer/preloader.h"

#include "viewer/messages.h"

void preloader_open(preloader *files, preparer *prep, const model_list *models) {
  size_t first = prep->s->shown->file_index;
  *files = (preloader){.prep = prep, .models = models, .offered = first, .wanted = first};
}

static size_t neighbour(const preloader *files, size_t index) {
  size_t count = files->models->paths.count;
  return (index + (files->goes_backwards ? count - 1 : 1)) % count;
}

void preloader_move(preloader *files, bool backwards) {
  files->goes_backwards = backwards;
  files->wanted = neighbour(files, files->wanted);
}

static void hold_warning(const ph_host *host, const char *text) {
  load_slot *slot = (load_slot *)services_of(host);
  size_t index = slot->warning_count++;
  if (index < MAX_HELD_WARNINGS) fail(&slot->warnings[index], "%s", text);
}

static bool load(void *context, services *lent, failure *why) {
  load_slot *slot = context;
  lent->host.warn = hold_warning;
  slot->loaded = content_load(&slot->request, &slot->sources, lent, why);
  return slot->loaded != nullptr;
}

static void drop_result(load_slot *slot) {
  content_free(slot->loaded);
  slot->loaded = nullptr;
  file_list_free(&slot->sources);
  slot->warning_count = 0;
  slot->has_result = false;
}

static void start(const preloader *files, load_slot *slot, size_t index) {
  const session *s = files->prep->s;
  slot->request = *s->asked;
  slot->request.file = model_list_at(files->models, index);
  slot->request.file_index = index;
  slot->has_result = !task_start(&slot->job, &s->lent.host, load, slot, &slot->why);
}

static void deliver(preloader *files, load_slot *slot) {
  for (size_t i = 0; i < slot->warning_count && i < MAX_HELD_WARNINGS; i++)
    message("warning: %s", slot->warnings[i].text);
  if (slot->loaded) {
    preparer_offer(files->prep, slot->loaded, slot->sources);
    slot->loaded = nullptr;
    slot->sources = (file_list){0};
    files->offered = files->wanted;
  } else {
    message("%s", slot->why.text);
    files->wanted = neighbour(files, files->wanted);
  }
  drop_result(slot);
}

/* The slot that has that file, or else a free one, or nullptr. It cancels or empties the others. */
static load_slot *slot_for(preloader *files, size_t index) {
  load_slot *own = nullptr, *empty = nullptr;
  for (load_slot *slot = files->slots; slot < files->slots + LOAD_SLOTS; slot++) {
    if ((slot->job.started || slot->has_result) && slot->request.file_index == index) {
      own = slot;
    } else if (slot->job.started) {
      slot->job.lent.cancelled = true;
    } else {
      drop_result(slot);
      empty = slot;
    }
  }
  return own ? own : empty;
}

/* False when there is nothing more to do for now. */
static bool advance(preloader *files) {
  bool is_awaited = preloader_is_behind(files);
  size_t needed = is_awaited ? files->wanted : neighbour(files, files->offered);
  load_slot *slot = slot_for(files, needed);
  files->progress = slot && slot->job.started ? slot->job.lent.progress : 0;
  if (!slot || slot->job.started || needed == files->offered) return false;
  /* Loading ahead leaves the processor to the file that is wanted now. */
  if (!is_awaited && (slot->has_result || preparer_is_busy(files->prep))) return false;
  if (slot->has_result)
    deliver(files, slot);
  else
    start(files, slot, needed);
  return true;
}

void preloader_step(preloader *files) {
  for (load_slot *slot = files->slots; slot < files->slots + LOAD_SLOTS; slot++) {
    if (!slot->job.started || !task_wait(&slot->job, 0)) continue;
    slot->has_result = task_finish(&slot->job, &slot->why) || !slot->job.lent.cancelled;
    if (!slot->has_result) drop_result(slot);
  }
  while (advance(files)) continue;
}

bool preloader_close(preloader *files) {
  for (load_slot *slot = files->slots; slot < files->slots + LOAD_SLOTS; slot++) {
    if (!task_stop(&slot->job)) return false;
    drop_result(slot);
  }
  return true;
}
