/* Loading one plugin file, and checking its descriptor. */
#ifndef HOST_PLUGINS_LOADER_H
#define HOST_PLUGINS_LOADER_H

#include <limits.h>
#include <pinhole/plugin.h>

#include "core/failure.h"

typedef struct {
  void *library;
  const ph_plugin *descriptor;
  char path[PATH_MAX];
} plugin;

/* As a `kind`, accepts each of them. */
#define ANY_PLUGIN_KIND ((ph_plugin_kind)0)

/* "hsr", "output" or "import". */
const char *plugin_kind_name(ph_plugin_kind kind);

bool plugin_load(plugin *loaded, const char *path, ph_plugin_kind kind, failure *why);

/* Does nothing to a zeroed plugin, and leaves one. */
void plugin_unload(plugin *loaded);

/* The table of an extension, or NULL. */
const void *plugin_extension(const plugin *loaded, const char *name);

#endif
