/* Loading one plugin file, and checking its descriptor. */
#ifndef ENGINE_PLUGINS_LOADER_H
#define ENGINE_PLUGINS_LOADER_H

#include <limits.h>
#include <pinhole/plugin.h>

#include "engine/core/file_list.h"
#include "engine/plugins/library.h"

typedef struct {
  library *library;
  const ph_plugin *descriptor;
  char path[PATH_MAX];
  file_stamp stamp; /* Of the file, when it was copied. */
} plugin;

/* As a `kind`, accepts each of them. */
#define ANY_PLUGIN_KIND ((ph_plugin_kind)0)

/* "hsr", "output" or "import". */
const char *plugin_kind_name(ph_plugin_kind kind);

/* A file of another kind or ABI, or one that is half written, is refused without being run. */
bool plugin_load(plugin *loaded, const char *path, ph_plugin_kind kind, failure *why);

/* The same, but from the file itself if the host's services ask for that. */
bool plugin_load_for(const ph_host *host, plugin *loaded, const char *path, ph_plugin_kind kind,
                     failure *why);

/* The two halves of plugin_load. The first runs none of the plugin's code. Each leaves a zeroed
 * plugin when it fails. */
bool plugin_read(plugin *copied, const char *path, ph_plugin_kind kind, failure *why);
bool plugin_start(plugin *copied, ph_plugin_kind kind, failure *why);

/* The same code, whatever has become of its file. Each of the two is unloaded. */
plugin plugin_share(const plugin *loaded);

/* Does nothing to a zeroed plugin, and leaves one. */
void plugin_unload(plugin *loaded);

/* The table of an extension, or nullptr. */
const void *plugin_extension(const plugin *loaded, const char *name);

#endif
