/* Which output takes a display's frames, and the file that it writes. */
#ifndef VIEWER_DESTINATION_H
#define VIEWER_DESTINATION_H

#include "engine/core/failure.h"

typedef struct {
  const char *output; /* NULL if the display is not connected. */
  const char *path;
} display_choice;

/* As against the name or path of a plugin. */
bool is_picture_name(const char *name);

/* Fills in the output from the path, or checks that the two go together. */
bool choose_output(display_choice *chosen, failure *why);

/* False unless both name one regular file. Either may be NULL. */
bool is_same_file(const char *a, const char *b);

#endif
