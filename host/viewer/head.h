/* Head positions, read live as "x y z" lines from a pipe or file. */
#ifndef VIEWER_HEAD_H
#define VIEWER_HEAD_H

#include "engine/camera/rig.h"

typedef struct {
  const char *name; /* nullptr if there is no tracker. */
  int fd;           /* -1 if there is none, and after the end. */
  unsigned long line;
  size_t used;
  bool skipping; /* The rest of a line that was too long. */
  bool after_return;
  char text[4096];
} head_tracker;

/* `path` is "-" for standard input, or nullptr for none. While `endless`, a named pipe stays open for
 * the next writer when one leaves. */
bool head_open(head_tracker *head, const char *path, bool endless, failure *why);
void head_close(head_tracker *head);

/* Waits for the first position, and tells whether more may follow. It takes none. */
bool head_has_several(head_tracker *head);

/* Moves the head to the next position, if a whole line has come. Never blocks. A bad line is a
 * warning, since a tracker's glitch should not end the show. */
bool head_follow(head_tracker *head, rig *cameras, const world *w);

#endif
