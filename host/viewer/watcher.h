/* Sleeping until files may have changed. It watches their folders, so a file may be replaced,
 * overwritten, or removed with its folder and made again. Stamps then tell which have changed. */
#ifndef VIEWER_WATCHER_H
#define VIEWER_WATCHER_H

#include "engine/core/file_list.h"

typedef struct watched_name watched_name;

typedef struct {
  int fd; /* Readable when there is news for watcher_read. -1 if the system gives none. */
  watched_name *names;
  size_t count;
  bool is_polling; /* Some file could not be watched, so it is looked at twice a second. */
  double due_at;   /* When to look, by now_ms; or infinity. */
} watcher;

void watcher_open(watcher *w);
void watcher_close(watcher *w);

/* Watches these files and no others, and clears due_at. Call it again before each look, since
 * links and folders may have changed too. */
void watcher_follow(watcher *w, const file_list *files);

/* Never blocks. Sets due_at to a time when the writers should be done. */
void watcher_read(watcher *w);

#endif
