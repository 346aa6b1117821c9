/* Going from file to file in the live view. The one after the shown one is loaded ahead. */
#ifndef VIEWER_PRELOADER_H
#define VIEWER_PRELOADER_H

#include "viewer/model_list.h"
#include "viewer/preparer.h"

/* A load that is no longer needed may be slow to stop, so there is room for a few. */
enum { LOAD_SLOTS = 3, MAX_HELD_WARNINGS = 8 };

/* The job's own while it runs. */
typedef struct {
  task job; /* First, so that its warnings find the rest. */
  options request;
  bool has_result;
  content *loaded; /* nullptr after a failure. */
  file_list sources;
  failure why;
  failure warnings[MAX_HELD_WARNINGS]; /* Told when their file is shown. */
  atomic_size_t warning_count;
} load_slot;

typedef struct {
  preparer *prep;
  const model_list *models;
  size_t offered; /* The file that is shown, or that the preparer is about to show. */
  size_t wanted;
  bool goes_backwards;
  float progress; /* Of the wanted one. */
  load_slot slots[LOAD_SLOTS];
} preloader;

void preloader_open(preloader *files, preparer *prep, const model_list *models);

/* One file on, round from the last to the first. A bad file is reported and passed over. */
void preloader_move(preloader *files, bool backwards);

/* Call when a job's done_fd is readable, after a move, and when the preparer has finished a job. */
void preloader_step(preloader *files);

/* Whether the user is waiting for a file. */
static inline bool preloader_is_behind(const preloader *files) {
  return files->wanted != files->offered;
}

/* False if a plugin ignores the request to stop. */
bool preloader_close(preloader *files);

#endif
