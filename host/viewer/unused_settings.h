/* Warnings of --set keys that no open output reads. */
#ifndef VIEWER_UNUSED_SETTINGS_H
#define VIEWER_UNUSED_SETTINGS_H

#include "viewer/session.h"

/* Says nothing if one of the outputs does not list its keys. */
void warn_of_unused_settings(session *s);

#endif
