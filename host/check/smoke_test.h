/* Loading a plugin that has just been written, into a viewer that must live on. */
#ifndef CHECK_SMOKE_TEST_H
#define CHECK_SMOKE_TEST_H

#include "engine/plugins/loader.h"

/* As plugin_load, but the copy is first loaded in another process, where a backend also draws a
 * small frame. One that crashes there is refused. No other thread may be at work. */
bool plugin_load_smoke_tested(plugin *loaded, const char *path, ph_plugin_kind kind, failure *why);

#endif
