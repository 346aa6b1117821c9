/* Going through the files that were named. Among several, a bad one is reported and passed over. */
#ifndef VIEWER_EACH_FILE_H
#define VIEWER_EACH_FILE_H

#include "viewer/model_list.h"

/* Draws each in turn, unless the output turns out to be interactive: then keys go through them. */
bool view_each_file(const options *asked, const model_list *models, failure *why);

/* --info */
bool describe_each_file(const options *asked, const model_list *models, failure *why);

/* False, as bad usage, if several models would be drawn to one file. */
bool check_picture_names(const options *asked, const model_list *models, failure *why);

#endif
