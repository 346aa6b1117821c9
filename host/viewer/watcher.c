#include "viewer/watcher.h"

#include <common/path.h>
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "engine/core/clock.h"

/* After a file is closed, its companions usually follow at once. One that is open or missing is
 * given longer: an editor or linker is at work on it. */
enum { FINISHED_MS = 40, UNFINISHED_MS = 600, POLLING_MS = 500 };

enum {
  FINISHING = IN_CLOSE_WRITE | IN_MOVED_TO,
  UNFINISHING = IN_MODIFY | IN_CREATE | IN_DELETE | IN_MOVED_FROM,
  FOLDER_GONE = IN_DELETE_SELF | IN_MOVE_SELF,
};

struct watched_name {
  int folder; /* An inotify watch. */
  bool is_unfinished;
  char name[NAME_MAX + 1];
};

void watcher_open(watcher *w) {
  *w = (watcher){.fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC), .due_at = INFINITY};
}

void watcher_close(watcher *w) {
  if (w->fd >= 0) close(w->fd);
  free(w->names);
  *w = (watcher){.fd = -1, .due_at = INFINITY};
}

/* Where the folder is missing, it watches for that to appear. Cuts the path short. */
static bool watch_path(watcher *w, char *path) {
  watched_name *grown = realloc(w->names, (w->count + 1) * sizeof *grown);
  if (!grown) return false;
  w->names = grown;
  watched_name *added = &grown[w->count];
  for (;;) {
    char *slash = strrchr(path, '/');
    const char *folder = !slash ? "." : slash == path ? "/" : path;
    *added = (watched_name){0};
    (void)snprintf(added->name, sizeof added->name, "%.*s", NAME_MAX, slash ? slash + 1 : path);
    if (folder == path) *slash = '\0';
    added->folder = inotify_add_watch(
        w->fd, folder, FINISHING | UNFINISHING | FOLDER_GONE | IN_ATTRIB | IN_ONLYDIR);
    if (added->folder >= 0) break;
    if (folder != path || (errno != ENOENT && errno != ENOTDIR)) return false;
  }
  w->count++;
  return true;
}

/* Each link on the way to the file may be changed too. */
static bool watch_file(watcher *w, const char *file) {
  enum { MAX_LINKS = 8 };
  char path[PATH_MAX], scratch[PATH_MAX];
  (void)snprintf(path, sizeof path, "%s", file);
  for (int links = 0; links < MAX_LINKS; links++) {
    if (!watch_path(w, memcpy(scratch, path, sizeof path))) return false;
    ssize_t length = readlink(path, scratch, sizeof scratch - 1);
    if (length <= 0) break;
    scratch[length] = '\0';
    size_t kept = scratch[0] == '/' ? 0 : folder_length(path);
    (void)snprintf(path + kept, sizeof path - kept, "%s", scratch);
  }
  return true;
}

static bool watches_folder(const watcher *w, int folder) {
  for (size_t i = 0; i < w->count; i++)
    if (w->names[i].folder == folder) return true;
  return false;
}

void watcher_follow(watcher *w, const file_list *files) {
  watcher old = *w;
  *w = (watcher){.fd = old.fd};
  for (size_t i = 0; i < files->count; i++) w->is_polling |= !watch_file(w, files->files[i].path);
  for (size_t i = 0; i < old.count; i++)
    if (!watches_folder(w, old.names[i].folder)) inotify_rm_watch(w->fd, old.names[i].folder);
  free(old.names);
  w->due_at = w->is_polling ? now_ms() + POLLING_MS : INFINITY;
}

/* Whether it concerns a watched file. */
static bool take_event(watcher *w, const struct inotify_event *event) {
  bool concerns = event->mask & IN_Q_OVERFLOW;
  for (size_t i = 0; i < w->count; i++) {
    watched_name *each = &w->names[i];
    bool is_named = event->len > 0 && strcmp(event->name, each->name) == 0;
    if (each->folder != event->wd || !(is_named || event->mask & FOLDER_GONE)) continue;
    concerns = true;
    if (event->mask & (FINISHING | UNFINISHING)) each->is_unfinished = event->mask & UNFINISHING;
  }
  return concerns;
}

void watcher_read(watcher *w) {
  alignas(struct inotify_event) char events[4096];
  bool has_news = false;
  for (ssize_t size; w->fd >= 0 && (size = read(w->fd, events, sizeof events)) > 0;) {
    for (const char *at = events; at < events + size;) {
      const struct inotify_event *event = (const struct inotify_event *)at;
      has_news |= take_event(w, event);
      at += sizeof *event + event->len;
    }
  }
  if (!has_news) return;
  bool is_unfinished = false;
  for (size_t i = 0; i < w->count; i++) is_unfinished |= w->names[i].is_unfinished;
  w->due_at = is_unfinished ? now_ms() + UNFINISHED_MS : fmin(w->due_at, now_ms() + FINISHED_MS);
}
