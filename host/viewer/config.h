/* The user's file of defaults: a line "NAME = VALUE" for each option. */
#ifndef VIEWER_CONFIG_H
#define VIEWER_CONFIG_H

#include "engine/core/failure.h"

/* Where an entry stands: before any section, or in [live] or [files]. */
typedef enum { CONFIG_ALWAYS, CONFIG_LIVE, CONFIG_FILES } config_scope;

typedef struct {
  const char *file, *name;
  const char *value; /* nullptr for a name alone. */
  config_scope scope;
} config_entry;

/* The entry lasts only for the call. */
typedef bool (*config_handler)(void *context, const config_entry *entry, failure *why);

/* With no path, it reads pinhole/config.ini in the first XDG folder that has one, if any has. A
 * failure names the file and line. */
bool config_read(const char *path, config_handler take, void *context, failure *why);

#endif
