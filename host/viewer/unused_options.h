/* Warnings of options that were typed, and that change nothing. */
#ifndef VIEWER_UNUSED_OPTIONS_H
#define VIEWER_UNUSED_OPTIONS_H

#include "viewer/session.h"

/* Once the content is loaded and the outputs are open. */
void warn_of_unused_options(session *s);

/* If the plane misses the model. */
void warn_of_idle_section(const content *shown);

void warn_of_options_unused_by_info(const options *asked);

#endif
