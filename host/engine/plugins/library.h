/* A shared object, run from a private copy: its file may be overwritten meanwhile, and each version
 * of it can be loaded beside the others. */
#ifndef ENGINE_PLUGINS_LIBRARY_H
#define ENGINE_PLUGINS_LIBRARY_H

#include "engine/core/failure.h"

typedef struct library library;

/* Copies the open file, and runs nothing. nullptr on failure. With an `fd` of -1, `path` itself will
 * be run. */
library *library_copy(int fd, const char *path, failure *why);

/* `path` is the one that it was copied from. */
bool library_load(library *code, const char *path, failure *why);

/* nullptr if there is none. */
const void *library_symbol(const library *code, const char *name);

/* Reference counting: the last release unloads it. Any thread. */
void library_retain(library *code);
void library_release(library *code);

#endif
