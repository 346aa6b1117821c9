/* Which file a running plugin came from. A copy carries that path after its last byte, so that no
 * table of loaded plugins is needed. */
#ifndef ENGINE_CORE_PLUGIN_ORIGIN_H
#define ENGINE_CORE_PLUGIN_ORIGIN_H

#include <pinhole/plugin/host_extensions.h>

/* Appends PATH_MAX bytes to the copy. */
bool append_origin(int copy, const char *path);

extern const ph_host_origin PLUGIN_ORIGIN;

#endif
