/* Which options there are, and where the value of each goes. */
#ifndef VIEWER_OPTION_TABLE_H
#define VIEWER_OPTION_TABLE_H

#include "viewer/options.h"

/* Each ends with nullptr. Where a name is in several tables, the first has it. */
extern const setting *const LONG_OPTIONS[], *const SHORT_OPTIONS[];

/* The key is nullptr if there is none. A switch comes with its value: "no-NAME" turns it off. */
given_option find_option(const setting *const *tables, const char *name);

/* `argument` is the name as it was written. Returns false. */
bool fail_for_unknown_option(const char *argument, const char *name, failure *why);

/* A failure gives the cause, without the name. */
bool store_option(options *parsed, given_option given, failure *why);

/* Whether it is a key of a scene file's [scene] or [camera] section. */
bool is_scene_key(given_option given);

#endif
