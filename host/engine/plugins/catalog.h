/* Finding plugins: in PINHOLE_PLUGIN_PATH, then relative to the program or libpinhole. */
#ifndef ENGINE_PLUGINS_CATALOG_H
#define ENGINE_PLUGINS_CATALOG_H

#include "engine/plugins/loader.h"

/* The files NAME.so on the search path. One that comes earlier hides others of its name. */
typedef struct {
  char **paths;
  size_t count;
} catalog;

/* Lists files, and loads none. The project's own plugins come first, in the order that keys cycle
 * through them, then the others by name. */
catalog catalog_scan(void);
void catalog_free(catalog *found);

/* A path holds a '/' or ends in ".so". Anything else is a name to look up. */
bool plugin_locate(char path[PATH_MAX], const char *name_or_path, failure *why);

/* Locates and loads. */
bool plugin_find(plugin *loaded, const char *name_or_path, ph_plugin_kind kind, failure *why);

/* Loads the next plugin of a kind after the one at `after`, going round the catalog and `extra`.
 * Both are paths of plugins that were loaded. Files that do not load are passed over. */
bool plugin_load_next(plugin *loaded, const char *after, const char *extra, ph_plugin_kind kind,
                      failure *why);

#endif
