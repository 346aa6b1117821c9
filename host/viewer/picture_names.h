/* The names of a model's pictures, in which %n stands for the model's own. */
#ifndef VIEWER_PICTURE_NAMES_H
#define VIEWER_PICTURE_NAMES_H

#include "viewer/options.h"

/* Start from a zeroed one. */
typedef struct {
  char paths[MAX_DISPLAYS][PATH_MAX];
  void *claims; /* A tree of the names so far, each with its model. */
} picture_names;

/* The path may be nullptr. */
bool has_name_field(const char *path);

/* Points the displays at their names for asked->file. They last until the next call. */
bool picture_names_choose(picture_names *names, options *asked, failure *why);

/* Makes the folders of the names that had %n, and fails if another model has had one of them. */
bool picture_names_claim(picture_names *names, const options *asked, failure *why);

void picture_names_free(picture_names *names);

#endif
