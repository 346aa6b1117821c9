/* Which output takes a display's frames, and the file that it writes. */
#ifndef VIEWER_DESTINATION_H
#define VIEWER_DESTINATION_H

#include "engine/core/failure.h"

typedef struct {
  const char *output; /* nullptr if the display is not connected. */
  const char *path;
  bool may_be_pixels; /* The user named neither, so a terminal gets the best that it can show. */
} display_choice;

/* As against the name or path of a plugin. */
bool is_picture_name(const char *name);

/* Standard output, a device or a pipe. */
bool is_stream(const char *path);

/* Fills in the output from the path, or checks that the two go together. */
bool choose_output(display_choice *chosen, const char *const *settings, failure *why);

/* For a GIF, works out whichever of the two is 0 from the other, for one full turn. */
void complete_turntable(const char *path, const char *const *settings, uint32_t *frames,
                        double *spin);

/* False unless both name one regular file. Either may be nullptr. */
bool is_same_file(const char *a, const char *b);

#endif
